/** A CRC misses exactly the error patterns that are themselves codewords. This counts them by weight. */
import { type Bits, fromBits } from '../bits.js';
import { BudgetError } from './budget.js';
import { dataBitsOf } from './code.js';

/** Entry w is how many patterns of w flipped bits are missed. Entry 0 is 0: no flip is no error. */
export function missedPatternCounts(generator: Bits, length: number): bigint[] {
  dataBitsOf(generator, length);
  const size = 2 ** (generator.length - 1);
  if (size * length * length > 1e8) throw new BudgetError('Use a lower degree or a shorter length.');
  const divisor = Number(fromBits(generator));
  let ways: bigint[][] = Array.from({ length: size }, (_, remainder) => (remainder === 0 ? [1n] : []));
  for (let bit = 0, own = 1; bit < length; bit += 1, own = own * 2 >= size ? (own * 2) ^ divisor : own * 2) {
    const before = ways;
    ways = before.map((kept, remainder) =>
      Array.from({ length: bit + 2 }, (_, w) => (kept[w] ?? 0n) + (before[remainder ^ own]?.[w - 1] ?? 0n)),
    );
  }
  return [0n, ...(ways[0] ?? []).slice(1)];
}
