/** Names a bug when the submission returns just what that bug returns. */
import type { KnownBug } from '../../exercises/define.js';
import type { Classes } from '../cases/classes.js';
import { distinct } from '../cases/verdict.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';
import type { Cause } from './cause.js';
import { agrees, isWrongOn, needsEveryBug, type Predictor, single, stackedPairs } from './predictor.js';

/** Distinct failing inputs that a bug must explain if it does not explain them all, so that luck names nothing. */
const LEAST_EVIDENCE = 3;
/** A bug that explains none of this many of the smallest failures is not tried on the rest. */
const FIRST_FAILURES = 150;

/** A bug that spoils the input is told before the one that then works on that input. */
const inOrderOfEffect = (bugs: readonly KnownBug[]): readonly KnownBug[] =>
  bugs[1]?.misread ? bugs.toReversed() : bugs;

/** `predictors` return the same for every case that was tried. */
function causeOf(predictors: readonly Predictor[]): Cause[] {
  const [first] = predictors;
  if (!first) return [];
  const offered = [...new Map(predictors.flatMap(({ bugs }) => bugs).map((bug) => [bug.id, bug])).values()];
  const alike = first.bugs.length === 1 && offered.length > 1;
  const covers = (failure: Trial): boolean => isWrongOn(first, failure.case) && agrees(first, failure);
  const mayShow = (each: Trial['case']): boolean => needsEveryBug(first, each);
  const aim = { mayShow, isShownBy: (failure: Trial) => covers(failure) && mayShow(failure.case) };
  return [{ mistakes: alike ? offered : inOrderOfEffect(first.bugs), alike, covers, aim }];
}

/** At least one call must return, or code that always throws would match every bug that throws. */
function explainsAll(predictor: Predictor, trials: readonly Trial[]): boolean {
  return trials.every((trial) => agrees(predictor, trial)) && trials.some(({ actual }) => actual !== undefined);
}

function hasEvidence(predictor: Predictor, trials: readonly Trial[]): boolean {
  const shown = casesOf(failuresIn(trials)).filter((each) => needsEveryBug(predictor, each));
  // A receiver that rejects nearly everything matches many bugs by luck, so the results must vary.
  const [first] = trials;
  const others = trials.filter(({ actual }) => !first?.case.isSame(first.actual, actual)).length;
  return Math.min(distinct(shown).length, others, trials.length - others + 2) >= LEAST_EVIDENCE;
}

/**
 * Two stacked bugs that explain every call, but seldom meet: a single fold of the carry, and a last odd byte that is
 * ignored. Each is shown on its own inputs, and the few where they meet go to the first.
 */
function seldomMeeting(pair: Predictor, trials: readonly Trial[]): Cause[] {
  const singles = pair.bugs.map(single);
  const ownTrials = (one: Predictor): Trial[] => trials.filter((trial) => agrees(one, trial));
  if (!singles.every((one) => hasEvidence(one, ownTrials(one)))) return [];
  const [inner, outer] = singles.flatMap((one) => causeOf([one]));
  if (!inner || !outer) return [];
  return [{ ...outer, covers: (failure) => outer.covers(failure) || !inner.covers(failure) }, inner];
}

/** Two bugs, each of which accounts for every case that the other leaves alone. */
function sideBySide(singles: readonly Predictor[], trials: readonly Trial[]): Cause[] {
  const failures = failuresIn(trials);
  const showsAlone = (one: Predictor, other: Predictor): boolean =>
    trials.every((trial) => agrees(one, trial) || isWrongOn(other, trial.case)) &&
    hasEvidence(
      one,
      trials.filter((trial) => !isWrongOn(other, trial.case)),
    );
  for (const [index, a] of singles.entries()) {
    for (const b of singles.slice(index + 1)) {
      if (a.bugs[0]?.id === b.bugs[0]?.id) continue;
      const both = (trial: Trial): boolean => isWrongOn(a, trial.case) && isWrongOn(b, trial.case);
      // If both bugs spoil most of the failing inputs, too few are left to check either one alone.
      if (!showsAlone(a, b) || !showsAlone(b, a) || failures.filter(both).length > 0.75 * failures.length) continue;
      // Two bugs that cancel out wherever they meet are a coincidence: a count that ignores every bit would fit
      // "only the last bit counts" beside "the last bit is skipped".
      const meeting = trials.filter(both);
      if (meeting.length >= LEAST_EVIDENCE && meeting.every(({ right }) => right)) continue;
      return [a, b]
        .flatMap((one) => causeOf([one]))
        .map((cause) => ({ ...cause, covers: (failure) => both(failure) || cause.covers(failure) }));
    }
  }
  return [];
}

