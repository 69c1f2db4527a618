/** Names known bugs: by their exact results first, then by their rules. */
import type { KnownBug } from '../../exercises/define.js';
import { formsOf } from '../cases/bug-forms.js';
import type { Classes } from '../cases/classes.js';
import type { Trial } from '../trials/trial.js';
import { causesAtOneSize } from './built-in-size.js';
import type { Cause } from './cause.js';
import { matchedCauses } from './match.js';
import { recognisedCauses } from './recognise.js';

export function namedCauses(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause[] {
  const exact = bugs.filter(({ recognise }) => !recognise).flatMap(formsOf);
  const matched = matchedCauses(exact, trials, classes);
  const isNamed = (bug: KnownBug): boolean => matched.some(({ mistakes }) => mistakes.some(({ id }) => id === bug.id));
  const ruled = bugs.filter((bug) => (bug.recognise || bug.resembles) && !isNamed(bug));
  const causes = [...matched, ...recognisedCauses(ruled, trials, classes, matched)];
  return causes.length > 0 ? causes : causesAtOneSize(bugs, exact, trials, classes);
}

/** Names the mistakes that show once each call has been `cleaned` of another fault, such as a missing terminator. */
export function causesOnceCleaned(
  bugs: readonly KnownBug[],
  trials: readonly Trial[],
  classes: Classes,
  cleaned: (trial: Trial) => Trial,
): Cause[] {
  const clean = trials.map(cleaned);
  if (clean.every(({ right }) => right)) return [];
  const onceCleaned =
    (test: (failure: Trial) => boolean) =>
    (failure: Trial): boolean => {
      const trial = cleaned(failure);
      return !trial.right && test(trial);
    };
  return namedCauses(bugs, clean, classes).map((cause) => ({
    ...cause,
    covers: onceCleaned(cause.covers),
    aim: cause.aim && { ...cause.aim, isShownBy: onceCleaned(cause.aim.isShownBy) },
  }));
}
