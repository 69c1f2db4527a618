import { type Bits, flipBit, fromBits, isAllZeros, isBits } from '../../reference/bits.js';
import { allOnes } from '../../reference/checksum.js';
import { type Sum, wordChecksum, wordsOf } from '../../reference/word-checksum.js';
import { noise, noiseBits } from '../kit/noise.js';
import { range } from '../kit/patterns.js';
import { ORDINARY, VERDICT_LINES } from '../kit/rubric-lines.js';
import type { Clues, Rubric, ScoringHints } from '../marking.js';
import type { WordCase } from './cases.js';

type Edges = NonNullable<Rubric<WordCase>['edges']>;

/** Four messages of each textbook shape: 2 to 6 words of 4 to 8 bits. */
const textbookData = (): WordCase[] =>
  range(0, 99).map((salt) => {
    const [count, wordBits] = [2 + (salt % 5), 4 + (Math.floor(salt / 5) % 5)];
    return [noiseBits(count * wordBits, 900 + salt), wordBits];
  });

/** `dataOf` takes the checksum off a received word. */
function shared(sum: Sum, dataOf: (args: WordCase) => Bits): { edges: Edges; clues: Clues<WordCase> } {
  const countOf = (args: WordCase): number => dataOf(args).length / args[1];
  const totalOf = (args: WordCase): bigint => wordsOf(dataOf(args), args[1]).reduce((total, word) => total + word, 0n);
  const carriesOf = (args: WordCase): bigint => totalOf(args) >> BigInt(args[1]);
  const checksumOf = (args: WordCase): Bits => wordChecksum(dataOf(args), args[1], sum);
  const secondCarry: Edges[number] = {
    id: 'second-carry',
    title: 'A carry that carries again when it is added back',
    weight: 7,
    when: 'adding the carry back in carries again',
    has: (args) => (totalOf(args) & allOnes(args[1])) + carriesOf(args) > allOnes(args[1]),
  };
  return {
    edges: [
      ...(sum === 'ones-complement' ? [secondCarry] : []),
      {
        id: 'zero-sum',
        title: 'A checksum of all zeros or all ones',
        weight: 5,
        when: 'the right checksum is all zeros or all ones',
        has: (args) => /^(0+|1+)$/.test(checksumOf(args)),
      },
      {
        id: 'tiny',
        title: 'One word, or words of under 4 bits',
        weight: 4,
        has: (args) => countOf(args) < 2 || args[1] < 4,
      },
      { id: 'many-words', title: 'More than 6 words', weight: 7, has: (args) => countOf(args) > 6 },
      { id: 'wide-words', title: 'Words of more than 8 bits', weight: 6, has: ([, wordBits]) => wordBits > 8 },
    ],
    clues: {
      measures: [
        { subject: 'the data', unit: 'word', of: (...args) => countOf(args) },
        { subject: 'the word size', of: (_, wordBits) => wordBits },
        { subject: 'the data', unit: 'bit', of: (...args) => dataOf(args).length },
      ],
      traits: [
        {
          when: 'some column carries',
          has: (args) => totalOf(args) !== fromBits(wordChecksum(dataOf(args), args[1], 'xor')),
        },
        { when: 'the sum carries out of the top bit', has: (args) => carriesOf(args) > 0n },
        { when: 'the sum carries out of the top bit more than once', has: (args) => carriesOf(args) > 1n },
        { when: 'the sum does not carry out of the top bit', has: (args) => carriesOf(args) === 0n },
        { when: 'the right checksum starts with 0', has: (args) => checksumOf(args).startsWith('0') },
        { when: 'the right checksum starts with 1', has: (args) => checksumOf(args).startsWith('1') },
        { when: 'the data is all zeros', has: (args) => isAllZeros(dataOf(args)) },
        { when: 'two words are the same', has: (args) => new Set(wordsOf(dataOf(args), args[1])).size < countOf(args) },
        { when: 'the data starts with 0', has: ([bits]) => bits.startsWith('0') },
        { when: 'the count of words is odd', has: (args) => countOf(args) % 2 === 1 },
      ],
    },
  };
}

export function senderMarking(sum: Sum): ScoringHints<WordCase> {
  const { edges, clues } = shared(sum, ([data]) => data);
  return { rubric: { ordinary: [{ ...ORDINARY, weight: 71 }], edges, cases: textbookData, quick: true }, clues };
}

export function receiverMarking(sum: Sum): ScoringHints<WordCase> {
  const dataOf = ([word, wordBits]: WordCase): Bits => word.slice(0, -wordBits);
  const { edges, clues } = shared(sum, dataOf);
  const cases = (): WordCase[] =>
    textbookData().flatMap(([data, wordBits], index) => {
      const word = data + wordChecksum(data, wordBits, sum);
      return [word, flipBit(word, noise(index) % word.length)].map((bits): WordCase => [bits, wordBits]);
    });
  return {
    rubric: { ordinary: VERDICT_LINES.map((line) => ({ ...line, weight: 35.5 })), edges, cases, quick: true },
    clues,
    builtOn: [
      {
        name: 'wordChecksum',
        argsFor: (...args) => [dataOf(args), args[1]],
        resultFrom: ([word, wordBits], given) => given === word.slice(-wordBits),
        sentWith: (args, given) =>
          typeof given === 'string' && isBits(given) ? [dataOf(args) + given, args[1]] : undefined,
      },
      {
        name: 'wordChecksum',
        argsFor: (...args) => args,
        resultFrom: (_, given) => typeof given === 'string' && !given.includes('1'),
      },
    ],
  };
}
