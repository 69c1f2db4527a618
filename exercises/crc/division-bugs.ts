/** Wrong long divisions that only code makes. Each takes the whole dividend, so that sender and receiver share it. */
import { type Bits, fromBits, invertBits, toBits, xorBits, zeros } from '../../reference/bits.js';
import { remainderOf } from '../../reference/crc.js';
import { withoutLeadingZeros } from '../../reference/mistakes/crc.js';
import type { Mistake } from '../../reference/mistakes/mistake.js';
import type { CrcCase } from './cases.js';

type Division = (dividend: Bits, generator: Bits) => Bits;

/** The bits under the generator at the last step, before that step's XOR. */
const lastWindow: Division = (dividend, generator) =>
  remainderOf(dividend.slice(0, -1), generator) + dividend.slice(-1);

/** `while (value >= generator)` leaves out the last XOR if the window starts with 1 but is the smaller number. */
export const stoppingWhenSmaller: Division = (dividend, generator) => {
  const window = lastWindow(dividend, generator);
  return window.startsWith('1') && window < generator ? window : remainderOf(dividend, generator);
};

/** The last step drops the window's first bit only if it XORs. */
export const keepingALeadingZero: Division = (dividend, generator) => {
  const window = lastWindow(dividend, generator);
  return window.startsWith('0') ? window : remainderOf(dividend, generator);
};

const ordinaryRemainder: Division = (dividend, generator) =>
  toBits(fromBits(dividend) % fromBits(generator), generator.length - 1);

/** An ordinary remainder can be as long as the generator. Programs cut it to the degree, or leave it unpadded. */
export const ordinaryRemainders: readonly Division[] = [
  (dividend, generator) => ordinaryRemainder(dividend, generator).slice(1 - generator.length),
  (dividend, generator) => withoutLeadingZeros(ordinaryRemainder(dividend, generator)),
];

export const codedDivisionMistakes: readonly Mistake<CrcCase, Bits>[] = [
  {
    id: 'original-bit-tested',
    message: 'Each step looks at the bit as it was given, not as the earlier XORs have left it. Test the working copy.',
    run(dividend, generator) {
      const degree = generator.length - 1;
      let rest = dividend.slice(-degree);
      for (let shift = 1; shift <= degree; shift += 1) {
        if (dividend.at(-degree - shift) === '1') rest = xorBits(rest, generator.slice(shift) + zeros(shift - 1));
      }
      return rest;
    },
  },
  {
    id: 'xor-inverted',
    message: 'The XOR is the wrong way round. Equal bits give 0, and different bits give 1.',
    run(dividend, generator) {
      const degree = generator.length - 1;
      const [divisor, ones] = [fromBits(generator), fromBits(invertBits(zeros(degree)))];
      let rest = fromBits(dividend.slice(0, degree));
      for (const bit of dividend.slice(degree)) {
        const window = (rest << 1n) | BigInt(bit);
        rest = ~(window > ones ? window ^ divisor : window) & ones;
      }
      return toBits(rest, degree);
    },
  },
];
