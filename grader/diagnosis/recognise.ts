/** Names a bug whose results differ from program to program, by the rule that comes with it. */
import type { KnownBug, Observation } from '../../exercises/define.js';
import { ONE_SIZE_ONLY, ONLY_FOUR, SIZE_LIMITS } from '../../exercises/kit/costs.js';
import type { Classes, Line } from '../cases/classes.js';
import { observationOf } from '../cases/observation.js';
import { groupedBy } from '../cases/spread.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';
import { type Cause, isCovered, type NamedMistake } from './cause.js';
import { measuresOf } from './conditions.js';
import { couldBeALimit, hasRival, pastTheLimit } from './limit.js';

const MOST_SET_ASIDE = 3;

function observed(trial: Trial): Observation {
  const { outcome } = trial;
  const fault = outcome.kind === 'returned' ? outcome.memoryError?.message : outcome.message;
  const actual = outcome.kind === 'returned' && outcome.memoryError && !trial.right ? undefined : trial.actual;
  return observationOf(trial.case, { ...trial, actual, fault });
}

/** A rule that looks only at where a function fails does not prove why, so only its symptom is told. */
function asFarAsProved({ id, message, cost, symptom }: KnownBug): NamedMistake {
  return { id, cost, message: symptom ?? message };
}

/** The empty set first, then each edge alone, and so on. */
function subsetsOf(edges: readonly Line[]): Set<Line>[] {
  return Array.from({ length: 2 ** edges.length }, (_, mask) => edges.filter((_, index) => (mask >> index) & 1))
    .filter(({ length }) => length <= MOST_SET_ASIDE)
    .sort((a, b) => a.length - b.length)
    .map((set) => new Set(set));
}

/** Code for exactly four words fails on three for that reason, even on an input that has some failing edge too. */
function outsideWorkingSize(trials: readonly Trial[]): (failure: Trial) => boolean {
  const [working] = (trials[0] ? measuresOf(trials[0].case.spec) : [])
    .flatMap(({ of }) =>
      [...groupedBy(trials, (trial) => of(...trial.case.args))].map(([size, same]) => ({ of, size, same })),
    )
    .filter(({ same }) => same.every(({ right }) => right))
    .sort((a, b) => b.same.length - a.same.length);
  return (failure) => working !== undefined && working.of(...failure.case.args) !== working.size;
}

/**
 * A rule such as "only long inputs fail" reads all the results, so a second fault would stop it from fitting. The cases
 * of up to three failing edges are therefore left out, fewest first, until some rule fits.
 */
function firstCause(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause | undefined {
  const failing = casesOf(failuresIn(trials));
  for (const aside of subsetsOf([...classes.blame(failing)].slice(0, 6))) {
    const kept = trials.filter((trial) => !classes.hasAny(trial.case, aside));
    if (aside.size > 0 && kept.every(({ right }) => right)) continue;
    const observations = kept.map(observed);
    const fitting = bugs
      .filter((bug) => (bug.recognise ?? bug.resembles)?.(observations))
      .filter(({ id }) => !SIZE_LIMITS.includes(id) || couldBeALimit(kept, classes))
      .filter(({ id }) => !ONE_SIZE_ONLY.includes(id) || !hasRival(kept, classes));
    // A rule about sizes says least, and one size can pass by chance, so any other rule that fits is preferred.
    const notOfSize = fitting.filter(({ id }) => ![...SIZE_LIMITS, ...ONE_SIZE_ONLY].includes(id));
    const mistakes = (notOfSize.length > 0 ? notOfSize : fitting).map(asFarAsProved);
    if (mistakes.length === 0) continue;
    const isAny = (ids: readonly string[]): boolean => mistakes.some(({ id }) => ids.includes(id));
    const isOneSize = isAny([...ONE_SIZE_ONLY, ONLY_FOUR]);
    const hasOtherSize = isOneSize ? outsideWorkingSize(kept) : isAny(SIZE_LIMITS) ? pastTheLimit(kept) : () => false;
    const covers = (failure: Trial): boolean => !classes.hasAny(failure.case, aside) || hasOtherSize(failure);
    return { mistakes, alike: mistakes.length > 1, covers, coversExperiments: aside.size === 0 };
  }
  return undefined;
}

/** Failures that a `known` cause accounts for are no evidence for another. */
export function recognisedCauses(
  bugs: readonly KnownBug[],
  trials: readonly Trial[],
  classes: Classes,
  known: readonly Cause[],
): Cause[] {
  // Where a bug's exact result came back, nothing else went wrong, so the call counts as right.
  const left = trials.flatMap((trial) => {
    if (trial.right || !isCovered(known, trial)) return [trial];
    return known.some((cause) => cause.aim && cause.covers(trial)) ? [{ ...trial, right: true }] : [];
  });
  if (known.length > 0 && left.every(({ right }) => right)) return [];
  const found = firstCause(bugs, left, classes);
  if (!found) return [];
  const cause = { ...found, covers: (failure: Trial) => found.covers(failure) && !isCovered(known, failure) };
  // Recurse only if this cause covers a new failure, so that the search ends.
  const rest = failuresIn(left).some(cause.covers) ? recognisedCauses(bugs, trials, classes, [...known, cause]) : [];
  // The same mistake found twice, as with one buffer for the data and one for the generator, is merged.
  const again = rest.filter(({ mistakes }) => mistakes.some(({ id }) => found.mistakes.some((one) => one.id === id)));
  const whole = { ...cause, covers: (failure: Trial) => isCovered([cause, ...again], failure) };
  return [whole, ...rest.filter((other) => !again.includes(other))];
}
