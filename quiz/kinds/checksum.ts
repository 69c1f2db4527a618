import * as z from 'zod';
import { expecting, mapping, wholeNumber } from '../../files/fields.js';
import { type Bits, fromBits, isBits, toBits } from '../../reference/bits.js';
import { allOnes, checksumAccepts, checksumWorking, onesComplementChecksum } from '../../reference/checksum.js';
import { checksumMistakes } from '../../reference/mistakes/checksum.js';
import type { Random } from '../../reference/random.js';
import { drawChecksum } from '../../reference/working/addition.js';
import { formatHex } from '../../reference/working/table.js';
import { counted } from '../../text/prose.js';
import { bitsForm } from '../answers/bits.js';
import { listForm, wrongShape } from '../answers/lists.js';
import { DETECTED, NONE, orWords } from '../answers/words.js';
import { damageAll, drawBits, drawFrom, drawUntil } from './draws.js';
import { checked, digitsOf, listField, type Range, range } from './fields.js';
import { defineKind, detectedUnless, runMistakes } from './kind.js';
import { NONE_WHEN } from './patterns.js';

interface Words {
  readonly words: readonly bigint[];
  readonly wordBits: number;
}

const MOST_WORDS = 1_000;
const HOW_TO_ADD = 'Add the words as ordinary binary numbers. A carry out of the top is added back in at the bottom.';

const isHexSize = (wordBits: number): boolean => wordBits >= 16 && wordBits % 4 === 0;
const asBits = ({ words, wordBits }: Words): Bits[] => words.map((word) => toBits(word, wordBits));
const sumOf = ({ words, wordBits }: Words): Bits => toBits(checksumWorking(words, wordBits).sum, wordBits);

function givenWords(): z.ZodType<Words> {
  const words = listField(z.string(expecting('a word, as bits or as hex after 0x')), 1, MOST_WORDS);
  return checked(mapping({ words, wordBits: wholeNumber(2, 64).default(16) }), ({ words, wordBits }, refuse) => ({
    wordBits,
    words: words.map((text, index) => {
      const digits = digitsOf(text).replace(/^0b(?=[01]+$)/, '');
      const fault = (message: string): never => refuse(`Word ${index + 1} ${message}`, 'words', index);
      if (/^0x[\da-f]+$/.test(digits)) {
        const fits = BigInt(digits) <= allOnes(wordBits);
        return fits ? BigInt(digits) : fault(`does not fit ${wordBits} bits. Split it, or raise wordBits.`);
      }
      if (!isBits(digits)) return fault('is not bits. Use only 0 and 1, or put 0x before hex.');
      if (digits.length === wordBits) return fromBits(digits);
      return fault(
        `has ${counted(digits.length, 'bit')}, but wordBits is ${wordBits}. Set wordBits, or put 0x before hex.`,
      );
    }),
  }));
}

function randomWords(): z.ZodType<{ words: Range; wordBits: Range }> {
  return mapping({ words: range(2, 10, [3, 3]), wordBits: range(3, 32, [4, 8]) });
}

/** Different words whose sum carries at least once, since the carry is what there is to learn. */
function drawWords(size: { words: Range; wordBits: Range }, random: Random): Words {
  const [count, wordBits] = [drawFrom(random, size.words), drawFrom(random, size.wordBits)];
  const words = drawUntil(
    () => Array.from({ length: count }, () => fromBits(drawBits(random, wordBits))),
    (drawn) => {
      const { additions, checksum } = checksumWorking(drawn, wordBits);
      return new Set(drawn).size === count && checksum !== 0n && additions.some(({ raw, sum }) => raw !== sum);
    },
  );
  return { words, wordBits };
}

function showWords({ words, wordBits }: Words): string[] {
  const hex = (word: bigint): string => formatHex(word, wordBits);
  if (!isHexSize(wordBits)) return asBits({ words, wordBits });
  return words.map((word) => (wordBits > 32 ? hex(word) : `${toBits(word, wordBits)}  ${hex(word)}`));
}

function firstCarry({ words, wordBits }: Words): string | undefined {
  const index = checksumWorking(words, wordBits).additions.findIndex(({ raw, sum }) => raw !== sum);
  return index < 0 ? undefined : `Here the first carry comes when word ${index + 1} is added.`;
}

/** Other words with the same sum. One word alone has none, and nor has a sum of zero, which only zeros give. */
function twinOf({ words, wordBits }: Words): { twin: bigint[]; how: string } | undefined {
  const [first] = words;
  if (first === undefined || words.length === 1 || words.every((word) => word === 0n)) return undefined;
  const other = words.findIndex((word) => word !== first);
  if (other > 0) {
    const twin = words.with(0, words[other] ?? first).with(other, first);
    return { twin, how: `Order makes no difference to a sum, so swap words 1 and ${other + 1}.` };
  }
  if (first === allOnes(wordBits)) {
    return { twin: words.with(0, 0n), how: 'Adding all ones changes nothing, so make word 1 all zeros.' };
  }
  return { twin: words.with(0, first + 1n).with(1, first - 1n), how: 'Add 1 to word 1, and take 1 from word 2.' };
}

