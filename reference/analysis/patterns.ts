/** Finds error patterns that a generator misses. */
import { type Bits, fromBits, toBits } from '../bits.js';
import { BudgetError } from './budget.js';
import { dataBitsOf } from './code.js';

/** A missed pattern of `length` bits with exactly `weight` flips, or a lightest one. Null if there is none. */
export function missedPattern(generator: Bits, length: number, weight?: number): Bits | null {
  if (length < generator.length) return null;
  if (2 ** Math.min(generator.length - 1, length) * length > 1e7) throw new BudgetError('Use a lower degree.');
  const size = 2 ** (generator.length - 1);
  const divisor = Number(fromBits(generator));
  const remainders = [1];
  for (let own = 1; remainders.length < length; remainders.push(own))
    own = own * 2 >= size ? (own * 2) ^ divisor : own * 2;
  let reached = new Map<number, bigint>([[0, 0n]]);
  const layers = [reached];
  for (const [bit, own] of remainders.entries()) {
    for (let w = Math.min(bit, (weight ?? generator.length) - 1); w >= 0; w -= 1) {
      reached = layers[w + 1] ?? new Map();
      layers[w + 1] = reached;
      for (const [remainder, pattern] of layers[w] ?? []) {
        if (!reached.has(remainder ^ own)) reached.set(remainder ^ own, pattern | (1n << BigInt(bit)));
      }
    }
  }
  const found = layers.find((layer, w) => w > 0 && (weight ?? w) === w && layer.has(0))?.get(0);
  return found === undefined ? null : toBits(found, length);
}

/** The fewest flipped bits that can go unnoticed in a codeword of `length` bits. */
export function minimumDistance(generator: Bits, length: number): number {
  dataBitsOf(generator, length);
  return (missedPattern(generator, length) ?? '').replaceAll('0', '').length;
}
