import { type Bits, reverseBits } from '../../reference/bits.js';
import {
  checkBitCount,
  extractData,
  flipPosition,
  type HammingConventions,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
  inPositionOrder,
  placeData,
} from '../../reference/hamming.js';
import {
  checkBitCountMistakes,
  type HammingMistake,
  hammingDecodeMistakes,
  hammingEncodeMistakes,
  hammingSyndromeMistakes,
  layoutUsed,
} from '../../reference/mistakes/hamming.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import type { KnownBug, Observation } from '../define.js';
import {
  COUNT_NOT_RESET,
  failing,
  leadingZerosDropped,
  onlyWhen,
  outputReversed,
  whenEvery,
  withMembers,
} from '../kit/bugs.js';
import { digitsMixedWithNumbers, nullInAnotherForm } from '../kit/form-bug.js';
import type { Returned } from '../signature.js';
import type { BitsCase } from './cases.js';
import { checkPositionsIn, groupEncoderMistakes, groupSyndromeMistakes, withChecksSet } from './check-bugs.js';
import { dataBitsIn } from './clues.js';
import { extractionBugs } from './extraction-bugs.js';
import { sharedBugs } from './shared-bugs.js';

/** The mistakes as they show under an assignment's conventions. Using its own layout is no mistake. */
export function under(
  conventions: HammingConventions,
  mistakes: readonly HammingMistake<Returned>[],
): KnownBug<BitsCase>[] {
  const wrong = mistakes.filter(({ id }) => id !== `${conventions.layout}-layout-used`);
  return carriedInto(wrong, (run, bits: Bits) => run(bits, conventions));
}

/** The checks' verdicts, as the bits of a syndrome, if each count starts from the one before it. */
function runningXor(syndrome: number, length: number): number {
  let result = syndrome;
  for (let check = 2; check <= length; check *= 2) if (result & (check / 2)) result ^= check;
  return result;
}