export const checksumKind = defineKind({
  name: 'checksum',
  topic: 'checksum',
  example: 'words=0x4500,0xC0A8,0x003C',
  given: givenWords,
  random: randomWords,
  generate: drawWords,
  ask: (given) => [`What is the ones' complement checksum of these ${given.wordBits}-bit words?`, showWords(given)],
  form: ({ wordBits }) => ({
    ...bitsForm(wordBits, { bareHex: isHexSize(wordBits) }),
    wanted: `${wordBits} bits${isHexSize(wordBits) ? ', or hex after 0x' : ''}`,
  }),
  solve: ({ words, wordBits }) => toBits(onesComplementChecksum(words, wordBits), wordBits),
  slips: (given) =>
    runMistakes(checksumMistakes, [given.words, given.wordBits], (value) => toBits(value, given.wordBits)).map(
      (slip) => (slip.id === 'carry-dropped' ? { ...slip, where: firstCarry(given) } : slip),
    ),
  hints: (given) => [
    HOW_TO_ADD,
    `${firstCarry(given) ?? 'These words never carry out of the top.'} At the end, flip every bit of the sum.`,
    `The sum is ${sumOf(given)}.`,
  ],
  explain: ({ words, wordBits }) => [`${HOW_TO_ADD} Then flip every bit.`, drawChecksum(words, wordBits)],
});

export const checksumCheckKind = defineKind({
  name: 'checksum-check',
  topic: 'checksum',
  example: 'words=0111,1011,1100 wordBits=4',
  given: givenWords,
  random: randomWords,
  generate: (size, random) => {
    const { words, wordBits } = drawWords(size, random);
    const sent = asBits({ words: [...words, onesComplementChecksum(words, wordBits)], wordBits });
    return { words: damageAll(random, sent, random.pick([0, 0, 0, 1, 1, 2])).map(fromBits), wordBits };
  },
  ask: (given) => [
    `These ${given.wordBits}-bit words arrive, with their ones' complement checksum among them. Is an error detected?`,
    showWords(given),
  ],
  form: () => DETECTED,
  solve: ({ words, wordBits }) => detectedUnless(checksumAccepts(words, wordBits)),
  guessable: true,
  rebuttal: (given) => `The words sum to ${sumOf(given)}, and only all ones is accepted.`,
  slips: (given) =>
    runMistakes(
      checksumMistakes.filter(({ id }) => id === 'carry-dropped'),
      [given.words, given.wordBits],
      (value) => detectedUnless(value === 0n),
    ).map((slip) => ({ ...slip, where: firstCarry(given) })),
  hints: () => [`The receiver adds every word, the checksum too. ${HOW_TO_ADD}`, 'Undamaged words sum to all ones.'],
  explain: ({ words, wordBits }, detected) => [
    'The receiver adds every word, the checksum too, and wraps each carry round.',
    drawChecksum(words, wordBits, 'should be 0'),
    detected === 'yes'
      ? 'The sum is not all ones, so an error is detected.'
      : 'The sum is all ones, so the words are accepted.',
  ],
});

export const checksumUndetectedKind = defineKind({
  name: 'checksum-undetected',
  topic: 'checksum',
  example: 'words=0111,1011,1100 wordBits=4',
  given: givenWords,
  random: randomWords,
  generate: drawWords,
  ask: (given) => [
    `Give any other message of ${counted(given.words.length, 'word')} that has the same ones' complement checksum as this one.`,
    showWords(given),
  ],
  form: ({ words, wordBits }) =>
    orWords(
      listForm({ noun: 'word', count: words.length, length: wordBits }, { bareHex: isHexSize(wordBits) }),
      NONE,
      NONE_WHEN,
    ),
  solve: (given) => {
    const found = twinOf(given);
    return found ? asBits({ ...given, words: found.twin }) : 'none';
  },
  objection: (given, answer) => {
    const { words, wordBits } = given;
    if (answer === 'none') return twinOf(given) && 'There is such a message: a sum forgets how it was made up.';
    const misshapen = wrongShape(answer, { noun: 'word', count: words.length, length: wordBits });
    if (misshapen) return misshapen;
    if (answer.join() === asBits(given).join()) return 'That is the same message, so it is no error at all.';
    const [theirs, ours] = [answer.map(fromBits), words].map((each) => onesComplementChecksum(each, wordBits));
    const show = (checksum: bigint = 0n): Bits => toBits(checksum, wordBits);
    return theirs === ours ? undefined : `Your words have the checksum ${show(theirs)}, and it must be ${show(ours)}.`;
  },
  hints: () => [
    'You need not work out the checksum. It depends only on the sum.',
    'What happens to a sum if two words change places, or if one gains what another loses?',
  ],
  explain: (given) => {
    const found = twinOf(given);
    if (!found) {
      const why = given.words.length === 1 ? 'A lone word is its own sum' : 'Only zeros sum to zero';
      return [`${why}, so no other message has this sum.`];
    }
    return [
      `The checksum depends only on the sum, which is ${sumOf(given)}. ${found.how}`,
      drawChecksum(found.twin, given.wordBits, 'same checksum'),
    ];
  },
});
