/** How strongly a function's answers on the probes say that it is meant to be the exercise's function. */
import type { ExerciseFunction, KnownBug } from '../../../exercises/define.js';
import type { Args, Returned } from '../../../exercises/signature.js';
import { formsOf } from '../../cases/bug-forms.js';
import { fitsReturns, sameValue } from '../../cases/values.js';
import { Case } from '../../cases/verdict.js';
import { likeness } from '../probes.js';

/**
 * - `right`: too many answers are right for chance.
 * - `known-bug`: they are what a known bug gives.
 * - `shaped`: they only look like answers.
 */
export const STRENGTHS = ['none', 'shaped', 'known-bug', 'right'] as const;
export type Strength = (typeof STRENGTHS)[number];

export interface FunctionEvidence {
  readonly strength: Strength;
  /** From 0 to 1: how near to right the answers are. */
  readonly nearness: number;
}

export interface ProbeAnswer {
  readonly args: Args;
  /** Absent if the call did not return. */
  readonly value: Returned | undefined;
}

/** Of 16 yes-or-no answers, 15 are right by chance once in 3,800 tries. */
const VERDICTS_RIGHT = 15 / 16;
const DISTINCT_RIGHT = 4;

const distinct = (answers: readonly ProbeAnswer[]): number =>
  new Set(answers.map(({ value }) => JSON.stringify(value))).size;
const isEcho = ({ args, value }: ProbeAnswer): boolean => args.some((given) => sameValue(given, value));

export function evidenceFor(spec: ExerciseFunction, all: readonly ProbeAnswer[]): FunctionEvidence {
  const answers = all.filter(({ value }) => value !== undefined && value !== null && fitsReturns(value, spec.returns));
  const cases = answers.map(({ args }) => new Case(spec, args));
  const right = answers.filter(({ value }, index) => cases[index]?.isRight(value));
  const near = answers.map((each, index) =>
    right.includes(each) ? 1 : likeness(cases[index]?.expected ?? null, each.value) / 2,
  );
  const nearness = near.reduce((sum, each) => sum + each, 0) / Math.max(1, all.length);
  const judged = (strength: Strength): FunctionEvidence => ({ strength, nearness });
  if (answers.length < all.length / 3) return judged('none');
  const isYesOrNo = new Set(all.map(({ args }) => JSON.stringify(new Case(spec, args).expected))).size <= 2;
  if (isYesOrNo) {
    const isSure =
      right.length >= VERDICTS_RIGHT * all.length ||
      (right.length === answers.length && right.length >= 0.6 * all.length && distinct(right) > 1);
    const hasRightLength = answers.every(
      ({ value }, index) => typeof value !== 'string' || value.length === String(cases[index]?.expected).length,
    );
    return judged(isSure ? 'right' : hasRightLength ? 'shaped' : 'none');
  }
  if (distinct(right.filter((each) => !isEcho(each))) >= DISTINCT_RIGHT && right.length >= all.length / 3) {
    // With a slip in one check bit, half of the answers are still right. That is the function all the same.
    return judged('right');
  }
  if (distinct(answers) < DISTINCT_RIGHT || answers.filter(isEcho).length > answers.length / 2) return judged('none');
  // A function that gives back as many bits as it got, where more are wanted, is only one step of an encoder.
  const keepsLength = answers.every(({ args: [data], value }, index) => {
    const expected = cases[index]?.expected;
    return (
      typeof expected === 'string' &&
      expected.length > String(data).length &&
      String(value).length === String(data).length
    );
  });
  if (keepsLength) return judged('none');
  const hasBug = (bug: KnownBug): boolean =>
    answers.every(({ value }, index) => sameValue(cases[index]?.predicted(bug), value));
  if (spec.bugs?.flatMap(formsOf).some(hasBug)) return judged('known-bug');
  const fitting = answers.filter(({ value }, index) => {
    const expected = cases[index]?.expected;
    return typeof expected !== 'string' || Math.abs(String(value).length - expected.length) <= 1;
  });
  return judged(fitting.length >= all.length / 3 && fitting.length >= answers.length / 2 ? 'shaped' : 'none');
}
