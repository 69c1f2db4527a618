/** Wrong counts of zeros after the data. The division itself is right. */
import { type Bits, zeros } from '../../reference/bits.js';
import { crcRemainder, remainderOf } from '../../reference/crc.js';
import type { Mistake } from '../../reference/mistakes/mistake.js';
import type { KnownBug } from '../define.js';
import { anyVariant } from '../kit/bugs.js';
import { range } from '../kit/patterns.js';
import type { CrcCase } from './cases.js';

/** C++'s `string('0', n)` gives 48 characters. */
const FIXED_COUNTS = [...range(1, 16), 32, 48];

const appending =
  (count: number) =>
  (data: Bits, generator: Bits): Bits =>
    remainderOf(data + zeros(count), generator);

export const paddingMistakes: readonly Mistake<CrcCase, Bits>[] = [
  {
    id: 'zeros-appended-twice',
    message:
      'It divides as if the zeros were appended twice. Append them once, or not at all in a shift register that XORs each data bit in at its top.',
    run: (data, generator) => crcRemainder(data + zeros(generator.length - 1), generator),
  },
  {
    id: 'data-padded-to-bytes',
    message:
      'The data is filled up to whole bytes with zeros on the right, which changes its value. Zeros on the left would not.',
    run: (data, generator) => crcRemainder(data.padEnd(8 * Math.ceil(data.length / 8), '0'), generator),
  },
];

/** `present` makes the function's result from the remainder. */
export function fixedCountOfZeros(present: (data: Bits, remainder: Bits) => Bits): KnownBug<CrcCase> {
  const withCount = (count: number) => (data: Bits, generator: Bits) =>
    present(data, appending(count)(data, generator));
  return {
    id: 'fixed-count-of-zeros',
    message:
      "The same count of zeros is appended whatever the generator. Append as many as the generator's degree, which is one less than its length.",
    run: withCount(3),
    resembles: anyVariant<CrcCase>(FIXED_COUNTS.map(withCount)),
  };
}
