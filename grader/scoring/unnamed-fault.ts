/** A fault with no name can spoil every ordinary input. Where the results still show real work, its cost is capped. */
import type { ExerciseFunction } from '../../exercises/define.js';
import { DEFAULT_COST } from '../../exercises/kit/costs.js';
import type { Returned } from '../../exercises/signature.js';
import { invertBits, isBits } from '../../reference/bits.js';
import type { Classes } from '../cases/classes.js';
import { groupedBy } from '../cases/spread.js';
import { type Cause, isCovered } from '../diagnosis/cause.js';
import { allConditions, measuresOf } from '../diagnosis/conditions.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';
import { withoutExamples } from './credit.js';

/** What a named mistake costs when one step is wrong. */
const NEAR_MISS_COST = 0.25;
/** A constant, an echo or luck does not give this many different results that are right, or nearly so. */
const LEAST_RESULTS = 8;
const LEAST_IN_A_CLASS = 16;

/** Ways in which a wrong string still holds the right answer. */
const NEAR_TEXT: readonly ((right: string, given: string) => boolean)[] = [
  (right, given) => given.startsWith(right),
  (right, given) => given.endsWith(right),
  (right, given) => given === right.slice(1),
  (right, given) => given === right.slice(0, -1),
  (right, given) => given.slice(1) === right.slice(1),
  (right, given) => given.slice(0, -1) === right.slice(0, -1),
  (right, given) => given.slice(1) === right.slice(0, -1),
  (right, given) => given.slice(0, -1) === right.slice(1),
  (right, given) => isBits(right) && given === invertBits(right),
];

const countOfDifferent = (results: readonly (Returned | undefined)[]): number =>
  new Set(results.map((result) => JSON.stringify(result))).size;

/** Whether every wrong result is off in the same small way, such as one bit too long or 1 too high. */
function areNearMisses(failures: readonly Trial[]): boolean {
  if (countOfDifferent(failures.map(({ actual }) => actual)) < LEAST_RESULTS) return false;
  const gaps = failures.map(({ case: { expected }, actual }) =>
    typeof expected === 'number' && typeof actual === 'number' ? actual - expected : undefined,
  );
  if (gaps[0] !== undefined && new Set(gaps).size === 1) return true;
  return NEAR_TEXT.some((isNear) =>
    failures.every(
      ({ case: { expected }, actual }) =>
        typeof expected === 'string' && typeof actual === 'string' && isNear(expected, actual),
    ),
  );
}

/**
 * Whether it is right on every input of some size, or on some kind of ordinary input, such as each sum that carries at
 * most once. Other kinds prove nothing: code that gives only zeros is right wherever "the remainder is all zeros".
 */
function passesAWholeClass(spec: ExerciseFunction, trials: readonly Trial[], classes: Classes): boolean {
  const isEarned = ({ case: each }: Trial): boolean => !each.isRight(each.args[0]);
  const isPassedInFull = (some: readonly Trial[]): boolean =>
    some.length >= LEAST_IN_A_CLASS &&
    some.every(({ right }) => right) &&
    countOfDifferent(some.filter(isEarned).map(({ actual }) => actual)) >= LEAST_RESULTS;
  const bySize = measuresOf(spec).flatMap(({ of }) => [
    ...groupedBy(trials, (trial) => of(...trial.case.args)).values(),
  ]);
  const ordinary = trials.filter((trial) => classes.isOrdinary(trial.case));
  const byKind = allConditions(spec, classes, casesOf(ordinary)).flatMap(({ holds }) => [
    ...groupedBy(ordinary, (trial) => holds(trial.case)).values(),
  ]);
  return [...bySize, ...byKind].some(isPassedInFull);
}

/** Stands for the failures that no `named` cause covers. It is priced like a mistake, and never shown as one. */
export function unnamedFault(all: readonly Trial[], named: readonly Cause[], classes: Classes): Cause | undefined {
  const trials = withoutExamples(all).filter(({ group }) => group !== 'random');
  const failures = failuresIn(trials).filter((failure) => !isCovered(named, failure));
  const spec = failures.find((failure) => classes.isOrdinary(failure.case))?.case.spec;
  if (!spec || spec.statistical) return undefined;
  const costing = (id: string, cost: number): Cause => ({ mistakes: [{ id, message: '', cost }], covers: () => true });
  if (areNearMisses(failures)) return costing('near miss', NEAR_MISS_COST);
  return passesAWholeClass(spec, trials, classes) ? costing('partly right', DEFAULT_COST) : undefined;
}
