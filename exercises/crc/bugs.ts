import { type Bits, reverseBits, zeros } from '../../reference/bits.js';
import { crcDividend, crcEncode, crcRemainder, remainderOf } from '../../reference/crc.js';
import { crcEncodeMistakes, crcRemainderMistakes, withoutLeadingZeros } from '../../reference/mistakes/crc.js';
import { carriedInto, type Mistake } from '../../reference/mistakes/mistake.js';
import type { KnownBug } from '../define.js';
import { anyVariant, distortion, onBits, whenEvery, withMembers, withVariants } from '../kit/bugs.js';
import { digitsMixedWithNumbers, resultInAnotherForm } from '../kit/form-bug.js';
import { BUFFER_SIZE, pythonDigitLimit, type Sizing, sizeBugs, worksAtOneSize } from '../kit/size-bugs.js';
import type { CrcCase } from './cases.js';
import {
  codedDivisionMistakes,
  keepingALeadingZero,
  ordinaryRemainders,
  stoppingWhenSmaller,
} from './division-bugs.js';
import { fixedCountOfZeros, paddingMistakes } from './padding-bugs.js';
import { comparingAsNumbers, lastStepAlwaysXors, subtractsUnderZero } from './zero-step.js';

export const sizing: Sizing<CrcCase> = {
  sizes: [
    (bits) => bits.length,
    (_, generator) => generator.length,
    (bits, generator) => bits.length + generator.length - 1,
  ],
  cut: (bits, generator) => [bits.slice(0, BUFFER_SIZE), generator],
};

const remainderIn32Bits = (data: Bits, generator: Bits): Bits =>
  remainderOf(crcDividend(data, generator).slice(-32), generator);

/** Makes a wrong division into a wrong remainder of the data. */
const ofData =
  (divide: (dividend: Bits, generator: Bits) => Bits) =>
  (data: Bits, generator: Bits): Bits =>
    divide(crcDividend(data, generator), generator);

/** Other results that code gets from the mistakes that the quiz names. */
const REMAINDER_VARIANTS: Readonly<Record<string, readonly Mistake<CrcCase, Bits>['run'][]>> = {
  'step-skipped-when-smaller': [comparingAsNumbers, ofData(stoppingWhenSmaller)],
  'subtraction-instead-of-xor': ordinaryRemainders.map(ofData),
  'remainder-too-long': [ofData(keepingALeadingZero)],
};

const ZERO_IN_FRONT =
  'The remainder has a 0 too many in front of it, as when the whole last window is kept. It has one bit fewer than the generator.';
const ZERO_AFTER_DATA =
  'There is an extra 0 between the data and the remainder. What follows the data has one bit fewer than the generator.';
const ONE_ZERO_TOO_MANY =
  "One zero too many is appended, or the division goes one step too far. The zeros are as many as the generator's degree, which is one less than its length.";

/** Mistakes that only code makes. Those that the quiz names too are in reference/mistakes/. */
const codingMistakes: readonly Mistake<CrcCase, Bits>[] = [
  ...paddingMistakes,
  ...carriedInto(codedDivisionMistakes, (wrong, data: Bits, generator: Bits) => ofData(wrong)(data, generator)),
  {
    id: 'short-data-not-divided',
    message:
      'Data shorter than the generator is not divided. With its zeros appended it is always long enough, so it needs no special case.',
    run: (data, generator) =>
      data.length < generator.length ? data.padStart(generator.length - 1, '0') : crcRemainder(data, generator),
  },
  {
    id: 'zero-remainder-mishandled',
    message: 'A remainder of zero loses its length. It is as many zeros as the degree, like any other remainder.',
    run: (data, generator) => crcRemainder(data, generator).replace(/^0+$/, '0'),
  },
  {
    id: 'remainder-padded-wrong-side',
    message: 'A short remainder is padded on the right, which changes its value. The missing zeros belong in front.',
    run: (data, generator) => withoutLeadingZeros(crcRemainder(data, generator)).padEnd(generator.length - 1, '0'),
  },
  {
    id: 'leading-zeros-stripped',
    message:
      'Leading zeros are stripped, and a zero remainder vanishes altogether. A remainder always has one bit fewer than the generator.',
    run: (data, generator) => crcRemainder(data, generator).replace(/^0+/, ''),
  },
];

function onlyOneDegree(run: KnownBug<CrcCase>['run']): KnownBug<CrcCase> {
  return {
    id: 'only-one-degree',
    message:
      "It works for generators of one length, and fails on most others. Look for a fixed number: the count of zeros, the width of each step and the remainder's length all follow from the generator that is given.",
    run,
    // Under the generator 11 a wrong method is often right.
    recognise: worksAtOneSize<CrcCase>((_, generator) => generator.length, 3),
  };
}

const remainderOfDegree3 = (data: Bits, generator: Bits): Bits =>
  crcRemainder(data, generator).padStart(3, '0').slice(-3);

