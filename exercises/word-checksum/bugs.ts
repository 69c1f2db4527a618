import { type Bits, fromBits, invertBits, isAllZeros, toBits, weight } from '../../reference/bits.js';
import { allOnes } from '../../reference/checksum.js';
import { checksumMistakes } from '../../reference/mistakes/checksum.js';
import { withoutLeadingZeros } from '../../reference/mistakes/crc.js';
import { carriedInto, type Mistake } from '../../reference/mistakes/mistake.js';
import { checksumOfWords, type Sum, wordChecksum, wordChecksumCheck, wordsOf } from '../../reference/word-checksum.js';
import type { KnownBug } from '../define.js';
import {
  CHECKSUM_NOT_ADDED,
  constantVerdicts,
  EXPECTS_PLAIN_SUM,
  failing,
  leadingZerosDropped,
  onBits,
  outputReversed,
  SECOND_CARRY,
  verdictInverted,
  withMembers,
} from '../kit/bugs.js';
import { digitsMixedWithNumbers, resultInAnotherForm } from '../kit/form-bug.js';
import { acceptsAtOneSize, type Sizing, sizeBugs, worksAtOneSize } from '../kit/size-bugs.js';
import {
  adderMistakes,
  carryBugs,
  foldingOnce,
  keepingSecondCarry,
  onSecondCarry,
  startsAboveZero,
  type WordMistake,
} from './carry-bugs.js';
import type { WordCase } from './cases.js';

const BUFFER_WORDS = 10;

function otherSums(sum: Exclude<Sum, 'ones-complement'>): WordMistake[] {
  const finished = (total: bigint, wordBits: number): bigint => checksumOfWords([total], wordBits, sum);
  const taking =
    (other: Sum): WordMistake['run'] =>
    (words, wordBits) =>
      checksumOfWords(words, wordBits, other);
  const shared: WordMistake[] = [
    {
      id: 'last-word-ignored',
      message: 'The last word is left out. Every word counts.',
      run: (words, wordBits) => checksumOfWords(words.slice(0, -1), wordBits, sum),
    },
    {
      id: 'ones-complement-used',
      message:
        "This is the ones' complement checksum, with carries wrapped round and the bits flipped. Another is asked for.",
      run: taking('ones-complement'),
    },
    {
      id: 'result-inverted',
      message: 'Every bit of the checksum is flipped. This kind of checksum has no such step.',
      run: (words, wordBits) => checksumOfWords(words, wordBits, sum) ^ allOnes(wordBits),
    },
  ];
  if (sum === 'xor') {
    const message = 'The words are added, not XORed. Each column stands alone, and nothing carries.';
    return [...shared, { id: 'sum-instead-of-xor', message, run: taking('plain') }];
  }
  const adding: WordMistake[] = [
    {
      id: 'carry-wrapped',
      message: 'A carry out of the top bit is added back in. In this checksum it is dropped.',
      run: (words, wordBits) => finished(taking('ones-complement')(words, wordBits) ^ allOnes(wordBits), wordBits),
    },
    {
      id: 'xor-instead-of-sum',
      message: 'The words are XORed, not added. A checksum is real addition, with carries from column to column.',
      run: (words, wordBits) => finished(taking('xor')(words, wordBits), wordBits),
    },
  ];
  if (sum === 'plain') {
    const message = "The two's complement of the sum is taken. Here the sum is sent as it is.";
    return [...shared, ...adding, { id: 'twos-complement', message, run: taking('twos-complement') }];
  }
  return [
    ...shared,
    ...adding,
    {
      id: 'sum-not-complemented',
      message: 'This is the sum, not the checksum. The last step negates it.',
      run: taking('plain'),
    },
    {
      id: 'one-not-added',
      message: "The sum's bits are flipped, but 1 is not added. A two's complement takes both steps.",
      run: (words, wordBits) => taking('plain')(words, wordBits) ^ allOnes(wordBits),
    },
  ];
}

/** Wrong ways to work the checksum out. Each shows in the receiver too. */
function senderMistakes(sum: Sum): Mistake<WordCase, Bits>[] {
  const usingFirst =
    (count: number): WordMistake['run'] =>
    (words, wordBits) =>
      checksumOfWords(words.slice(0, count), wordBits, sum);
  const mistakes: WordMistake[] = [
    ...(sum === 'ones-complement' ? checksumMistakes : otherSums(sum)),
    {
      id: 'first-word-ignored',
      message: 'The first word is left out. Check where the loop starts, and what the total starts from.',
      run: (words, wordBits) => checksumOfWords(words.slice(1), wordBits, sum),
    },
    {
      id: 'first-word-added-twice',
      message: 'The first word is counted twice. If the total starts as the first word, the loop starts at the second.',
      run: (words, wordBits) => checksumOfWords([...words.slice(0, 1), ...words], wordBits, sum),
    },
    {
      id: 'only-two-words-added',
      message: 'Only the first two words are used. The data may have any number of them.',
      run: usingFirst(2),
    },
    {
      id: 'only-first-words-added',
      message:
        'Only the first few words are used, and any after those are left out. The data may have any number of them.',
      run: usingFirst(4),
      variants: [usingFirst(3), usingFirst(5)],
    },
    ...(sum === 'ones-complement' ? adderMistakes : []),
  ];
  return carriedInto(mistakes, (wrong, data: Bits, size: number) => toBits(wrong(wordsOf(data, size), size), size));
}