/** Every way to build the word wrongly, on paper or in code. */
export const encoderMistakes: readonly HammingMistake<Bits>[] = [
  ...hammingEncodeMistakes,
  layoutUsed('reversed', hammingEncode),
  {
    id: 'no-check-bit-count-for-tiny-data',
    message:
      'Only the shortest data fails, of 1 to 3 bits. Check that nothing assumes fewer check bits than data bits, such as the search for r: one data bit needs two.',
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
          'An index goes out of range, but never in a word of 7, 15 or 31 bits. Other words end before the next power of two, so each loop must stop where the word does.',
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

export function syndromeBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  const right = (word: Bits): number => hammingSyndrome(word, conventions);
  const withoutHighestCheck = (word: Bits): number => right(word) % 2 ** Math.floor(Math.log2(word.length));
  return [
    // A syndrome does not depend on the data's order, so it can't tell the two right-hand layouts apart.
    ...under(conventions, hammingSyndromeMistakes).filter(({ id }) => !id.endsWith('-layout-used')),
    ...under(conventions, groupSyndromeMistakes),
    {
      id: 'other-layout-used',
      message:
        'This is right for another convention, with position 1 at the other end of the word. Books differ: use the layout that is asked for.',
      run: (word) => right(reverseBits(word)),
    },
    {
      id: 'syndrome-read-as-decimal',
      message: "The syndrome's bits are read as a decimal number: 110 for position 6. They are binary.",
      run: (word) => Number(right(word).toString(2)),
    },
    {
      id: 'corrected-from-wrong-end',
      message:
        'The error is counted off from the wrong end of the word. The syndrome is the position already, wherever the layout puts position 1.',
      run: (word) => right(word) && word.length + 1 - right(word),
      resembles: whenEvery(
        ({ args: [word], actual, expected }) => expected === 0 || actual === word.length + 1 - Number(expected),
      ),
    },
    {
      ...COUNT_NOT_RESET,
      run: (word) => runningXor(right(word), word.length),
    },
    {
      id: 'check-bit-not-counted',
      message:
        'Each check leaves out its own check bit. The receiver counts the whole group, or compares the rest with that bit.',
      run: (word) => right(placeData(extractData(word, conventions), conventions)),
    },
    {
      id: 'checks-numbered-in-order',
      message: 'The failing checks are added up as 1, 2, 3, 4 and so on. Each counts as its position: 1, 2, 4, 8.',
      run: (word) => checkPositionsIn(right(word)).reduce((sum, position) => sum + Math.log2(position) + 1, 0),
    },
    {
      id: 'highest-check-skipped',
      message:
        'The highest check is left out, at some lengths or at all. There is one for every power of two up to the length of the word.',
      run: withoutHighestCheck,
      resembles: (seen) =>
        whenEvery<BitsCase>(({ args: [word], actual, right }) => right || actual === withoutHighestCheck(word))(seen) &&
        seen.some(({ args: [word], right }) => !right && word.length < 16),
    },
    {
      id: 'syndrome-past-end-hidden',
      message: 'A syndrome past the end of the word is given as 0, which means clean. Return it as it is.',
      run: (word) => (right(word) > word.length ? 0 : right(word)),
    },
    ...sharedBugs(right, (word) => dataBitsIn(word.length)),
  ];
}

/** What `data-taken-before-correcting` says of code, in which the flip may be there but have no effect. */
export const NEVER_CORRECTED =
  'No flipped data bit is ever corrected: the data comes back as it arrived. Flip the bit that the syndrome names, check that the flip is kept, and take the data from the corrected word.';

/** Bugs in the data that a decoder returns. `extra` counts the bits after the Hamming word. */
export function decodedDataBugs(
  conventions: HammingConventions,
  right: (word: Bits) => Bits | null,
  extra: number = 0,
): KnownBug<BitsCase>[] {
  return [
    leadingZerosDropped<BitsCase>(right),
    nullInAnotherForm<BitsCase>(right),
    digitsMixedWithNumbers<BitsCase>(right),
    outputReversed<BitsCase>(right),
    ...extractionBugs(conventions, right),
    ...sharedBugs(right, (word) => dataBitsIn(word.length - extra)),
  ];
}

const failsPastEnd = onlyWhen<BitsCase>(({ expected }) => expected === null, 0.9);
const anyFault = (seen: readonly Observation[]): boolean => seen.some(({ right, fault }) => !right && fault);

const anyBits = (seen: readonly Observation[]): boolean =>
  seen.some(({ right, actual }) => !right && typeof actual === 'string' && /^[01]/.test(actual));

export function decoderBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  const right = (word: Bits): Bits | null => hammingDecode(word, conventions);
  const settingTo = (bit: string) => (word: Bits) => {
    const damaged = inPositionOrder(word, conventions.layout)[hammingSyndrome(word, conventions) - 1];
    return damaged === bit ? extractData(word, conventions) : right(word);
  };
  return [
    ...withMembers(under(conventions, [...hammingDecodeMistakes, layoutUsed('reversed', hammingDecode)]), {
      'data-taken-before-correcting': { message: NEVER_CORRECTED },
      // For an error in the last position, the index is past the end, and programs differ in what they do then.
      'syndrome-used-as-index': {
        resembles: (seen) =>
          whenEvery<BitsCase>(({ args: [word], actual }) => {
            const syndrome = hammingSyndrome(word, conventions);
            return (
              actual === extractData(syndrome === 0 ? word : flipPosition(word, syndrome + 1, conventions), conventions)
            );
          })(seen.filter(({ args: [word] }) => hammingSyndrome(word, conventions) < word.length)),
      },
      'syndrome-past-end-ignored': { resembles: (seen) => failsPastEnd(seen) && !anyFault(seen) && anyBits(seen) },
    }),
    {
      id: 'last-position-rejected',
      message:
        "An error in the last position is taken to be past the end. A syndrome equal to the word's length is still inside the word.",
      run: (word) => (hammingSyndrome(word, conventions) === word.length ? null : right(word)),
    },
    {
      id: 'syndrome-past-end-crashes',
      message:
        'It crashes or hangs when the syndrome is past the end of the word. There is no such position to flip: test for that first, and return null.',
      run: (word) => right(word) ?? failing('no such position'),
      resembles: (seen) => failsPastEnd(seen) && anyFault(seen),
    },
    {
      id: 'clean-word-changed',
      message:
        'The last position is flipped in a word that has no error, as an index of -1 does in Python. A syndrome of 0 means flip nothing.',
      run: (word) =>
        hammingSyndrome(word, conventions) === 0
          ? extractData(flipPosition(word, word.length, conventions), conventions)
          : right(word),
    },
    {
      id: 'bit-set-not-flipped',
      message:
        'The bit to correct is always set to one value, so only flips the other way are mended. Check how it is flipped, and any test of its old value: a character is not a number, and Java compares strings with `equals`.',
      run: settingTo('0'),
      variants: [settingTo('1')],
    },
    ...decodedDataBugs(conventions, right),
  ];
}
