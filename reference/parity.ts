/** One extra bit makes the count of ones even (or odd). Any odd number of flips breaks that. */
import { type Bit, type Bits, requireBits, weight } from './bits.js';

export const PARITIES = ['even', 'odd'] as const;
export type Parity = (typeof PARITIES)[number];

/** The bit to add to `data`, and the count that decides it. */
export function parityWorking(data: Bits, parity: Parity = 'even'): { ones: number; bit: Bit } {
  requireBits(data, 'data');
  if (!PARITIES.includes(parity)) throw new RangeError(`parity must be "even" or "odd", not ${JSON.stringify(parity)}`);
  const ones = weight(data);
  const alreadyRight = ones % 2 === (parity === 'even' ? 0 : 1);
  return { ones, bit: alreadyRight ? '0' : '1' };
}

export function parityBit(data: Bits, parity: Parity = 'even'): Bit {
  return parityWorking(data, parity).bit;
}

/** Whether a received word, parity bit included, is accepted. */
export function parityCheck(word: Bits, parity: Parity = 'even'): boolean {
  return parityBit(word, parity) === '0';
}
