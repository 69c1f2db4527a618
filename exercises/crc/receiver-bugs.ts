import { type Bits, isAllZeros, weight } from '../../reference/bits.js';
import { crcCheck, crcRemainder, remainderOf } from '../../reference/crc.js';
import { crcCheckMistakes } from '../../reference/mistakes/crc.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import type { KnownBug } from '../define.js';
import { constantVerdicts } from '../kit/bugs.js';
import { resultInAnotherForm } from '../kit/form-bug.js';
import { pythonDigitLimit, sizeBugs } from '../kit/size-bugs.js';
import { sizing } from './bugs.js';
import type { CrcCase } from './cases.js';
import { codedDivisionMistakes } from './division-bugs.js';
import { lastStepAlwaysXors, subtractsUnderZero } from './zero-step.js';

/** A receiver that divides rightly, then misreads the remainder. */
function accepting(id: string, message: string, accepts: (remainder: Bits) => boolean): KnownBug<CrcCase> {
  return { id, message, run: (word, generator) => accepts(remainderOf(word, generator)) };
}

export const checkBugs: readonly KnownBug<CrcCase>[] = [
  ...crcCheckMistakes,
  ...carriedInto(
    [subtractsUnderZero, lastStepAlwaysXors].map((bug) => bug((_, remainder) => remainder)),
    (wrong, word: Bits, generator: Bits) =>
      wrong(word.slice(0, 1 - generator.length), generator) === word.slice(1 - generator.length),
  ),
  ...carriedInto(codedDivisionMistakes, (wrong, word: Bits, generator: Bits) => isAllZeros(wrong(word, generator))),
  ...constantVerdicts,
  accepting(
    'remainder-last-bit-only',
    "Only the remainder's last bit is looked at. A 1 anywhere in it means an error.",
    (remainder) => remainder.endsWith('0'),
  ),
  accepting(
    'remainder-first-bit-only',
    "Only the remainder's first bit is looked at. A 1 anywhere in it means an error.",
    (remainder) => remainder.startsWith('0'),
  ),
  accepting(
    'remainder-last-bit-unread',
    "The remainder's last bit is never looked at. Check where the loop over it ends.",
    (remainder) => isAllZeros(remainder.slice(0, -1)),
  ),
  accepting(
    'remainder-first-bit-unread',
    "The remainder's first bit is never looked at. It has as many bits as the degree, and all must be 0.",
    (remainder) => isAllZeros(remainder.slice(1)),
  ),
  accepting(
    'any-zero-accepted',
    'A word is accepted if any bit of the remainder is 0. Every bit must be.',
    (remainder) => weight(remainder) < remainder.length,
  ),
  accepting(
    'remainder-compared-with-fixed-zeros',
    'The remainder is compared with "000", so clean words pass only at degree 3. Its length follows the generator.',
    (remainder) => remainder === '000',
  ),
  {
    id: 'whole-word-encoded-again',
    message:
      "The remainder of the whole word is compared with the word's last bits. Either divide the whole word and expect zeros, or work out the remainder of the data alone and compare.",
    run: (word, generator) => crcRemainder(word, generator) === word.slice(1 - generator.length),
    variants: [(word, generator) => remainderOf(word, generator) === word.slice(1 - generator.length)],
  },
  {
    id: 'zero-word-rejected',
    message: 'A word of all zeros is rejected. Zero is a multiple of every generator, so it is a codeword.',
    run: (word, generator) => !isAllZeros(word) && crcCheck(word, generator),
  },
  ...sizeBugs(crcCheck, {
    ...sizing,
    twoResults: true,
    overflowing: (word, generator) => crcCheck(word.slice(-32), generator),
  }),
  pythonDigitLimit<CrcCase>(crcCheck),
  resultInAnotherForm<CrcCase>(crcCheck),
];
