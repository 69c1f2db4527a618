/** C and C++ run on past a small memory error, so the logic can be judged apart from it. */
import type { KnownBug } from '../../exercises/define.js';
import type { Returned } from '../../exercises/signature.js';
import type { Classes } from '../cases/classes.js';
import { fitsReturns } from '../cases/values.js';
import { type Case, hasMemoryError } from '../cases/verdict.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import { type Cause, isCovered, isSizeLimit, type NamedMistake } from './cause.js';
import { measuresOf } from './conditions.js';
import { causesOnceCleaned, namedCauses } from './named.js';

export const MEMORY_ERROR: NamedMistake = {
  id: 'memory-error',
  message:
    'There is a memory error, although the logic gives the right results. Such code may seem to work on one machine, and crash or give another result on the next.',
};

const ODD_BYTE_OVERRUNS = 'odd-byte-overruns';

/** In C, `101` may come back as `101¾¾` if it has no terminator, and as `¾¾101` if it was appended to unset memory. */
const withoutRubbish = (actual: Returned | undefined): Returned | undefined =>
  typeof actual === 'string' ? actual.replace(/^[^\0-~]*([01]+)([^ -~].*)?$/s, '$1') : actual;

/** The call made a memory error, but worked out the right result. */
export const isRightButUnsafe = ({ case: each, actual, outcome }: Trial): boolean =>
  hasMemoryError(outcome) && (each.isRight(actual) || each.isRight(withoutRubbish(actual)));

/**
 * Widens a size limit to cover its crashes. With `char word[64]`, a memory error on an input that is larger than any
 * that passed is that array overflowing, and is not charged again as `memory-error`.
 */
function coveringOverruns(limit: Cause, trials: readonly Trial[]): Cause {
  const safe = trials.filter(({ right }) => right);
  const measures = (safe[0] ? measuresOf(safe[0].case.spec) : []).map(
    ({ of }) =>
      (each: Case) =>
        of(...each.args),
  );
  // One array may hold several arguments, such as the data and the generator's zeros, so their total length counts too.
  const bounds = [...measures, (each: Case) => each.size.length].map((sizeOf) => ({
    sizeOf,
    largest: safe.reduce((most, trial) => Math.max(most, sizeOf(trial.case)), 0),
  }));
  const isOverrun = ({ case: each, outcome }: Trial): boolean =>
    (hasMemoryError(outcome) || outcome.kind !== 'returned') &&
    bounds.some(({ sizeOf, largest }) => sizeOf(each) > largest);
  return { ...limit, covers: (failure) => isOverrun(failure) || (!isRightButUnsafe(failure) && limit.covers(failure)) };
}

/** Where most calls make a memory error, it says nothing about why some of them are wrong as well. */
const isUnsafeThroughout = (trials: readonly Trial[]): boolean =>
  2 * trials.filter(({ outcome }) => hasMemoryError(outcome)).length > trials.length;

/** Names the mistakes of logic. A call with a right result and a memory error counts as right for that. */
function causesBesideMemory(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause[] {
  const isEverywhere = isUnsafeThroughout(trials);
  const byResult = (trial: Trial): Trial => {
    if (isRightButUnsafe(trial)) return { ...trial, right: true };
    const value = isEverywhere && hasMemoryError(trial.outcome) ? withoutRubbish(trial.actual) : undefined;
    return value === undefined ? trial : { ...trial, actual: value, outcome: { kind: 'returned', value } };
  };
  const logic = causesOnceCleaned(bugs, trials, classes, byResult);
  // If even the smallest inputs make a memory error, there is no size up to which it works.
  const asTheyCame = trials.some(({ right }) => right) ? namedCauses(bugs, trials, classes) : undefined;
  const limit = asTheyCame && [...logic, ...asTheyCame].find(isSizeLimit);
  // A named overrun, such as reading past an odd last byte, is also the memory error of the calls that it leaves right.
  const withItsOverruns = (cause: Cause): Cause =>
    asTheyCame?.find(
      ({ mistakes: [first] }) => first?.id === cause.mistakes[0]?.id && first?.id === ODD_BYTE_OVERRUNS,
    ) ?? cause;
  const others = logic.filter((cause) => !isSizeLimit(cause)).map(withItsOverruns);
  return limit ? [...others, coveringOverruns(limit, trials)] : others;
}

/** For a function of which some calls are right but unsafe. */
export function causesWithMemoryError(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause[] {
  const others = causesBesideMemory(bugs, trials, classes);
  const open = failuresIn(trials).filter((failure) => !isCovered(others, failure));
  if (!open.some(isRightButUnsafe)) return others;

  const isOrdinary = (trial: Trial): boolean => classes.isOrdinary(trial.case);
  const wrong = open.filter((failure) => isOrdinary(failure) && !isRightButUnsafe(failure));
  const isLogicRight = wrong.length <= trials.filter(isOrdinary).length / 10;
  const { message } = MEMORY_ERROR;
  // If nine in ten ordinary results are right, the few crashes and garbled results are put down to the memory error too.
  const isEverywhere = isUnsafeThroughout(trials);
  const isGarbled = ({ outcome, actual, case: { spec } }: Trial): boolean =>
    hasMemoryError(outcome) && !(isEverywhere && fitsReturns(withoutRubbish(actual) ?? '', spec.returns));
  const isSpoilt = (failure: Trial): boolean =>
    isLogicRight && (isGarbled(failure) || failure.outcome.kind === 'crashed');
  const covers = (failure: Trial): boolean =>
    (isRightButUnsafe(failure) || isSpoilt(failure)) && !isCovered(others, failure);
  const isAllThatIsWrong =
    others.length === 0 &&
    open.every((failure) => isRightButUnsafe(failure) || (covers(failure) && failure.actual === undefined));
  const memory: Cause = {
    mistakes: [
      {
        ...MEMORY_ERROR,
        message: isAllThatIsWrong ? message : message.replace(/, although[^.]*/, ''),
      },
    ],
    covers,
    aim: { mayShow: () => true, isShownBy: isRightButUnsafe },
  };
  return open.some((failure) => isOrdinary(failure) && isRightButUnsafe(failure))
    ? [memory, ...others]
    : [...others, memory];
}
