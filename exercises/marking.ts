/** How a function is marked, and how its failures are described. All of it is optional. */
import type { Args, Returned, Value } from './signature.js';

/** Something that is true of some inputs. */
export interface Trait<A extends Args = Args> {
  /** Completes "It fails only when …": `the data starts with 0`. */
  readonly when: string;
  has(args: A, expected: Value): boolean;
}

/** A class of cases, with its share of a function's marks. */
export interface RubricLine<A extends Args = Args> extends Partial<Trait<A>> {
  /** Lower-case words joined by `-`. Results are stored under it. */
  readonly id: string;
  /** In a student's words: `Data shorter than the generator`. */
  readonly title: string;
  /** Any positive number. Weights are scaled to the function's points. */
  readonly weight: number;
}

export interface Rubric<A extends Args = Args> {
  /** For cases with no edge in them. Each goes to the first line that has it, or else to the last. */
  readonly ordinary: readonly RubricLine<A>[];
  /** A case may have several edges. One that has any never counts against an ordinary line. */
  readonly edges?: readonly (RubricLine<A> & Pick<Trait<A>, 'has'>)[];
  /** The line for the function's `experiments`. */
  readonly together?: Pick<RubricLine, 'title' | 'weight'>;
  /** More fixed cases, for lines that the groups leave thin. Those outside the limits are dropped. */
  cases?(): Iterable<A>;
  /** Set if a call on a short input takes next to no time, so that a hang can be stopped sooner. */
  readonly quick?: boolean;
}

/** A size of an input, as in "the data has 24 bits". With no `unit` it reads "the width is 24". */
export interface Measure<A extends Args = Args> {
  readonly subject: string;
  readonly unit?: string;
  of(...args: A): number;
}

/** A call that returned a wrong result. */
export interface WrongResult<A extends Args = Args> {
  readonly args: A;
  readonly expected: Value;
  readonly actual: Returned;
}

/** A few calls that each try one part of the method, such as one flip in each position. */
export interface Survey {
  readonly calls: readonly Args[];
  /** Gets their results in order, of which some are wrong. Says what they show, or nothing. */
  describe(results: readonly Returned[]): string | undefined;
}

/** What to look at when no known bug fits. The rubric's lines that have a `when` are traits too. */
export interface Clues<A extends Args = Args> {
  readonly measures?: readonly Measure<A>[];
  readonly traits?: readonly Trait<A>[];
  /** A sentence that is true of every one of these results, or nothing. */
  describe?(wrong: readonly WrongResult<A>[]): string | undefined;
  /** Gets an ordinary input that fails, and gives a survey of the same size. */
  survey?(...failing: A): Survey | undefined;
}

/** One way to write a function by calling an earlier one of the exercise, as a receiver calls its sender. */
export interface Reliance<A extends Args = Args> {
  readonly name: string;
  /** What the earlier function is called with. */
  argsFor(...args: A): Args;
  /** What right code then makes of its result. */
  resultFrom(args: A, given: Returned): Returned | undefined;
  /** For a receiver: the input that it should accept, if its sender gave this result. */
  sentWith?(args: A, given: Returned): A | undefined;
}

export interface ScoringHints<A extends Args = Args> {
  readonly rubric?: Rubric<A>;
  readonly clues?: Clues<A>;
  readonly builtOn?: readonly Reliance<A>[];
}
