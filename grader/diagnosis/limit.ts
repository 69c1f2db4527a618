/** Tells a real size limit from a fault that is only commoner on large inputs, such as a dropped carry. */
import { type Classes, hasTrait } from '../cases/classes.js';
import { type Case, distinct } from '../cases/verdict.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';
import { measuresOf } from './conditions.js';

const LEAST_BELOW = 6;
const FAILING_ABOVE = 0.85;

/** A receiver that rejects all long words is right on the damaged ones by luck. So only the verdict that fails most is kept. */
function telling(trials: readonly Trial[]): readonly Trial[] {
  if (trials[0]?.case.spec.returns.type !== 'boolean') return trials;
  const failures = failuresIn(trials);
  const answer = 2 * failures.filter((trial) => trial.case.expected).length >= failures.length;
  return trials.filter((trial) => trial.case.expected === answer);
}

/** Whether a trait other than size, such as "the data starts with 0", holds for exactly the inputs that fail. */
export function hasRival(trials: readonly Trial[], classes: Classes): boolean {
  const traits = trials[0]?.case.spec.clues?.traits ?? [];
  const tests = [
    ...traits.map((trait) => (each: Case) => hasTrait(each, trait)),
    ...classes.edges.flatMap(({ when, holds }) => (when ? [holds] : [])),
  ];
  return tests.some((test) => trials.every((trial) => test(trial.case) !== trial.right));
}

/** For each measure by which 85% of calls fail from the smallest failure on, a test of whether a call is that large. */
function sharpLimits(trials: readonly Trial[]): ((trial: Trial) => boolean)[] {
  return (trials[0] ? measuresOf(trials[0].case.spec) : []).flatMap(({ of }) => {
    const limit = failuresIn(trials).reduce((least, trial) => Math.min(least, of(...trial.case.args)), Infinity);
    const isPast = (trial: Trial): boolean => of(...trial.case.args) >= limit;
    const past = trials.filter(isPast);
    return failuresIn(past).length >= FAILING_ABOVE * past.length ? [isPast] : [];
  });
}

/** If ordinary inputs fail, a limit must be sharp: at least 6 inputs pass below some size, and 85% fail from it on. */
export function couldBeALimit(all: readonly Trial[], classes: Classes): boolean {
  const [first] = failuresIn(all).filter((trial) => classes.isOrdinary(trial.case));
  const trials = telling(all.filter((trial) => trial.case.origin !== 'follow-up'));
  if (hasRival(trials, classes)) return false;
  if (!first) return true;
  return sharpLimits(trials).some(
    (isPast) => distinct(casesOf(trials.filter((trial) => !isPast(trial)))).length >= LEAST_BELOW,
  );
}

/** Tests whether a failure lies past the size limit that these calls show. */
export function pastTheLimit(all: readonly Trial[]): (failure: Trial) => boolean {
  const trials = telling(all);
  const limits = sharpLimits(trials).filter((isPast) => !trials.every(isPast));
  return (failure) => limits.some((isPast) => isPast(failure));
}
