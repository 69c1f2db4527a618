/** A burst of length b is an error pattern whose first and last flipped bits span b bits. */
import type { Bits } from '../bits.js';
import { codeOf } from './code.js';

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * The share of the bursts of one length that a generator of degree r misses, in lowest terms. A missed burst is the
 * generator times a polynomial with both end bits 1: there is none up to length r, one among the 2^(r−1) of length
 * r + 1, and one in 2^r after that. Trailing zeros of the generator do not count towards r: they guard only the
 * frame's last bits, and this is the share for a burst anywhere before those.
 */
export function burstMissFraction(generator: Bits, burst: number): Fraction {
  if (!Number.isSafeInteger(burst) || burst < 1) throw new RangeError('burst must be a whole number, 1 or more');
  const { degree } = codeOf(generator);
  if (burst <= degree) return { numerator: 0n, denominator: 1n };
  return { numerator: 1n, denominator: 1n << BigInt(burst === degree + 1 ? Math.max(0, degree - 1) : degree) };
}
