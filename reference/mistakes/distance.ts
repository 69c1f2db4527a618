import { type Bits, hammingDistance, weight } from '../bits.js';
import { closestPair } from '../distance.js';
import type { Mistake } from './mistake.js';

export const codeDistanceMistakes: readonly Mistake<[codewords: readonly Bits[]], number>[] = [
  {
    id: 'largest-distance-taken',
    message: 'The largest distance is taken. A code is only as strong as its closest pair.',
    run: (codewords) => Math.max(...codewords.map((a) => Math.max(...codewords.map((b) => hammingDistance(a, b))))),
  },
  {
    id: 'only-neighbours-compared',
    message: 'Each codeword is compared only with the next in the list. The closest pair can be any two.',
    run: (codewords) => Math.min(...codewords.slice(1).map((word, at) => hammingDistance(word, codewords[at] ?? word))),
  },
  {
    id: 'least-weight-taken',
    message:
      'The fewest ones in a codeword are counted. That shortcut holds only for a linear code, where the XOR of any two codewords is a codeword.',
    run: (codewords) => Math.min(...codewords.map(weight).filter((ones) => ones > 0)),
  },
  {
    id: 'detectable-errors-given',
    message: 'The count of errors that are always detected is given. The distance is one more than that.',
    run: (codewords) => closestPair(codewords).distance - 1,
  },
];

/** Each is given the code's true distance, so that the search for it is not repeated. */
export const crcDistanceMistakes: readonly Mistake<[generator: Bits, distance: number], number>[] = [
  {
    id: 'generator-weight-taken',
    message: "The generator's own ones are counted. A multiple of it can have fewer, because ones cancel under XOR.",
    run: weight,
  },
  {
    id: 'detectable-errors-given',
    message: 'The count of errors that are always detected is given. The distance is one more than that.',
    run: (_, distance) => distance - 1,
  },
];
