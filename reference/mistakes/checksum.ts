import { allOnes, onesComplementChecksum } from '../checksum.js';
import type { Mistake } from './mistake.js';

const total = (words: readonly bigint[]): bigint => words.reduce((sum, word) => sum + word, 0n);

export const checksumMistakes: readonly Mistake<[words: readonly bigint[], wordBits: number], bigint>[] = [
  {
    id: 'carry-dropped',
    message: 'The end-around carry is dropped. A carry out of the top bit is added back in at the bottom.',
    run: (words, wordBits) => ~total(words) & allOnes(wordBits),
  },
  {
    id: 'carry-folded-once',
    message: 'The carry is wrapped round only once. Adding it back in can carry again, and that carry wraps round too.',
    run: (words, wordBits) => {
      const sum = total(words);
      return ~((sum & allOnes(wordBits)) + (sum >> BigInt(wordBits))) & allOnes(wordBits);
    },
  },
  {
    id: 'sum-not-complemented',
    message: 'This is the sum, not the checksum. The last step flips every bit of the sum.',
    run: (words, wordBits) => onesComplementChecksum(words, wordBits) ^ allOnes(wordBits),
  },
  {
    id: 'twos-complement',
    message: "The two's complement is taken. The ones' complement only flips the bits: nothing is added afterwards.",
    run: (words, wordBits) => (onesComplementChecksum(words, wordBits) + 1n) & allOnes(wordBits),
  },
  {
    id: 'xor-instead-of-sum',
    message: 'The words are XORed, not added. A checksum is real addition, with carries from column to column.',
    run: (words, wordBits) => words.reduce((sum, word) => sum ^ word, allOnes(wordBits)),
  },
  {
    id: 'last-word-ignored',
    message: 'The last word is left out of the sum. Every word is added.',
    run: (words, wordBits) => onesComplementChecksum(words.slice(0, -1), wordBits),
  },
];
