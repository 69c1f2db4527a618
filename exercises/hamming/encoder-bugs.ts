import type { Bits } from '../../reference/bits.js';
import {
  checkBitCount,
  type HammingConventions,
  hammingEncode,
  hammingSyndrome,
  inPositionOrder,
} from '../../reference/hamming.js';
import {
  checkBitCountMistakes,
  type HammingMistake,
  hammingEncodeMistakes,
  layoutUsed,
} from '../../reference/mistakes/hamming.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import type { KnownBug, Observation } from '../define.js';
import { COUNT_NOT_RESET, failing, leadingZerosDropped, onlyWhen, whenEvery, withMembers } from '../kit/bugs.js';
import { digitsMixedWithNumbers } from '../kit/form-bug.js';
import type { BitsCase } from './cases.js';
import { groupEncoderMistakes, runningXor, withChecksSet } from './check-bugs.js';
import { sharedBugs, under } from './shared-bugs.js';

/** Every way to build the word wrongly, on paper or in code. */
export const encoderMistakes: readonly HammingMistake<Bits>[] = [
  ...hammingEncodeMistakes,
  layoutUsed('reversed', hammingEncode),
  {
    id: 'no-check-bit-count-for-tiny-data',
    message:
      'The shortest data fails, of 1 to 3 bits. Check that nothing assumes fewer check bits than data bits, such as the search for r: one data bit needs two.',
    run: (data, conventions) => (data.length <= 3 ? failing('no r was found') : hammingEncode(data, conventions)),
  },
  {
    id: 'last-group-overruns',
    message:
      'A parity group runs past the end of the word. Only at lengths such as 7 and 15 is the last run of each group whole; otherwise it stops where the word does.',
    run: (data, conventions) => {
      const word = hammingEncode(data, conventions);
      return word.length & (word.length + 1) ? failing('read past the end') : word;
    },
  },
  ...carriedInto(
    checkBitCountMistakes.filter(({ id }) => id === 'check-bits-not-counted'),
    (count, data: Bits, conventions: HammingConventions) =>
      hammingEncode(data, conventions).slice(0, data.length + count(data.length)),
  ),
  {
    ...COUNT_NOT_RESET,
    run: (data, conventions) =>
      withChecksSet(data, (blank) => runningXor(hammingSyndrome(blank, conventions), blank.length), conventions),
  },
  ...groupEncoderMistakes,
  {
    id: 'check-bit-count-wrong',
    message:
      'The word is too long or too short for some lengths of data, and right for the rest. The count of check bits is the least r for which 2^r reaches m + r + 1.',
    // It asks only that 2^r reach m + r, which is one short for 5, 12 and 27 data bits.
    run: (data, conventions) => {
      const word = hammingEncode(data, conventions);
      return checkBitCount(data.length) > checkBitCount(Math.max(1, data.length - 1)) ? word.slice(0, -1) : word;
    },
  },
  {
    id: 'one-check-bit-too-many',
    message:
      'There is a check bit too many when the word is exactly full, as with 4 or 11 data bits. 2^r may equal m + r + 1; it need not exceed it.',
    run: (data, conventions) => {
      const word = inPositionOrder(hammingEncode(data, conventions), conventions.layout);
      const isFull = checkBitCount(data.length + 1) > checkBitCount(data.length);
      const spare = conventions.parity === 'even' ? '0' : '1';
      return inPositionOrder(isFull ? word + spare : word, conventions.layout);
    },
  },
];

/** A rule is needed, since data of 1 to 3 bits gives rubbish in some programs and throws in others. */
const failsOnTinyData = onlyWhen<BitsCase>(({ args: [data] }) => data.length <= 3, 0.75);

/** Solving 2^r ≥ m + 1 gives too few check bits for 1 to 3, 5 to 7 and 12 to 15 data bits, and so on. */
const failsWhenShortOfChecks = onlyWhen<BitsCase>(
  ({ args: [{ length }] }) => length.toString(2).length < checkBitCount(length),
  0.9,
);

/** Index errors, only in words that are not 7, 15, 31… bits long. In C some such reads go unnoticed, so 30% is enough. */
const faultsUnlessFull: KnownBug<BitsCase>['resembles'] = (observations) =>
  observations.every(({ right, fault = '' }) => right || /index|bounds|range|memory error/i.test(fault)) &&
  observations.some(({ args: [data], right }) => !right && data.length >= 5 && data.length <= 10) &&
  observations.some(({ args: [data] }) => data.length === 11) &&
  !failsWhenShortOfChecks(observations) &&
  onlyWhen<BitsCase>(
    ({ args: [{ length }] }) => checkBitCount(length + 1) === checkBitCount(length),
    0.3,
  )(observations);

/** At each length of data, either every word is right or every word is a bit or two too long or short. */
const hasWrongLengths: KnownBug<BitsCase>['resembles'] = (observations) => {
  const gapOf = ({ actual, expected }: Observation): number =>
    typeof actual === 'string' ? actual.length - String(expected).length : Number.NaN;
  const lengthsOf = (isRight: boolean): number[] =>
    observations.flatMap(({ args: [data], right }) => (right === isRight ? [data.length] : []));
  const [good, bad] = [new Set(lengthsOf(true)), lengthsOf(false)];
  const firstBad = Math.min(...bad.filter((length) => length > 3));
  return (
    whenEvery<BitsCase>((each) => each.right || [1, 2].includes(Math.abs(gapOf(each))))(observations) &&
    !bad.some((length) => good.has(length)) &&
    // A longer length that works rules out a size limit.
    [...good].some((length) => length > firstBad) &&
    !failsWhenShortOfChecks(observations)
  );
};

/** Any result that starts with the data matches, since such programs differ in what their check bits cover. */
const startsWithItsData = whenEvery<BitsCase>(
  ({ args: [data], actual }) => typeof actual === 'string' && actual.length > data.length && actual.startsWith(data),
);

export function encoderBugs(
  conventions: HammingConventions,
  right: (data: Bits) => Bits,
  mistakes: readonly HammingMistake<Bits>[],
): KnownBug<BitsCase>[] {
  return [
    ...withMembers(under(conventions, mistakes), {
      'no-check-bit-count-for-tiny-data': { recognise: failsOnTinyData },
      'check-bits-not-counted': {
        resembles: failsWhenShortOfChecks,
        symptom:
          'It fails at lengths such as 2, 3, 5 to 7 and 12 to 15 data bits, which need one more check bit than 2^r ≥ m + 1 gives. Check the count of check bits: 2^r must reach m + r + 1.',
      },
      'check-bit-count-wrong': { resembles: hasWrongLengths },
      'check-bits-appended': { resembles: startsWithItsData },
      'last-group-overruns': {
        resembles: faultsUnlessFull,
        symptom:
          'An index goes out of range in words that are not 7, 15 or 31 bits long. Such words end before the next power of two, so each loop must stop where the word does.',
      },
    }),
    {
      id: 'count-not-reduced',
      message: 'A check bit is the count of ones itself, so digits such as 2 appear. It is that count modulo 2.',
      run: (data) => right(data).replace(/^0(?=.*1)/, '2'),
      recognise: whenEvery<BitsCase>(
        ({ actual, expected }) =>
          typeof actual === 'string' &&
          (actual.length > String(expected).length
            ? /[2-9]/.test(actual.replace(/4[89]/g, ''))
            : actual.replace(/\d/g, (digit) => String(Number(digit) % 2)) === expected),
      ),
    },
    leadingZerosDropped<BitsCase>(right),
    digitsMixedWithNumbers<BitsCase>(right),
    ...sharedBugs(right, (data) => data.length),
  ];
}
