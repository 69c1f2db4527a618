/** Slips in how code makes 16-bit words of the bytes, and adds them. The receiver can make each of them too. */
import { bytesToWords, internetChecksum } from '../../reference/checksum.js';
import { carriedInto, type Mistake } from '../../reference/mistakes/mistake.js';
import { lastCarryDropped } from '../word-checksum/carry-bugs.js';
import { type ChecksumCase, plainSum } from './cases.js';

type Bytes = readonly number[];
type Join = (high: number, low: number) => number;
type Method = (bytes: Bytes) => number;

const signed = (byte: number): number => (byte << 24) >> 24;

/** Wraps every carry round, and flips the bits. */
function finished(sum: number): number {
  return sum > 0xffff ? finished((sum % 0x10000) + Math.floor(sum / 0x10000)) : sum ^ 0xffff;
}

const wordsOf = (bytes: Bytes, join: Join): number[] =>
  Array.from({ length: Math.ceil(bytes.length / 2) }, (_, at) => join(bytes[2 * at] ?? 0, bytes[2 * at + 1] ?? 0));

const sumOf = (bytes: Bytes, join: Join): number => wordsOf(bytes, join).reduce((sum, word) => sum + word, 0);

/** Sums words that `join` makes from each pair of bytes. */
const joining =
  (join: Join): Method =>
  (bytes) =>
    finished(sumOf(bytes, join));

const foldedWithSign = (sum: number): number => (sum & 0xffff) + (sum >> 16);

/** The same for words that may be negative, in each way that programs wrap their carries round. */
function joiningSigned(join: Join): Method[] {
  const wrappedAtEachWord: Method = (bytes) =>
    ~wordsOf(bytes, join).reduce((sum, word) => ((sum + word) >> 16 ? ((sum + word) & 0xffff) + 1 : sum + word), 0) &
    0xffff;
  const ifNegative =
    (finish: (sum: number) => number): Method =>
    (bytes) => {
      const sum = sumOf(bytes, join);
      return sum < 0 ? finish(sum) : finished(sum);
    };
  return [
    wrappedAtEachWord,
    ifNegative((sum) => finished(sum >>> 0)),
    ifNegative((sum) => ~sum & 0xffff),
    ifNegative((sum) => ~foldedWithSign(sum) & 0xffff),
    ifNegative((sum) => ~foldedWithSign(foldedWithSign(sum)) & 0xffff),
  ];
}

/** Joins each pair's digits in this base, with no padding. A last odd byte is padded rightly. */
const joinedAsText =
  (base: number): Method =>
  (bytes) => {
    const words = bytesToWords(bytes)
      .map(Number)
      .map((word, index) =>
        2 * index + 1 === bytes.length
          ? word
          : Number.parseInt((word >> 8).toString(base) + (word & 0xff).toString(base), base),
      );
    return finished(words.reduce((sum, word) => sum + word, 0));
  };

/** Adds in 32 bits, where a shift's count is taken modulo 32. */
const shiftingIn32Bits: Method = (bytes) => finished(sumOf(bytes, (high, low) => high << (8 + low)) >>> 0);

// In ones' complement, a shift by 16 changes nothing.
export const shiftingByLowByte: Method = joining((high, low) => high * 2 ** ((8 + low) % 16));

export const wordMistakes: readonly Mistake<ChecksumCase, number>[] = [
  {
    id: 'signed-bytes',
    message:
      'Bytes of 128 and over are taken as negative, so their sign spills into the sum. Use unsigned types, or mask each byte with `& 0xFF` and each word with `& 0xFFFF`.',
    run: joining((high, low) => ((high << 8) | signed(low)) & 0xffff),
    variants: [
      ...joiningSigned((high, low) => (signed(high) << 8) + low),
      ...joiningSigned((high, low) => (signed(high) << 8) + signed(low)),
      ...joiningSigned((high, low) => (signed(high) << 8) | signed(low)),
      joining((high, low) => ((high << 8) + signed(low)) & 0xffff),
    ],
  },
  {
    id: 'bytes-not-paired',
    message: 'The bytes are added one by one. Pair them into 16-bit words first, and add those.',
    run: joining((high, low) => high + low),
    variants: [joining((high, low) => (high + low) << 8)],
  },
  {
    id: 'byte-not-padded',
    message: 'Two bytes are joined as text without their leading zeros: 0x12 and 0x03 make 0x123, not 0x1203.',
    run: joinedAsText(16),
    variants: [
      joinedAsText(2),
      ...[16, 2].map(
        (base): Method =>
          (bytes) =>
            joinedAsText(base)(bytes.length % 2 === 1 ? [...bytes, 0] : bytes),
      ),
    ],
  },
  {
    id: 'low-byte-added-to-shift',
    message:
      'The low byte is added to the count of the shift: `a << 8 + b` means `a << (8 + b)`. Put the shift in brackets.',
    run: shiftingByLowByte,
    variants: [
      shiftingIn32Bits,
      joining((high, low) => (high << (8 + low)) >>> 0),
      joining((high, low) => (high << (8 + low)) & 0xffff),
    ],
  },
  {
    id: 'high-byte-misplaced',
    message: 'The first byte of each pair is moved up by the wrong amount. It counts 256 times, which is a shift by 8.',
    run: joining((high, low) => high * 255 + low),
    variants: [joining((high, low) => high * 16 + low), joining((high, low) => (high << 4) | low)],
  },
  {
    id: 'pairs-overlap',
    message: 'The pairs overlap, so a byte is in two words. Move on by two bytes for each word.',
    run: (bytes) => internetChecksum(bytes.flatMap((byte, index) => [byte, bytes[index + 1] ?? 0])),
    variants: [(bytes) => internetChecksum(bytes.slice(1).flatMap((byte, index) => [bytes[index] ?? 0, byte]))],
  },
  {
    id: 'one-carry-added',
    message: 'At most 1 is added back, however much carried out. With three words or more, the carry can be 2 or more.',
    run: (bytes) => ~(plainSum(bytes) + Number(plainSum(bytes) > 0xffff)) & 0xffff,
    variants: [(bytes) => finished((plainSum(bytes) % 0x10000) + Number(plainSum(bytes) > 0xffff))],
  },
  ...carriedInto([lastCarryDropped], (wrong, bytes: Bytes) => Number(wrong(bytesToWords(bytes), 16))),
  {
    id: 'first-word-ignored',
    message: 'The first word is left out. Check where the loop starts, and what the total starts from.',
    run: (bytes) => internetChecksum(bytes.slice(2)),
  },
  {
    id: 'padded-after-flipping',
    message: "Only the sum's significant bits are flipped, so its leading zeros never become ones. Flip all 16 bits.",
    run: (bytes) => {
      const sum = internetChecksum(bytes) ^ 0xffff;
      return sum ^ (2 ** sum.toString(2).length - 1);
    },
  },
];