/**
 * For a bug that fits in part: how many calls it mispredicts. Undefined unless it predicts every ordinary input or
 * every small one, in which case the rest are put down to a second fault.
 */
function misses(predictor: Predictor, trials: readonly Trial[], classes: Classes): number | undefined {
  const isSmall = (trial: Trial): boolean => trial.group === 'small';
  const holdsOn = (test: (trial: Trial) => boolean): boolean =>
    trials.every((trial) => !test(trial) || agrees(predictor, trial));
  const holdsOnOrdinary = holdsOn((trial) => classes.isOrdinary(trial.case));
  if (!holdsOnOrdinary && !(holdsOn(isSmall) && hasEvidence(predictor, trials.filter(isSmall)))) return undefined;
  const missed = trials.filter((trial) => !agrees(predictor, trial));
  const blamed = classes.blame(casesOf(missed));
  const clear = trials.filter((trial) => !classes.hasAny(trial.case, blamed));
  if (holdsOnOrdinary && !hasEvidence(predictor, clear)) return undefined;
  // Another fault may turn a wrong result into a different wrong one, but seldom into the right one.
  const hasTwoResults = !trials[0]?.case.spec.judge && new Set(trials.map((trial) => trial.case.expected)).size <= 2;
  // With two results, a bug that gets every one wrong can be disturbed only into the right one.
  const isAlwaysWrong = holdsOnOrdinary && trials.every((trial) => isWrongOn(predictor, trial.case));
  const luck = hasTwoResults ? (isAlwaysWrong ? 1 : 0.6) : 0.25;
  const mended = missed.filter(({ right }) => right).length;
  return mended <= luck * missed.length ? missed.length : undefined;
}

/** The predictors that fit in part and mispredict the fewest calls. On a tie, one bug wins over a pair. */
function bestInPart(predictors: readonly Predictor[], trials: readonly Trial[], classes: Classes): Predictor[] {
  // The smallest failures may all come from a second fault, as when every input of one byte crashes.
  const failures = failuresIn(trials);
  const ordinary = failures.filter((trial) => classes.isOrdinary(trial.case));
  const first = [failures, ordinary].flatMap((some) => some.slice(0, FIRST_FAILURES));
  const fits = predictors.flatMap((predictor) => {
    const explainsSome = first.some((trial) => agrees(predictor, trial) && needsEveryBug(predictor, trial.case));
    const count = explainsSome ? misses(predictor, trials, classes) : undefined;
    return count === undefined ? [] : [{ predictor, rank: 2 * count + predictor.bugs.length }];
  });
  const best = Math.min(...fits.map(({ rank }) => rank));
  return fits.filter(({ rank }) => rank === best).map(({ predictor }) => predictor);
}

/** Tries one bug, then two stacked, then two side by side, then a partial fit. `trials` come smallest first. */
export function matchedCauses(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause[] {
  if (trials.every(({ right }) => right)) return [];
  const singles = bugs.map(single);
  const exact = singles.filter((predictor) => explainsAll(predictor, trials));
  if (exact.length > 0) return causeOf(exact);
  const pairs = stackedPairs(bugs);
  const whole = pairs.filter((predictor) => explainsAll(predictor, trials));
  const pair = whole.find((predictor) => hasEvidence(predictor, trials));
  if (pair) return causeOf([pair]);
  const seldom = whole.map((predictor) => seldomMeeting(predictor, trials)).find(({ length }) => length > 0);
  const apart = seldom ?? sideBySide(singles, trials);
  if (apart.length > 0) return apart;

  const best = bestInPart([...singles, ...pairs], trials, classes);
  const [first] = best;
  if (!first) return [];
  const named = new Set(best.flatMap((predictor) => predictor.bugs.map(({ id }) => id)));
  const others = bugs.filter(({ id }) => !named.has(id));
  const untouched = trials.filter((trial) => !isWrongOn(first, trial.case));
  const enough = distinct(casesOf(failuresIn(untouched))).length >= LEAST_EVIDENCE;
  return [...causeOf(best), ...(enough ? matchedCauses(others, untouched, classes) : [])];
}
