import type { Bits } from '../../reference/bits.js';
import {
  extractData,
  flipPosition,
  type HammingConventions,
  hammingEncode,
  hammingSyndrome,
} from '../../reference/hamming.js';
import { noise, noiseBits } from '../kit/noise.js';
import { range } from '../kit/patterns.js';
import { remembered } from '../kit/remembered.js';
import { ORDINARY } from '../kit/rubric-lines.js';
import type { Rubric, ScoringHints } from '../marking.js';
import type { BitsCase } from './cases.js';
import { dataBitsIn, describeCheckBits, describeSyndromes, flipTraits, sharedClues } from './clues.js';
import { coverageSurvey, syndromeSurvey } from './surveys.js';

type Edges = NonNullable<Rubric<BitsCase>['edges']>;

/** Six messages of each textbook length. They start with 1, so that they have no edge. */
export const textbookData = (): Bits[] =>
  range(4, 16).flatMap((length) => range(0, 5).map((turn) => `1${noiseBits(length - 1, 6 * length + turn)}`));

export function sizeEdges(dataBitsOf: (bits: Bits) => number): Edges {
  return [
    { id: 'tiny', title: 'Data of 1 to 3 bits', weight: 4, has: ([bits]) => dataBitsOf(bits) < 4 },
    { id: 'long-data', title: 'Data of more than 16 bits', weight: 8, has: ([bits]) => dataBitsOf(bits) > 16 },
  ];
}

export const LEADING_ZEROS: Edges[number] = {
  id: 'leading-zeros',
  title: 'An input or a result that starts with 0',
  weight: 10,
  has: ([bits], expected) => bits.startsWith('0') || (typeof expected === 'string' && expected.startsWith('0')),
};

/** `extra` is 1 for SECDED, whose word ends with an overall parity bit. */
export function encoderMarking(conventions: HammingConventions, extra: number = 0): ScoringHints<BitsCase> {
  const dataBitsOf = (data: Bits): number => data.length;
  return {
    rubric: {
      ordinary: [{ ...ORDINARY, weight: 78 }],
      edges: [LEADING_ZEROS, ...sizeEdges(dataBitsOf)],
      cases: () => textbookData().map((data) => [data]),
      quick: true,
    },
    clues: {
      ...sharedClues('the data', dataBitsOf),
      describe: describeCheckBits(conventions, extra),
      survey: (data) => coverageSurvey(data, conventions, extra),
    },
  };
}

function receiverMarking(conventions: HammingConventions, ownEdges: Edges): ScoringHints<BitsCase> {
  const syndromeOf = remembered((word: Bits) => hammingSyndrome(word, conventions));
  const dataBitsOf = (word: Bits): number => dataBitsIn(word.length);
  const { measures, traits } = sharedClues('the word', dataBitsOf);
  const isPastEnd = ([word]: BitsCase): boolean => syndromeOf(word) > word.length;
  return {
    rubric: {
      ordinary: [
        {
          id: 'clean',
          title: 'Ordinary words with no error',
          weight: 24,
          when: 'the word has no error',
          has: ([word]) => syndromeOf(word) === 0,
        },
        {
          id: 'one-flip',
          title: 'Ordinary words with one flipped bit',
          weight: ownEdges.length > 0 ? 47 : 57,
          when: 'the word has an error',
          has: ([word]) => syndromeOf(word) > 0,
        },
      ],
      edges: [
        {
          id: 'beyond-repair',
          title: 'Words whose syndrome is past the end',
          weight: 7,
          when: 'the syndrome is past the end of the word',
          has: isPastEnd,
        },
        ...ownEdges,
        ...sizeEdges(dataBitsOf),
      ],
      cases: () =>
        textbookData().flatMap((data, index): BitsCase[] => {
          const word = hammingEncode(data, conventions);
          return [[word], [flipPosition(word, 1 + (noise(index) % word.length), conventions)]];
        }),
      quick: true,
    },
    clues: {
      measures: [...measures, { subject: 'the syndrome', of: syndromeOf }],
      traits: [...traits, ...flipTraits((word) => [syndromeOf(word), word.length])],
    },
  };
}

export function syndromeMarking(conventions: HammingConventions): ScoringHints<BitsCase> {
  const { rubric, clues } = receiverMarking(conventions, []);
  return {
    rubric,
    clues: { ...clues, describe: describeSyndromes, survey: (word) => syndromeSurvey(word, conventions) },
  };
}

export function decoderMarking(conventions: HammingConventions): ScoringHints<BitsCase> {
  const dataStartsWithZero: Edges[number] = {
    ...LEADING_ZEROS,
    title: 'Data that starts with 0',
    has: (_, data) => typeof data === 'string' && data.startsWith('0'),
  };
  return {
    ...receiverMarking(conventions, [dataStartsWithZero]),
    builtOn: [
      {
        name: 'hammingSyndrome',
        argsFor: (word) => [word],
        resultFrom: ([word], syndrome) => {
          if (typeof syndrome !== 'number' || !Number.isInteger(syndrome) || syndrome < 0) return undefined;
          if (syndrome > word.length) return null;
          return extractData(syndrome === 0 ? word : flipPosition(word, syndrome, conventions), conventions);
        },
      },
    ],
  };
}
