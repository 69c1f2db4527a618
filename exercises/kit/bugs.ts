/** Bugs that turn up in many exercises. */
import { type Bits, reverseBits } from '../../reference/bits.js';
import { withoutLeadingZeros } from '../../reference/mistakes/crc.js';
import type { Mistake } from '../../reference/mistakes/mistake.js';
import type { KnownBug, Observation } from '../define.js';
import type { Args, Returned } from '../signature.js';

type Right<A extends Args, Result> = (...args: A) => Result;

/** A bug that spoils a finished result, so that it can be named on top of another. */
export function distortion<A extends Args>(
  id: string,
  message: string,
  right: Right<A, Returned>,
  distort: (result: Returned) => Returned,
): KnownBug<A> {
  return { id, message, distort, run: (...args) => distort(right(...args)) };
}

/** Changes bits, and leaves any other result alone. */
export function onBits(change: (bits: Bits) => Returned): (result: Returned) => Returned {
  return (result) => (typeof result === 'string' ? change(result) : result);
}

/** Changes a number, and leaves any other result alone. */
export function onNumber(change: (value: number) => number): (result: Returned) => Returned {
  return (result) => (typeof result === 'number' ? change(result) : result);
}

export function leadingZerosDropped<A extends Args>(right: Right<A, Bits | null>): KnownBug<A> {
  return distortion(
    'leading-zeros-dropped',
    'Leading zeros are dropped. They are part of the result, and a trip through a number loses them.',
    right,
    onBits(withoutLeadingZeros),
  );
}

export function outputReversed<A extends Args>(right: Right<A, Bits | null>): KnownBug<A> {
  return distortion(
    'output-reversed',
    'The result is back to front. Check which end you build it from, and turn it round once at most.',
    right,
    onBits(reverseBits),
  );
}

export function verdictInverted<A extends Args>(right: Right<A, boolean>): KnownBug<A> {
  return {
    id: 'verdict-inverted',
    message: 'The verdict is the wrong way round. True means accepted, and false means that an error is detected.',
    run: (...args) => !right(...args),
    distort: (verdict) => (typeof verdict === 'boolean' ? !verdict : verdict),
  };
}

/** A receiver that gives one verdict whatever arrives. */
export const constantVerdicts: readonly KnownBug[] = [
  {
    id: 'always-accepts',
    message:
      'Every input that was tried is accepted, damaged or not. Look at the last comparison, which must take in every bit, and at how its values are worked out.',
    run: () => true,
  },
  {
    id: 'always-rejects',
    message:
      'Every input that was tried is rejected, even what arrives whole. Look at the last comparison, at the types in it, and at how its values are worked out.',
    run: () => false,
  },
];

export const COUNT_NOT_RESET = {
  id: 'count-not-reset',
  message: 'The count of ones is not reset between one parity bit and the next. Each count starts from 0.',
};

/** What `sum-not-complemented` says of a receiver, which gives no sum and may have flipped it twice. */
export const EXPECTS_PLAIN_SUM =
  'It accepts the plain sum in place of the checksum, so the bits are flipped once too often or not at all. Either add the checksum to the sum before any flip, or flip the sum and compare the two.';

export const CHECKSUM_NOT_ADDED = {
  id: 'checksum-not-added',
  message:
    'The checksum that arrived plays no part in the verdict. Add it in with the words, or compare it with a fresh one.',
};

/** The symptom of `carry-folded-once`. */
export const SECOND_CARRY =
  'It fails when adding the carry back in carries again. That second carry wraps round too: go on until nothing carries.';

/** For a wrong implementation that throws where real ones read out of bounds or give up. */
export function failing(what: string): never {
  throw new RangeError(what);
}

const LEAST_EVIDENCE = 3;

/** Recognises a bug by a rule that every call obeys, the wrong ones too. */
export function whenEvery<A extends Args>(
  obeys: (observation: Observation<A>) => boolean,
): (observations: readonly Observation<A>[]) => boolean {
  return (observations) =>
    observations.filter(({ right }) => !right).length >= LEAST_EVIDENCE && observations.every(obeys);
}

/** Recognises a bug by where it shows: no other input fails, and at least `share` of those that `shows` picks do. */
export function onlyWhen<A extends Args>(
  shows: (observation: Observation<A>) => boolean,
  share: number,
): (observations: readonly Observation<A>[]) => boolean {
  return (observations) => {
    const picked = observations.filter(shows);
    const wrong = observations.filter(({ right }) => !right);
    const isEnough = wrong.length > 0 && wrong.length >= share * picked.length;
    return isEnough && observations.length - picked.length >= LEAST_EVIDENCE && wrong.every(shows);
  };
}

/** Recognises a bug whose results are all those of one of its variants. */
export function anyVariant<A extends Args>(
  variants: readonly Right<A, Returned>[],
): (observations: readonly Observation<A>[]) => boolean {
  return (observations) =>
    variants.some((variant) => whenEvery<A>(({ args, actual }) => actual === variant(...args))(observations));
}

/** Gives some of the mistakes more variants, by id, before they are carried into other functions. */
export function withVariants<A extends readonly unknown[], Result>(
  mistakes: readonly Mistake<A, Result>[],
  variants: Readonly<Record<string, Mistake<A, Result>['variants']>>,
): Mistake<A, Result>[] {
  return mistakes.map((mistake) => ({
    ...mistake,
    variants: [...(mistake.variants ?? []), ...(variants[mistake.id] ?? [])],
  }));
}

/** Gives some of the bugs more members, by id. */
export function withMembers<A extends Args>(
  bugs: readonly KnownBug<A>[],
  members: Readonly<Record<string, Partial<KnownBug<A>>>>,
): KnownBug<A>[] {
  return bugs.map((bug) => ({ ...bug, ...members[bug.id] }));
}
