/** Names mistakes by behaviour, and says which failures each one accounts for. */
import type { KnownBug } from '../../exercises/define.js';
import type { Classes } from '../cases/classes.js';
import { smallestFirst } from '../cases/size.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import { causesInAnotherForm } from './another-form.js';
import { type Cause, isCovered } from './cause.js';
import { causesWithMemoryError, isRightButUnsafe } from './memory-error.js';
import { namedCauses } from './named.js';

/** The causes of a function's failures. The report leads with the first. */
export function diagnose(bugs: readonly KnownBug[], all: readonly Trial[], classes: Classes): Cause[] {
  const trials = smallestFirst(all, (trial) => trial.case.size);
  if (trials.some(isRightButUnsafe)) return causesWithMemoryError(bugs, trials, classes);
  const causes = namedCauses(bugs, trials, classes);
  const countLeftBy = (some: readonly Cause[]): number =>
    failuresIn(trials).filter((failure) => !isCovered(some, failure)).length;
  const left = countLeftBy(causes);
  const reread = left > 0 ? causesInAnotherForm(bugs, trials, classes) : [];
  return reread.length > 0 && countLeftBy(reread) < left ? reread : causes;
}
