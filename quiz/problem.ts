/** A problem as the quiz, `solve` and worksheets see it, whatever its kind. */

/** Prose, which is wrapped to fit, or the lines of a drawing, which are kept as they are. */
export type Step = string | readonly string[];

export interface Marking {
  readonly verdict: 'correct' | 'wrong' | 'unreadable';
  readonly feedback: readonly string[];
  /** The ids of the known wrong methods that give this very answer. */
  readonly mistakes: readonly string[];
  /** The one mistake that explains the answer, unless it could as well be a guess. */
  readonly likelyMistake?: string;
}

export interface Problem {
  /** The question with its numbers and conventions, ending in the form that the answer takes. */
  prompt(): Step[];
  /** The right answer, or one of them. */
  answer(): string;
  mark(typed: string): Marking;
  /** From a nudge to nearly the answer. */
  hints(): Step[][];
  /** Everything up to the answer itself. */
  working(): Step[];
  /** Whether answers other than `answer()` can be right too. */
  readonly hasManyAnswers: boolean;
}

/** The last line of a worked solution. */
export function answerLine(problem: Problem): string {
  const answer = problem.answer();
  return `${problem.hasManyAnswers && answer !== 'none' ? 'One right answer' : 'Answer'}: ${answer}`;
}
