/** Slips in the ones' complement checksum of code that keeps its sum as a string of bits, or as one large number. */
import { type Bits, fromBits, invertBits, isBits, reverseBits, toBits } from '../../reference/bits.js';
import { allOnes, onesComplementChecksum } from '../../reference/checksum.js';
import type { Mistake } from '../../reference/mistakes/mistake.js';
import { wordChecksum, wordsOf } from '../../reference/word-checksum.js';
import type { KnownBug, Observation } from '../define.js';
import { distortion, onBits, onlyWhen, whenEvery } from '../kit/bugs.js';
import type { WordCase } from './cases.js';

export type WordMistake = Mistake<[words: readonly bigint[], wordBits: number], bigint>;

const totalOf = (bits: Bits, size: number): bigint => wordsOf(bits, size).reduce((sum, word) => sum + word, 0n);
const foldedOnce = (total: bigint, size: number): bigint => (total & allOnes(size)) + (total >> BigInt(size));

const withoutLeadingOnes = (checksum: Bits): Bits => checksum.replace(/^1+(?=.)/, '');

/** Each result, flipped back, is the sum with its carry still in front, such as `10001` for words of 4 bits. */
const keepsTheCarry: KnownBug<WordCase>['resembles'] = (observations) =>
  observations.some(({ args: [, size], actual }) => typeof actual === 'string' && actual.length > size) &&
  whenEvery<WordCase>(({ args: [data, size], actual, right }) => {
    if (typeof actual !== 'string' || !isBits(actual)) return right;
    const total = totalOf(data, size);
    return [total, total + (total >> BigInt(size))].includes(fromBits(invertBits(actual)));
  })(observations);

const failsOnLargeCarries: KnownBug<WordCase>['resembles'] = (observations) =>
  observations.some(
    ({ args: [data, size], right }) => !right && foldedOnce(totalOf(data, size), size) <= allOnes(size),
  ) && onlyWhen<WordCase>(({ args: [data, size] }) => totalOf(data, size) >= 2n * allOnes(size), 0.8)(observations);

const reversed = (word: bigint, size: number): bigint => fromBits(reverseBits(toBits(word, size)));

/** Each carry waits for the next addition, so the last one is lost. */
export const lastCarryDropped: WordMistake = {
  id: 'last-carry-dropped',
  message: 'The carry out of the last addition is never added back. Wrap round once more, after the last word.',
  run: (words, size) => ~words.reduce((sum, word) => foldedOnce(sum, size) + word, 0n) & allOnes(size),
};

/** Slips of an adder that works a column or a word at a time. */
export const adderMistakes: readonly WordMistake[] = [
  lastCarryDropped,
  {
    id: 'carry-goes-right',
    message: 'The columns are added from the left, so each carry goes to the right. Start at the rightmost bit.',
    run: (words, size) =>
      reversed(
        onesComplementChecksum(
          words.map((word) => reversed(word, size)),
          size,
        ),
        size,
      ),
  },
];

export const carryBugs: readonly KnownBug<WordCase>[] = [
  {
    id: 'sum-not-padded',
    message:
      "The sum's leading zeros are lost before its bits are flipped, so the checksum lacks its leading ones. Pad the sum to a whole word first.",
    run: (data, size) => withoutLeadingOnes(wordChecksum(data, size)),
    distort: onBits(withoutLeadingOnes),
    // Some programs pad only a sum that did not carry.
    resembles: whenEvery(
      ({ actual, expected }) =>
        typeof actual === 'string' && actual !== '' && actual.padStart(String(expected).length, '1') === expected,
    ),
  },
  distortion<WordCase>(
    'padded-after-flipping',
    'The zeros are put in front after the bits are flipped, so they never become ones. Pad the sum to a whole word first.',
    (data, size) => wordChecksum(data, size),
    onBits((checksum) => withoutLeadingOnes(checksum).padStart(checksum.length, '0')),
  ),
  {
    id: 'carry-kept',
    message:
      'The carry is left in front of the sum, so the checksum is too long. Take it off, and add it back in at the bottom.',
    run: (data, size) => invertBits(totalOf(data, size).toString(2).padStart(size, '0')),
    resembles: keepsTheCarry,
  },
  {
    id: 'one-carry-added',
    message: 'At most 1 is added back, however much carried out. With three words or more, the carry can be 2 or more.',
    run: (data, size) => {
      const total = totalOf(data, size);
      return toBits(~(total + (total > allOnes(size) ? 1n : 0n)) & allOnes(size), size);
    },
    resembles: failsOnLargeCarries,
    symptom:
      'It goes wrong when the total carry out of the top bit is 2 or more. Check how that carry is read, and added back.',
  },
];

/** Wraps round once, and leaves a second carry in front of the word. */
export const keepingSecondCarry = (data: Bits, size: number): Bits =>
  invertBits(toBits(foldedOnce(totalOf(data, size), size), size));

/** Only sums that carry a second time fail. Programs differ in whether they then drop that carry or keep it. */
export const onSecondCarry: KnownBug<WordCase>['resembles'] = onlyWhen<WordCase>(
  ({ args: [data, size] }) => foldedOnce(totalOf(data, size), size) > allOnes(size),
  0.9,
);

/** A receiver that adds the checksum in with the data, and wraps round once. */
export const foldingOnce: KnownBug<WordCase>['variants'] = [
  (word, size) => foldedOnce(totalOf(word, size), size) === allOnes(size),
  (word, size) => (foldedOnce(totalOf(word, size), size) & allOnes(size)) === allOnes(size),
];

/** At each word size, every result is off by the same amount, as when a C variable is never set. */
export const startsAboveZero: KnownBug<WordCase> = {
  id: 'total-not-started-at-zero',
  message: 'The total does not start from 0. In C and C++, a local variable holds rubbish until it is set.',
  symptom:
    'For each size of word, every sum is off by the same amount. Check what the total starts from: in C and C++, a local variable holds rubbish until it is set.',
  run: (data, size) => wordChecksum(toBits(1, size) + data, size),
  resembles(observations) {
    const offsets = new Map<number, bigint>();
    const isOffAsBefore = ({ args: [, size], actual, expected }: Observation<WordCase>): boolean => {
      if (typeof actual !== 'string' || !isBits(actual) || actual.length !== size) return false;
      const offset = (fromBits(actual) - fromBits(String(expected)) + allOnes(size)) % allOnes(size);
      offsets.set(size, offsets.get(size) ?? offset);
      return offsets.get(size) === offset;
    };
    return whenEvery(isOffAsBefore)(observations) && [...offsets.values()].filter(Boolean).length > offsets.size / 2;
  },
};
