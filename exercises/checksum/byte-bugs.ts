/** Bugs in how single bytes are taken. Programs have each in several shapes. */
import type { KnownBug, Observation } from '../define.js';
import { onlyWhen } from '../kit/bugs.js';
import { type ChecksumCase, plainSum } from './cases.js';

type Bytes = readonly number[];

const xorOf = (bytes: Bytes): number => bytes.reduce((mixed, byte) => mixed ^ byte, 0);
const sumOf = (bytes: Bytes): number => bytes.reduce((sum, byte) => sum + byte, 0);
const foldedToByte = (sum: number): number => (sum > 0xff ? foldedToByte((sum & 0xff) + (sum >> 8)) : sum);

/** The result as it is, and with 8 or 16 bits flipped. */
const flippings = (of: (bytes: Bytes) => number): ((bytes: Bytes) => number)[] =>
  [0, 0xff, 0xffff].map((mask) => (bytes) => of(bytes) ^ mask);

export const bytewiseBugs: readonly KnownBug<ChecksumCase>[] = [
  {
    id: 'xor-of-bytes',
    message:
      'XOR is used in place of a sum, on single bytes. Pair the bytes into 16-bit words and add those, with carries from column to column.',
    run: xorOf,
    variants: flippings(xorOf).slice(1),
  },
  {
    id: 'eight-bit-words',
    message:
      'The words are 8 bits wide, not 16. Pair the bytes into 16-bit words, and wrap round only what carries out of 16 bits.',
    run: (bytes) => foldedToByte(sumOf(bytes)) ^ 0xff,
    variants: [
      ...flippings((bytes) => foldedToByte(sumOf(bytes))),
      ...flippings((bytes) => sumOf(bytes) & 0xff),
      (bytes) => -sumOf(bytes) & 0xff,
      // Java's byte is signed.
      (bytes) => (~foldedToByte(sumOf(bytes)) << 24) >> 24,
    ],
  },
];

const failsOnHighBytes = onlyWhen<ChecksumCase>(({ args: [bytes] }) => bytes.some((byte) => byte >= 128), 0.4);

/** A dropped carry also fails only on bytes of 128 and over. So a single word, such as `[0, 200]`, must fail too. */
export function signedInBothHalves(observations: readonly Observation<ChecksumCase>[]): boolean {
  const isTelling = ({ args: [bytes], right }: Observation<ChecksumCase>): boolean =>
    !right && bytes.length === 2 && plainSum(bytes) < 0x8000;
  return failsOnHighBytes(observations) && observations.some(isTelling);
}