/** The remainder of the data `1` is the generator without its first bit, which gives a built-in generator away. */
const usesOneGenerator: KnownBug<CrcCase>['resembles'] = (observations) => {
  const tail = observations.find(({ args: [data] }) => /^0*1$/.test(data))?.actual;
  if (typeof tail !== 'string' || !/^[01]*1$/.test(tail)) return false;
  return anyVariant<CrcCase>([(data) => crcRemainder(data, `1${tail}`)])(observations);
};

/** Code that pads with `if`, not `while`, puts back only one of the zeros. */
const lacksSomeLeadingZeros = whenEvery<CrcCase>(
  ({ actual, expected }) =>
    typeof actual === 'string' && actual !== '' && actual.padStart(String(expected).length, '0') === expected,
);

export const remainderBugs: readonly KnownBug<CrcCase>[] = [
  ...withMembers<CrcCase>(withVariants(crcRemainderMistakes, REMAINDER_VARIANTS), {
    'leading-zeros-dropped': { distort: onBits(withoutLeadingZeros), resembles: lacksSomeLeadingZeros },
    'output-reversed': { distort: onBits(reverseBits) },
    'remainder-too-long': { message: ZERO_IN_FRONT },
    'one-zero-too-many': { message: ONE_ZERO_TOO_MANY, misread: (data, generator) => [`${data}0`, generator] },
  }),
  ...withMembers<CrcCase>(codingMistakes, {
    'leading-zeros-stripped': { distort: onBits((remainder) => remainder.replace(/^0+/, '')) },
  }),
  ...[subtractsUnderZero, lastStepAlwaysXors, fixedCountOfZeros].map((bug) => bug((_, remainder) => remainder)),
  {
    id: 'generator-ignored',
    message: 'One generator is built in, and the one that is given is ignored. Divide by the argument.',
    run: (data) => crcRemainder(data, '1011'),
    resembles: usesOneGenerator,
  },
  {
    id: 'generator-last-bit-unused',
    message: "The generator's last bit is never XORed in. Check where the loop over its bits ends.",
    run: (data, generator) => crcRemainder(data, `${generator.slice(0, -1)}0`),
  },
  distortion<CrcCase>(
    'remainder-one-place-early',
    'The remainder is taken from one place too far left. It is the very last bits, as many as the degree.',
    crcRemainder,
    onBits((remainder) => `0${remainder.slice(0, -1)}`),
  ),
  {
    id: 'codeword-given',
    message: 'This is the whole codeword. Only the remainder is asked for.',
    run: crcEncode,
  },
  ...sizeBugs(crcRemainder, { ...sizing, overflowing: remainderIn32Bits }),
  onlyOneDegree(remainderOfDegree3),
  pythonDigitLimit<CrcCase>(crcRemainder),
  resultInAnotherForm<CrcCase>(crcRemainder),
  digitsMixedWithNumbers<CrcCase>(crcRemainder),
];

/** Changes the check bits of a codeword, and leaves its data alone. */
function onCheckBits(change: (remainder: Bits) => Bits): KnownBug<CrcCase>['distort'] {
  return (word, [data]) => (typeof word === 'string' ? data + change(word.slice(data.length)) : word);
}

const CODEWORD_VARIANTS = Object.fromEntries(
  Object.entries(REMAINDER_VARIANTS).map(([id, runs]) => [
    id,
    runs.map((run) => (data: Bits, generator: Bits) => data + run(data, generator)),
  ]),
);

export const encodeBugs: readonly KnownBug<CrcCase>[] = [
  ...withMembers<CrcCase>(withVariants(crcEncodeMistakes, CODEWORD_VARIANTS), {
    'one-zero-too-many': { message: ONE_ZERO_TOO_MANY },
    'remainder-too-long': { message: ZERO_AFTER_DATA },
    'leading-zeros-dropped': { distort: onCheckBits(withoutLeadingZeros) },
    'output-reversed': { distort: onCheckBits(reverseBits) },
  }),
  ...[subtractsUnderZero, lastStepAlwaysXors, fixedCountOfZeros].map((bug) =>
    bug((data, remainder) => data + remainder),
  ),
  ...carriedInto(codingMistakes, (wrong, data: Bits, generator: Bits) => data + wrong(data, generator)),
  distortion<CrcCase>(
    'data-zeros-dropped',
    "The data's leading zeros are dropped. The codeword starts with the data exactly as it was given.",
    crcEncode,
    onBits(withoutLeadingZeros),
  ),
  {
    id: 'data-overwritten',
    message:
      'The remainder is right, but the data before it has become zeros. The division clears the bits that it works on, so keep a copy.',
    run: (data, generator) => zeros(data.length) + crcRemainder(data, generator),
  },
  {
    id: 'remainder-not-filled-in',
    message: 'The appended zeros are still there. The remainder takes their place.',
    run: (data, generator) => data + zeros(generator.length - 1),
  },
  ...sizeBugs(crcEncode, { ...sizing, overflowing: (data, generator) => data + remainderIn32Bits(data, generator) }),
  onlyOneDegree((data, generator) => data + remainderOfDegree3(data, generator)),
  pythonDigitLimit<CrcCase>(crcEncode),
  resultInAnotherForm<CrcCase>(crcEncode),
  digitsMixedWithNumbers<CrcCase>(crcEncode),
];
