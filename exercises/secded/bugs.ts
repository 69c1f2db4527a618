import { type Bits, invertBits } from '../../reference/bits.js';
import {
  extractData,
  flipPosition,
  type HammingConventions,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
  isCheckPosition,
} from '../../reference/hamming.js';
import {
  type HammingMistake,
  hammingDecodeMistakes,
  layoutUsed,
  otherConventions,
} from '../../reference/mistakes/hamming.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import { secdedVerdictMistakes } from '../../reference/mistakes/secded.js';
import { parityBit } from '../../reference/parity.js';
import { secdedCheck, secdedDecode, secdedEncode } from '../../reference/secded.js';
import type { KnownBug } from '../define.js';
import type { BitsCase } from '../hamming/cases.js';
import { decodedDataBugs, NEVER_CORRECTED } from '../hamming/decoder-bugs.js';
import { encoderBugs, encoderMistakes } from '../hamming/encoder-bugs.js';
import { under } from '../hamming/shared-bugs.js';
import { withMembers } from '../kit/bugs.js';

const overallBitFirst = {
  id: 'overall-bit-first',
  message:
    'This is right for another convention, with the overall parity bit on the left. Books differ: here it goes on the right.',
};

const secdedEncoderMistakes: readonly HammingMistake<Bits>[] = [
  ...carriedInto(encoderMistakes, (wrong, data: Bits, conventions: HammingConventions) => {
    const word = wrong(data, conventions);
    return word + parityBit(word);
  }),
  {
    id: 'check-bits-left-out-of-overall',
    message: 'The check bits are left out of the overall parity. It covers every bit of the Hamming word.',
    run: (data, conventions) => hammingEncode(data, conventions) + parityBit(data),
  },
  {
    id: 'overall-bit-odd',
    message: 'The overall parity bit is inverted. It makes the count of ones even, whatever parity the check bits use.',
    run: (data, conventions) => {
      const word = secdedEncode(data, conventions);
      return word.slice(0, -1) + invertBits(word.slice(-1));
    },
  },
  {
    id: 'overall-bit-missing',
    message: 'This is the Hamming word alone. SECDED adds one more bit, for the parity of the whole word.',
    run: hammingEncode,
  },
  {
    ...overallBitFirst,
    run: (data, conventions) => {
      const word = secdedEncode(data, conventions);
      return word.slice(-1) + word.slice(0, -1);
    },
  },
];

export function secdedEncoderBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  return encoderBugs(conventions, (data) => secdedEncode(data, conventions), secdedEncoderMistakes);
}

/** Hamming's decoding mistakes, less a syndrome past the end, which one flip never gives, and the conventions, added below. */
const correctionMistakes = hammingDecodeMistakes.filter(
  ({ id }) => id !== 'syndrome-past-end-ignored' && !id.endsWith('-used'),
);

/** `pastEnd` gives the result for two flips whose syndrome names no position. */
function swappingOneAndTwo(pastEnd: HammingMistake<Bits | null>['run']): HammingMistake<Bits | null>['run'] {
  return (word, conventions) => {
    const inner = word.slice(0, -1);
    if (hammingSyndrome(inner, conventions) === 0) return extractData(inner, conventions);
    return parityBit(word) === '1' ? null : (hammingDecode(inner, conventions) ?? pastEnd(inner, conventions));
  };
}

const secdedDecoderMistakes: readonly HammingMistake<Bits | null>[] = [
  ...otherConventions(secdedDecode),
  layoutUsed('reversed', secdedDecode),
  ...carriedInto(secdedVerdictMistakes, (wrong, word: Bits, conventions: HammingConventions) => {
    const verdict = wrong(word, conventions);
    if (verdict === 'double') return null;
    return (verdict === 'clean' ? extractData : hammingDecode)(word.slice(0, -1), conventions);
  }),
  ...carriedInto(correctionMistakes, (wrong, word: Bits, conventions: HammingConventions) =>
    secdedCheck(word, conventions).verdict === 'double' ? null : wrong(word.slice(0, -1), conventions),
  ),
  {
    id: 'single-error-rejected',
    message: 'A single error gives null. An odd count of ones means one flip, and that can be corrected.',
    run: (word, conventions) =>
      secdedCheck(word, conventions).verdict === 'clean' ? secdedDecode(word, conventions) : null,
  },
  {
    id: 'overall-bit-not-counted',
    message: 'The overall parity bit is left out of the count of ones. That count is over the whole word.',
    run: (word, conventions) => {
      const inner = word.slice(0, -1);
      if (hammingSyndrome(inner, conventions) > 0 && parityBit(inner) === '0') return null;
      return hammingDecode(inner, conventions) ?? extractData(inner, conventions);
    },
  },
  {
    id: 'one-and-two-flips-swapped',
    message:
      'One flip is taken for two, and two for one, as when the test of the overall parity is the wrong way round, or comes after the correction. With a syndrome, an odd count in the word as it arrived means one flip.',
    run: swappingOneAndTwo(() => null),
    variants: [swappingOneAndTwo(extractData)],
  },
  {
    id: 'overall-bit-kept',
    message: 'The overall parity bit is left on the end of the data. Take it off first: it has no position.',
    run: (word, conventions) => {
      const data = secdedDecode(word, conventions);
      return data === null || isCheckPosition(word.length) ? data : data + word.slice(-1);
    },
  },
  {
    id: 'overall-bit-in-syndrome',
    message: 'The overall parity bit is counted in the syndrome. Take it off first: it is in no group.',
    run: (word, conventions) => {
      const inner = word.slice(0, -1);
      const syndrome = hammingSyndrome(inner, conventions) ^ (word.endsWith('1') ? word.length : 0);
      if (syndrome > 0 && parityBit(word) === '0') return null;
      const isInside = syndrome > 0 && syndrome <= inner.length;
      return extractData(isInside ? flipPosition(inner, syndrome, conventions) : inner, conventions);
    },
  },
  { ...overallBitFirst, run: (word, conventions) => secdedDecode(word.slice(1) + word.slice(0, 1), conventions) },
];

export function secdedDecoderBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  return [
    ...withMembers(under(conventions, secdedDecoderMistakes), {
      'data-taken-before-correcting': { message: NEVER_CORRECTED },
    }),
    ...decodedDataBugs(conventions, (word) => secdedDecode(word, conventions), 1),
  ];
}
