/** How a quiz talks with the student, in a terminal or through a pipe. */

/** The student has left: by `quit` or the end of input, or by Ctrl+C. */
export type Leaving = { readonly left: 'finished' | 'interrupted' };

export interface Dialogue {
  /** The next line typed. */
  ask(label: string): Promise<string | Leaving>;
  /** Whether a person is reading along, and needs time before the screen moves on. */
  readonly isLive: boolean;
  close(): void;
}
