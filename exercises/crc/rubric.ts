import { type Bits, isAllZeros, isBits, weight } from '../../reference/bits.js';
import { crcEncode, crcRemainder, remainderOf } from '../../reference/crc.js';
import { noiseGenerator } from '../kit/generators.js';
import { noise, noiseBits } from '../kit/noise.js';
import { flipped, range } from '../kit/patterns.js';
import { ORDINARY, VERDICT_LINES } from '../kit/rubric-lines.js';
import type { Measure, Rubric, ScoringHints, Trait, WrongResult } from '../marking.js';
import type { CrcCase } from './cases.js';
import { leadingBits } from './zero-step.js';

type DataOf = (args: CrcCase) => Bits;

const sentData: DataOf = ([data]) => data;
const receivedData: DataOf = ([word, generator]) => word.slice(0, 1 - generator.length);

/** Four messages of each textbook length, under generators of degree 2 to 8. */
function textbookMessages(): CrcCase[] {
  return range(4, 24).flatMap((length) =>
    range(0, 3).map((turn): CrcCase => {
      const salt = 4 * length + turn;
      return [`1${noiseBits(length - 1, salt)}`, noiseGenerator(2 + (salt % Math.min(7, length - 2)), salt)];
    }),
  );
}

/** Sizes that lab sheets never ask for come to less than a fifth of the marks. */
function sizeEdges(dataOf: DataOf): NonNullable<Rubric<CrcCase>['edges']> {
  return [
    {
      id: 'short-data',
      title: 'Data shorter than the generator',
      weight: 10,
      when: 'the data is shorter than the generator',
      has: (args) => dataOf(args).length < args[1].length,
    },
    {
      id: 'tiny',
      title: 'Data of 1 to 3 bits, or the generator 11',
      weight: 4,
      has: (args) => dataOf(args).length < 4 || args[1].length === 2,
    },
    { id: 'long-data', title: 'Data of more than 24 bits', weight: 8, has: (args) => dataOf(args).length > 24 },
    { id: 'wide-generator', title: 'Generators of degree 9 and over', weight: 6, has: (args) => args[1].length > 9 },
  ];
}

const generatorBits: Measure<CrcCase> = { subject: 'the generator', unit: 'bit', of: (_, bits) => bits.length };
const dataBits = (dataOf: DataOf): Measure<CrcCase> => ({
  subject: 'the data',
  unit: 'bit',
  of: (...args) => dataOf(args).length,
});

const generatorTraits: Trait<CrcCase>[] = [
  { when: 'the generator is 11', has: ([, generator]) => generator === '11' },
  { when: 'the generator has a 0 in it', has: ([, generator]) => generator.includes('0') },
];

function sender(remainderIn: (result: Bits, data: Bits) => Bits): Required<Omit<ScoringHints<CrcCase>, 'builtOn'>> {
  const remainderIs = (when: string, test: (remainder: Bits) => boolean): Trait<CrcCase> => ({
    when,
    has: ([data], expected) => test(remainderIn(String(expected), data)),
  });
  const padded = remainderIs('the right remainder starts with 0', (remainder) => remainder.startsWith('0'));
  return {
    rubric: {
      ordinary: [{ ...ORDINARY, weight: 62 }],
      edges: [
        {
          id: 'leading-zeros',
          title: 'Data or a remainder that starts with 0',
          weight: 10,
          has: (args, expected) => args[0].startsWith('0') || padded.has(args, expected),
        },
        ...sizeEdges(sentData),
      ],
      cases: textbookMessages,
      quick: true,
    },
    clues: {
      measures: [
        dataBits(sentData),
        generatorBits,
        { subject: 'the data with its zeros', unit: 'bit', of: (data, { length }) => data.length + length - 1 },
      ],
      traits: [
        { when: 'the data is all zeros', has: ([data]) => isAllZeros(data) },
        { when: 'the data starts with 0', has: ([data]) => data.startsWith('0') },
        { when: 'the data starts with 1', has: ([data]) => data.startsWith('1') },
        { when: 'the data ends with 0', has: ([data]) => data.endsWith('0') },
        { when: 'the data ends with 1', has: ([data]) => data.endsWith('1') },
        { when: 'the data is not a whole number of bytes', has: ([data]) => data.length % 8 !== 0 },
        { when: 'the data has two zeros running', has: ([data]) => data.includes('00') },
        { when: 'the data is as long as the generator', has: ([data, generator]) => data.length === generator.length },
        remainderIs('the right remainder is all zeros', isAllZeros),
        padded,
        { when: 'some step of the division starts with 0', has: (args) => leadingBits(...args).includes('0') },
        { when: 'two steps running start with 0', has: (args) => leadingBits(...args).includes('00') },
        { when: 'the last step of the division starts with 0', has: (args) => leadingBits(...args).endsWith('0') },
        { when: 'the last step of the division starts with 1', has: (args) => leadingBits(...args).endsWith('1') },
        ...generatorTraits,
      ],
    },
  };
}

