import { type ByteOrder, internetChecksum } from '../../reference/checksum.js';
import { noiseBytes } from '../kit/noise.js';
import { range } from '../kit/patterns.js';
import { ORDINARY, VERDICT_LINES } from '../kit/rubric-lines.js';
import type { Clues, Rubric, ScoringHints } from '../marking.js';
import type { Args } from '../signature.js';

type Bytes = readonly number[];
type WithBytes = [bytes: Bytes, ...rest: Args];

const ALL_ONES = 0xffff;
/** The longest IPv4 header. */
const MOST_ORDINARY_BYTES = 60;

/** One to ten words of noise, three of each length. */
const textbookMessages = (): Bytes[] => range(0, 29).map((salt) => noiseBytes(2 + 2 * (salt % 10), 700 + salt));

function shared(byteOrder: ByteOrder): { edges: Rubric<WithBytes>['edges']; clues: Clues<WithBytes> } {
  const highAt = byteOrder === 'big' ? 0 : 1;
  const sumOf = (bytes: Bytes): number =>
    bytes.reduce((sum, byte, index) => sum + (index % 2 === highAt ? byte * 256 : byte), 0);
  return {
    edges: [
      {
        id: 'odd-length',
        title: 'An odd count of bytes',
        weight: 14,
        when: 'the count of bytes is odd',
        has: ([bytes]) => bytes.length % 2 === 1,
      },
      {
        id: 'second-carry',
        title: 'A carry that carries again when it is added back',
        weight: 7,
        when: 'adding the carry back in carries again',
        has: ([bytes]) => (sumOf(bytes) % 0x10000) + Math.floor(sumOf(bytes) / 0x10000) > ALL_ONES,
      },
      {
        id: 'zero-sum',
        title: 'No bytes, or a sum of 0000 or FFFF',
        weight: 5,
        when: 'the sum is 0000 or FFFF',
        has: ([bytes]) => sumOf(bytes) % ALL_ONES === 0,
      },
      {
        id: 'long-data',
        title: `More than ${MOST_ORDINARY_BYTES} bytes`,
        weight: 8,
        has: ([bytes]) => bytes.length > MOST_ORDINARY_BYTES,
      },
    ],
    clues: {
      measures: [{ subject: 'the message', unit: 'byte', of: (bytes) => bytes.length }],
      traits: [
        { when: 'the count of bytes is even', has: ([bytes]) => bytes.length % 2 === 0 },
        { when: 'the sum carries out of 16 bits', has: ([bytes]) => sumOf(bytes) > ALL_ONES },
        { when: 'the sum carries out of 16 bits more than once', has: ([bytes]) => sumOf(bytes) > 2 * ALL_ONES },
        {
          // Adding the carries back leaves the remainder by 0xFFFF, but 0xFFFF in place of 0.
          when: 'the sum, with its carries added back, is under 0x8000',
          has: ([bytes]) => (sumOf(bytes) - 1) % ALL_ONES < 0x8000 - 1,
        },
        { when: 'some byte is 128 or more', has: ([bytes]) => bytes.some((byte) => byte >= 128) },
        {
          when: 'some word is 0x8000 or more',
          has: ([bytes]) => bytes.some((byte, index) => index % 2 === highAt && byte >= 128),
        },
        { when: 'some byte is under 16', has: ([bytes]) => bytes.some((byte) => byte < 16) },
        { when: 'some byte is 0', has: ([bytes]) => bytes.includes(0) },
        { when: 'every byte is 0', has: ([bytes]) => bytes.every((byte) => byte === 0) },
      ],
    },
  };
}

export function checksumMarking(byteOrder: ByteOrder = 'big'): ScoringHints<[bytes: Bytes]> {
  const { edges, clues } = shared(byteOrder);
  const cases = (): [Bytes][] => textbookMessages().map((bytes) => [bytes]);
  return { rubric: { ordinary: [{ ...ORDINARY, weight: 66 }], edges, cases, quick: true }, clues };
}

export function verifyMarking(byteOrder: ByteOrder = 'big'): ScoringHints<[bytes: Bytes, checksum: number]> {
  const { edges, clues } = shared(byteOrder);
  const cases = (): [Bytes, number][] =>
    textbookMessages().flatMap((bytes, index) => {
      const right = internetChecksum(byteOrder === 'big' ? bytes : bytes.map((_, at) => bytes[at ^ 1] ?? 0));
      return [right, right ^ (1 << (index % 16))].map((checksum): [Bytes, number] => [bytes, checksum]);
    });
  return {
    rubric: { ordinary: VERDICT_LINES.map((line) => ({ ...line, weight: 33 })), edges, cases, quick: true },
    clues,
    builtOn: [
      {
        name: 'internetChecksum',
        argsFor: (bytes) => [bytes],
        resultFrom: ([, checksum], given) => given === checksum,
        sentWith: ([bytes], given) => (typeof given === 'number' ? [bytes, given] : undefined),
      },
    ],
  };
}