const sizes: Sizing<WordCase>['sizes'] = [(bits, size) => bits.length / size, (bits) => bits.length, (_, size) => size];

const ONLY_ONE_WORD_SIZE = {
  id: 'only-one-word-size',
  message:
    'It works for words of one size, and fails on most others. Take the size, and the mask that goes with it, from wordBits.',
};

function onlyOneWordSize(run: KnownBug<WordCase>['run']): KnownBug<WordCase> {
  return {
    ...ONLY_ONE_WORD_SIZE,
    run,
    // With words of 2 or 3 bits, a wrong method is often right.
    recognise: worksAtOneSize<WordCase>((_, size) => size, 4),
  };
}

export function senderBugs(sum: Sum): KnownBug<WordCase>[] {
  const right = (data: Bits, size: number): Bits => wordChecksum(data, size, sum);
  const zeroAsOnes: KnownBug<WordCase> = {
    id: 'zero-given-as-all-ones',
    message:
      'A checksum of all zeros comes out as all ones. A sum of all ones has no carry to wrap, and flips to zeros.',
    run: (data, size) => (isAllZeros(right(data, size)) ? toBits(allOnes(size), size) : right(data, size)),
  };
  return [
    ...withMembers<WordCase>(senderMistakes(sum), {
      'sum-not-complemented': { distort: sum === 'ones-complement' ? onBits(invertBits) : undefined },
      'carry-folded-once': { variants: [keepingSecondCarry], resembles: onSecondCarry, symptom: SECOND_CARRY },
      'only-first-words-added': { misread: (data, size) => [data.slice(0, 4 * size), size] },
    }),
    ...(sum === 'ones-complement' ? [zeroAsOnes, ...carryBugs, startsAboveZero] : []),
    onlyOneWordSize((data, size) => right(data, size).padStart(8, '0').slice(-8)),
    {
      id: 'only-one-word-count',
      message:
        'It works for one count of words, and for few others if any. Work the count out from the length of the data, and check where each word starts and ends.',
      run: (data, size) => (data.length === 4 * size ? right(data, size) : failing('not four words')),
      variants: [
        (data, size) => (data.length < 4 * size ? failing('too few words') : right(data.slice(0, 4 * size), size)),
      ],
      // With one word nothing is added, so a faulty addition is right there too.
      resembles: worksAtOneSize<WordCase>((data, size) => data.length / size, 2),
    },
    {
      id: 'bits-added-singly',
      message: 'The bits are added one by one. Cut the data into words first, and add those as binary numbers.',
      run: (data, size) => toBits(checksumOfWords([BigInt(weight(data)) & allOnes(size)], size, sum), size),
    },
    {
      id: 'data-zeros-dropped',
      message:
        "The data's leading zeros are dropped before it is cut into words, which moves every cut. Cut the string as it was given.",
      run: (data, size) => {
        const words = withoutLeadingZeros(data).match(new RegExp(`.{1,${size}}`, 'g')) ?? [];
        return toBits(checksumOfWords(words.map(fromBits), size, sum), size);
      },
    },
    leadingZerosDropped<WordCase>(right),
    outputReversed<WordCase>(right),
    resultInAnotherForm<WordCase>(right),
    digitsMixedWithNumbers<WordCase>(right),
    {
      id: 'codeword-given',
      message: 'This is the data with its checksum on the end. Only the checksum is asked for.',
      run: (data, size) => data + right(data, size),
    },
    ...sizeBugs<WordCase>(right, {
      sizes,
      cut: (data, size) => [data.slice(0, BUFFER_WORDS * size), size],
      overflowing: (data, size) => toBits(fromBits(right(data, size)) ^ (size < 32 ? 0n : 1n), size),
    }),
  ];
}

export function receiverBugs(sum: Sum): KnownBug<WordCase>[] {
  const right = (word: Bits, size: number): boolean => wordChecksumCheck(word, size, sum);
  const comparing = (wrong: (...args: WordCase) => Bits, word: Bits, size: number): boolean =>
    wrong(word.slice(0, -size), size) === word.slice(-size);
  return [
    ...withMembers<WordCase>(carriedInto(senderMistakes(sum), comparing), {
      'carry-folded-once': sum === 'ones-complement' ? { variants: foldingOnce } : {},
      'sum-not-complemented': sum === 'ones-complement' ? { message: EXPECTS_PLAIN_SUM } : {},
    }),
    { ...CHECKSUM_NOT_ADDED, run: (word, size) => isAllZeros(wordChecksum(word.slice(0, -size), size, sum)) },
    {
      ...ONLY_ONE_WORD_SIZE,
      run: (word, size) => size === 8 && right(word, size),
      resembles: acceptsAtOneSize<WordCase>((_, size) => size, 4),
    },
    verdictInverted<WordCase>(right),
    ...constantVerdicts,
    resultInAnotherForm<WordCase>(right),
    ...sizeBugs<WordCase>(right, {
      sizes,
      twoResults: true,
      cut: (word, size) => [word.slice(0, (BUFFER_WORDS + 1) * size), size],
    }),
  ];
}