export const remainderMarking: ScoringHints<CrcCase> = sender((remainder) => remainder);

function describeCodewords(wrong: readonly WrongResult<CrcCase>[]): string | undefined {
  const keepsData = wrong.every(({ args: [data], actual }) => typeof actual === 'string' && actual.startsWith(data));
  return keepsData ? 'The data is in place, and the check bits after it are wrong.' : undefined;
}

const encoder = sender((codeword, data) => codeword.slice(data.length));

export const encodeMarking: ScoringHints<CrcCase> = {
  rubric: encoder.rubric,
  clues: { ...encoder.clues, describe: describeCodewords },
  builtOn: [
    {
      name: 'crcRemainder',
      argsFor: (...args) => args,
      resultFrom: ([data], remainder) => (typeof remainder === 'string' ? data + remainder : undefined),
    },
  ],
};

/** Kinds of remainder that a careless test for "all zeros" lets through. */
const remainderTraits = Object.entries<(ones: number) => boolean>({
  'has a single 1': (ones) => ones === 1,
  'has several ones': (ones) => ones > 1,
  'has an even count of ones, and is not zero': (ones) => ones > 0 && ones % 2 === 0,
}).map(
  ([what, test]): Trait<CrcCase> => ({
    when: `the word's remainder ${what}`,
    has: (args) => test(weight(remainderOf(...args))),
  }),
);

export const checkMarking: ScoringHints<CrcCase> = {
  rubric: {
    ordinary: VERDICT_LINES.map((line) => ({ ...line, weight: 32 })),
    edges: [
      {
        id: 'leading-zeros',
        title: 'Words that start with 0',
        weight: 8,
        when: 'the word starts with 0',
        has: ([word]) => word.startsWith('0'),
      },
      ...sizeEdges(receivedData),
    ],
    cases: () =>
      textbookMessages().flatMap(([data, generator], index): CrcCase[] => {
        const word = crcEncode(data, generator);
        return [word, flipped(word, 1 + (noise(index) % (word.length - 1)))].map((bits) => [bits, generator]);
      }),
    quick: true,
  },
  clues: {
    measures: [{ subject: 'the word', unit: 'bit', of: (word) => word.length }, generatorBits, dataBits(receivedData)],
    traits: [
      { when: 'the word is all zeros', has: ([word]) => isAllZeros(word) },
      { when: 'the word starts with 1', has: ([word]) => word.startsWith('1') },
      { when: 'the word ends with 0', has: ([word]) => word.endsWith('0') },
      { when: 'the word ends with 1', has: ([word]) => word.endsWith('1') },
      {
        when: "the data's remainder starts with 0",
        has: (args) => crcRemainder(receivedData(args), args[1]).startsWith('0'),
      },
      ...remainderTraits,
      ...generatorTraits,
    ],
  },
  builtOn: [
    {
      name: 'crcRemainder',
      argsFor: (...args) => [receivedData(args), args[1]],
      resultFrom: ([word, generator], remainder) => remainder === word.slice(1 - generator.length),
      sentWith: (args, remainder) =>
        typeof remainder === 'string' && isBits(remainder) && remainder.length === args[1].length - 1
          ? [receivedData(args) + remainder, args[1]]
          : undefined,
    },
    {
      name: 'crcRemainder',
      argsFor: (...args) => args,
      resultFrom: (_, remainder) => typeof remainder === 'string' && !remainder.includes('1'),
    },
  ],
};
