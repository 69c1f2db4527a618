/** Code for 4 data bits only may have a second mistake at that size. Then no size works, and no one bug fits them all. */
import type { KnownBug } from '../../exercises/define.js';
import { ONLY_FOUR } from '../../exercises/kit/costs.js';
import type { Classes } from '../cases/classes.js';
import type { Case } from '../cases/verdict.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import { type Cause, isCovered } from './cause.js';
import { matchedCauses } from './match.js';
import { areMisshapen } from './shape.js';

const MESSAGE =
  'It seems to be written for 4 data bits: at other lengths it goes wrong in other ways. Look for a count, a formula or an index that fits just that size.';
const LEAST_INSIDE = 12;

/** The mistakes that explain every failure at 4 data bits, and then the built-in size, if other sizes are plainly broken. */
export function causesAtOneSize(
  all: readonly KnownBug[],
  exact: readonly KnownBug[],
  trials: readonly Trial[],
  classes: Classes,
): Cause[] {
  const onlyFour = all.find(({ id }) => id === ONLY_FOUR);
  if (!onlyFour) return [];
  const isInside = (each: Case): boolean => each.predicted(onlyFour) !== undefined;
  const inside = trials.filter((trial) => isInside(trial.case));
  const outside = trials.filter((trial) => !isInside(trial.case) && classes.isOrdinary(trial.case));
  if (inside.length < LEAST_INSIDE || !areMisshapen(outside)) return [];

  const matched = matchedCauses(exact, inside, classes);
  const isExplained = matched.length > 0 && failuresIn(inside).every((failure) => isCovered(matched, failure));
  // A mistake that also explains other sizes, such as a missing bit, is no sign of a built-in size.
  if (!isExplained || outside.filter((trial) => isCovered(matched, trial)).length > outside.length / 10) return [];
  return [
    ...matched.map(
      ({ mistakes, alike, covers, aim }): Cause => ({
        mistakes,
        alike,
        covers: (failure) => isInside(failure.case) && covers(failure),
        aim: aim && { ...aim, mayShow: (each) => isInside(each) && aim.mayShow(each) },
      }),
    ),
    { mistakes: [{ ...onlyFour, message: MESSAGE }], covers: (failure) => !isInside(failure.case) },
  ];
}
