/** The chances of each fate of a block on the binary symmetric channel. */
import type { Bits } from '../bits.js';
import { requireBer } from '../channel.js';
import { missedPatternCounts } from './weights.js';

/** 1 − (1 − ber)^length, without the subtraction that would lose a tiny result. */
export function errorProbability(length: number, ber: number): number {
  requireBer(ber);
  return ber === 0 || length === 0 ? 0 : -Math.expm1(length * Math.log1p(-ber));
}

/** The chance that a block arrives damaged and is accepted. */
export function undetectedProbability(generator: Bits, length: number, ber: number): number {
  requireBer(ber);
  return missedPatternCounts(generator, length).reduce(
    (sum, count, weight) => sum + Number(count) * ber ** weight * (1 - ber) ** (length - weight),
    0,
  );
}
