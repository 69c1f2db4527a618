/** How an exercise is specified. The built-in ones and an instructor's own are written the same way. */
import type { Arbitrary } from 'fast-check';
import type { Layout } from '../reference/hamming.js';
import type { Parity } from '../reference/parity.js';
import { checkDefinition } from './check-definition.js';
import type { ScoringHints } from './marking.js';
import type { Args, ExerciseShape, Parameter, Returned, Returns, Signature, Value, ValueTypes } from './signature.js';

/** The groups of cases, in the order that they run. */
export const GROUPS = ['examples', 'small', 'boundaries', 'random'] as const;
export type Group = (typeof GROUPS)[number];

/** One call to a submission, as a diagnosis sees it. */
export interface Observation<A extends Args = Args> {
  readonly args: A;
  readonly group: Group;
  /** Absent when the call threw, crashed or ran out of time. */
  readonly actual?: Returned;
  readonly right: boolean;
  /** The reference's result. */
  readonly expected?: Value;
  /** What the call threw, or how it ended. */
  readonly fault?: string;
}

/** Taken from a method, so that a bug on particular arguments still counts as a `KnownBug`. */
type Implementation<A extends Args> = { run(...args: A): Returned }['run'];

/** A way that students get a function wrong. */
export interface KnownBug<A extends Args = Args> {
  /** Lower-case words joined by `-`. Results are stored under it, so it never changes. */
  readonly id: string;
  /** Names the mistake in its first sentence, then teaches without giving the code. */
  readonly message: string;
  /** A small implementation that has the bug. It may throw, but it must end. */
  run(...args: A): Returned;
  /** More implementations, for programs in which the same mistake gives other results. Each is matched as `run` is. */
  readonly variants?: readonly Implementation<A>[];
  /**
   * By default a bug is named when a submission's outputs agree with `run`. Give this where outputs vary between
   * programs that have the same bug: a buffer of unknown size, a random result.
   */
  recognise?(observations: readonly Observation<A>[]): boolean;
  /** For a bug that is named by its outputs, but that some programs have in another shape. It is tried if `run` does not fit. */
  resembles?(observations: readonly Observation<A>[]): boolean;
  /**
   * Told in place of `message` when `recognise` or `resembles` names the bug. Give it if other mistakes could satisfy
   * the rule too, and say only what the rule proves: "It fails on bytes of 128 or more."
   */
  readonly symptom?: string;
  /** For a bug that only spoils a finished result. It lets the bug be named on top of another one. */
  distort?(result: Returned, args: A): Returned;
  /** For a bug that only spoils the input: what the rest of the code is given. It too can be named on top of another. */
  misread?(...args: A): Args;
  /** The most that it takes off, as a share of the exercise's points from 0 to 1. The default is 0.7, a wrong method's. */
  readonly cost?: number;
}

/** Several calls that are judged together, such as two with the same seed. */
export interface Experiment<A extends Args = Args, R extends Value = Value> {
  readonly group: Group;
  readonly calls: readonly A[];
  /** Gets the results in order, each already right by itself. Says what is wrong, or nothing. */
  judge(results: readonly R[]): string | undefined;
}

/** A value that follows from a function's arguments, and that a program may ask for: a generator's `degree`. */
export interface DerivedParameter<A extends Args = Args> extends Parameter {
  of(...args: A): Value;
}

/** Something that shows a function's result in another form, as a codeword shows its remainder. */
export interface Equivalent<A extends Args = Args> {
  /** In camelCase. A binding names it in place of `result`: `{codeword}`. */
  readonly name: string;
  readonly returns: Returns;
  reference(...args: A): Value;
  /** The result that `shown` stands for. It is never the right result unless all of `shown` is right. */
  toResult(args: A, shown: Value): Returned;
}

/** What is right for a function, and how to find out. Every member is pure and deterministic. */
export interface Specification<A extends Args = Args, R extends Value = Value> extends ScoringHints<A> {
  reference(...args: A): R;
  /** Whether an input is within the statement's limits. No other is ever sent, not even while shrinking. */
  accepts(...args: A): boolean;
  /** The statement's examples. They need at least two different results, or a constant would pass. */
  readonly examples: readonly A[];
  /** Every input up to some small size. */
  small(): Iterable<A>;
  /** Inputs built to sit where implementations break. They run in this order, in one process. */
  boundaries(): Iterable<A>;
  /** Inputs up to the stated limits. */
  readonly random: Arbitrary<A>;
  /** How many are drawn from `random`. The default is 200. */
  readonly randomCount?: number;
  /**
   * Whether a boundary or random case is slow to run, and catches nothing that the other cases miss. It is then run only
   * after another case has failed, where it helps to name and mark the fault. Under options, nothing is held back.
   */
  isHeldBack?(group: Group, ...args: A): boolean;
  /**
   * For when more than one result is right: says what is wrong with `actual`, or nothing. Its type is already checked.
   * The default is to compare it with the reference's.
   */
  judge?(args: A, actual: R): string | undefined;
  /** Set when results are drawn at random, so that the reference's is never shown as expected. Needs `judge`. */
  readonly statistical?: boolean;
  experiments?(seed: number): Iterable<Experiment<A, R>>;
  /** Smaller inputs to try, besides those that come from cutting and simplifying each argument alone. */
  shrink?(...args: A): Iterable<A>;
  /** The reference's working for an input, as lines of at most 76 columns. None if it is too long to show. */
  working?(...args: A): readonly string[];
  readonly bugs?: readonly KnownBug<A>[];
  readonly derived?: readonly DerivedParameter<A>[];
  readonly equivalents?: readonly Equivalent<A>[];
}

export interface ExerciseFunction extends Signature, Specification {}

export interface Exercise extends ExerciseShape {
  /** Markdown: the task, its conventions and its limits. Signatures and examples are added from `functions`. */
  readonly statement: string;
  readonly functions: readonly ExerciseFunction[];
  /** Other conventions that are equally right, such as another Hamming layout. Work must keep to this one or to one of them. */
  readonly alternatives?: readonly Alternative[];
  /** Set when options have changed it. Some known bugs may then do no harm, or behave alike. */
  readonly narrowed?: boolean;
  /** How many times the default time limits a call needs. */
  readonly slowness?: number;
}

export interface Alternative {
  /** Completes "It is judged by …": `the reversed layout`. */
  readonly title: string;
  /** The exercise's functions, with the same names and signatures. */
  readonly functions: readonly ExerciseFunction[];
}

/** What an assignment can choose. An exercise that follows these is a function of them. */
export interface Conventions {
  readonly hamming: { readonly layout: Layout; readonly parity: Parity };
}

type ArgsOf<Params extends readonly Parameter[]> = {
  -readonly [Index in keyof Params]: ValueTypes[Params[Index]['type']];
};
type ResultOf<R extends Returns> = ValueTypes[R['type']] | (R extends { nullable: true } ? null : never);

/** Specifies one function. The types of its arguments and result follow from `params` and `returns`. */
export function defineFunction<const Params extends readonly Parameter[], const R extends Returns>(
  definition: {
    readonly name: string;
    readonly summary: string;
    readonly params: Params;
    readonly returns: R;
  } & NoInfer<Specification<Extract<ArgsOf<Params>, Args>, ResultOf<R>>>,
): ExerciseFunction {
  return definition;
}

/** Specifies an exercise. Throws, naming each fault, if the definition is malformed. */
export function defineExercise(exercise: Exercise): Exercise {
  checkDefinition(exercise);
  return exercise;
}
