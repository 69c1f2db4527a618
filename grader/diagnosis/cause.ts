import type { KnownBug } from '../../exercises/define.js';
import { ONE_SIZE_ONLY, SIZE_LIMITS } from '../../exercises/kit/costs.js';
import type { Aim } from '../shrinking/shrink.js';
import type { Trial } from '../trials/trial.js';

export type NamedMistake = Pick<KnownBug, 'id' | 'message' | 'cost'>;

/** What accounts for some of a function's failures. */
export interface Cause {
  /** One mistake, or two of which one spoils the other's work. */
  readonly mistakes: readonly NamedMistake[];
  /** Set if `mistakes` behave alike on every case, so that any one of them may be the real one. */
  readonly alike?: boolean;
  /** Whether it accounts for this failing call. */
  covers(failure: Trial): boolean;
  /** Set if the cause predicts each call's exact result. It picks the failures that show the cause best. */
  readonly aim?: Aim;
  /** Set if it also accounts for an experiment that failed. */
  readonly coversExperiments?: boolean;
}

export const isCovered = (causes: readonly Cause[], failure: Trial): boolean =>
  causes.some((cause) => cause.covers(failure));

const isAmong = (ids: readonly string[], cause: Cause | undefined): boolean =>
  cause?.mistakes.every(({ id }) => ids.includes(id)) ?? false;

const SOME_SIZES_ONLY = ['check-bit-count-wrong', 'only-first-words-added'];

export const isSizeLimit = (cause: Cause): boolean => isAmong(SIZE_LIMITS, cause);

/** Whether its message says only "past some size" or "for some lengths", so that a pattern should give the number. */
export const leavesSizeUnsaid = (cause: Cause | undefined): boolean =>
  isAmong([...SIZE_LIMITS, ...ONE_SIZE_ONLY, ...SOME_SIZES_ONLY], cause);

/** A table that stops at position 16 looks like an overflow in a decoder alone. Beside its encoder, it is one size limit. */
export function asOneLimit(own: readonly Cause[], siblings: readonly Cause[]): readonly Cause[] {
  const isBuffer = (cause: Cause): boolean => isAmong(['fixed-buffer'], cause);
  const buffer = own.some(isBuffer) ? undefined : siblings.find(isBuffer);
  return own.map((cause) =>
    buffer && isAmong(['number-overflow'], cause) ? { ...cause, mistakes: buffer.mistakes } : cause,
  );
}

/** If a receiver's results fit two mistakes and its sender plainly has one of them, keeps only that one. */
export function narrow(cause: Cause, siblings: readonly Cause[]): Cause {
  const certain = new Set(siblings.flatMap(({ alike, mistakes }) => (alike ? [] : mistakes.map(({ id }) => id))));
  const confirmed = cause.mistakes.filter(({ id }) => certain.has(id));
  return cause.alike && confirmed.length > 0 ? { ...cause, mistakes: confirmed, alike: confirmed.length > 1 } : cause;
}
