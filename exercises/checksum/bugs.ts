import { bytesToWords, internetChecksum, verifyChecksum } from '../../reference/checksum.js';
import { checksumMistakes } from '../../reference/mistakes/checksum.js';
import { carriedInto, type Mistake } from '../../reference/mistakes/mistake.js';
import type { KnownBug } from '../define.js';
import {
  anyVariant,
  CHECKSUM_NOT_ADDED,
  constantVerdicts,
  distortion,
  EXPECTS_PLAIN_SUM,
  failing,
  onlyWhen,
  onNumber,
  SECOND_CARRY,
  verdictInverted,
  withMembers,
} from '../kit/bugs.js';
import { resultInAnotherForm } from '../kit/form-bug.js';
import { BUFFER_SIZE, sizeBugs } from '../kit/size-bugs.js';
import type { Args } from '../signature.js';
import { bytewiseBugs, signedInBothHalves } from './byte-bugs.js';
import { swapBytes } from './byte-order.js';
import { type ChecksumCase, carriesTwice, plainSum, type VerifyCase } from './cases.js';
import { shiftingByLowByte, wordMistakes } from './word-bugs.js';

type Bytes = readonly number[];

const withoutOddByte = (bytes: Bytes): Bytes => (bytes.length % 2 === 1 ? bytes.slice(0, -1) : bytes);
const paddedBeforeLast = (bytes: Bytes): Bytes => (bytes.length % 2 === 1 ? bytes.toSpliced(-1, 0, 0) : bytes);
const paddedAtFront = (bytes: Bytes): Bytes => (bytes.length % 2 === 1 ? [0].concat(bytes) : bytes);

const READS_PAST_END = /index|bounds|range|past the end/i;

const senderMistakes: readonly Mistake<ChecksumCase, number>[] = [
  ...carriedInto(checksumMistakes, (wrong, bytes: Bytes) => Number(wrong(bytesToWords(bytes), 16))),
  ...wordMistakes,
  {
    id: 'odd-byte-ignored',
    message: 'A leftover last byte is ignored. It should make a word of its own, with a zero byte after it.',
    run: (bytes) => internetChecksum(withoutOddByte(bytes)),
  },
  {
    id: 'odd-byte-padded-wrong-side',
    message:
      'A leftover last byte ends up as the low byte of its word. It should be the high one, after any swapping: 0x41 counts as 0x4100.',
    run: (bytes) => internetChecksum(paddedBeforeLast(bytes)),
  },
  {
    id: 'padded-at-front',
    message: 'An odd count of bytes is padded at the front, which changes every pair. The zero byte goes at the end.',
    run: (bytes) => internetChecksum(paddedAtFront(bytes)),
  },
  {
    id: 'bytes-swapped',
    message:
      'The high and low bytes are swapped, in each word or in the result. The first of a pair is the high byte, whatever the machine, and so is a leftover byte.',
    run: (bytes) => swapBytes(internetChecksum(bytes)),
  },
  {
    id: 'zero-given-as-all-ones',
    message:
      'A checksum of 0 comes out as 0xFFFF. A sum of exactly 0xFFFF has no carry to wrap, so it stays as it is, and flips to 0.',
    run: (bytes) => (plainSum(bytes) % 0xffff) ^ 0xffff,
  },
];

function emptyInput<A extends readonly [Bytes, ...Args]>(run: KnownBug<A>['run']): KnownBug<A> {
  return {
    id: 'empty-input-mishandled',
    message:
      'The empty input fails. It needs no special case: the sum of no bytes is 0, and that is flipped like any other.',
    run,
    recognise: onlyWhen(({ args: [bytes] }) => bytes.length === 0, 0),
  };
}

export const checksumBugs: readonly KnownBug<ChecksumCase>[] = [
  ...withMembers<ChecksumCase>(senderMistakes, {
    'sum-not-complemented': { distort: onNumber((checksum) => checksum ^ 0xffff) },
    'bytes-swapped': { distort: onNumber(swapBytes) },
    'odd-byte-ignored': { misread: (bytes) => [withoutOddByte(bytes)] },
    'odd-byte-padded-wrong-side': { misread: (bytes) => [paddedBeforeLast(bytes)] },
    'padded-at-front': { misread: (bytes) => [paddedAtFront(bytes)] },
    'carry-folded-once': {
      resembles: onlyWhen(({ args: [bytes] }) => carriesTwice(bytes), 0.9),
      symptom: SECOND_CARRY,
    },
    // In C and C++, a shift by 32 or more ends the call. Inputs of one word with a small low byte still show the bug.
    'low-byte-added-to-shift': {
      resembles: (seen) =>
        anyVariant<ChecksumCase>([shiftingByLowByte])(
          seen.filter(({ args: [bytes] }) => bytes.length <= 2 && (bytes[1] ?? 0) < 8),
        ),
    },
    'signed-bytes': {
      resembles: signedInBothHalves,
      symptom:
        'It fails on bytes of 128 or more, as when they are taken as negative. Check the type of each byte, and any mask or conversion that it goes through.',
    },
  }),
  ...bytewiseBugs,
  resultInAnotherForm<ChecksumCase>(internetChecksum),
  distortion(
    'complement-not-masked',
    'The result is negative. Flipping an int flips all its bits, not just 16: keep only the low 16 afterwards.',
    (bytes: Bytes) => internetChecksum(bytes),
    onNumber((checksum) => checksum - 0x10000),
  ),
  distortion(
    'result-is-signed',
    'A checksum of 0x8000 or more comes out negative, as it does from a short. Keep it in a wider or an unsigned type.',
    (bytes: Bytes) => internetChecksum(bytes),
    onNumber((checksum) => (checksum << 16) >> 16),
  ),
  {
    id: 'odd-byte-overruns',
    message:
      'With an odd count of bytes, it reads past the last one. That byte makes a word with a zero byte after it.',
    run: (bytes) => (bytes.length % 2 === 1 ? failing('index out of range') : internetChecksum(bytes)),
    recognise: onlyWhen(
      ({ args: [bytes], right, fault = '' }) => bytes.length % 2 === 1 && (right || READS_PAST_END.test(fault)),
      0.9,
    ),
  },
  emptyInput<ChecksumCase>((bytes) => (bytes.length === 0 ? 0 : internetChecksum(bytes))),
  ...sizeBugs<ChecksumCase>(internetChecksum, {
    sizes: [(bytes) => bytes.length],
    cut: (bytes) => [bytes.slice(0, BUFFER_SIZE)],
  }),
];

export const verifyBugs: readonly KnownBug<VerifyCase>[] = [
  ...withMembers<VerifyCase>(
    carriedInto(senderMistakes, (wrong, bytes: Bytes, checksum: number) => wrong(bytes) === checksum),
    {
      'sum-not-complemented': { message: EXPECTS_PLAIN_SUM },
      'carry-dropped': { variants: [(bytes, checksum) => plainSum(bytes) + checksum === 0xffff] },
    },
  ).filter(
    // Each has the verdicts of one of the next two bugs, whose messages cover both.
    ({ id }) => id !== 'padded-at-front' && id !== 'zero-given-as-all-ones',
  ),
  {
    id: 'zero-checksum-rejected',
    message: 'A right checksum of 0 is rejected. Either 0 is taken for "no checksum", or it is worked out as 0xFFFF.',
    run: (bytes, checksum) => ((plainSum(bytes) % 0xffff) ^ 0xffff) === checksum,
  },
  {
    id: 'checksum-appended-unaligned',
    message:
      'With an odd count of bytes, the checksum is out of line with their words, as when it is joined straight onto them. First pad the bytes, at the end.',
    run: (bytes, checksum) => internetChecksum(bytes.concat(checksum >> 8, checksum & 0xff)) === 0,
  },
  { ...CHECKSUM_NOT_ADDED, run: (bytes) => internetChecksum(bytes) === 0 },
  {
    id: 'zero-checksum-always-accepted',
    message: 'A checksum of 0 is accepted unchecked. Only in UDP does 0 mean "no checksum"; here it is like any other.',
    run: (bytes, checksum) => checksum === 0 || verifyChecksum(bytes, checksum),
  },
  emptyInput<VerifyCase>((bytes, checksum) => bytes.length > 0 && verifyChecksum(bytes, checksum)),
  resultInAnotherForm<VerifyCase>(verifyChecksum),
  verdictInverted<VerifyCase>(verifyChecksum),
  ...constantVerdicts,
  ...sizeBugs<VerifyCase>(verifyChecksum, {
    sizes: [(bytes) => bytes.length],
    twoResults: true,
    cut: (bytes, checksum) => [bytes.slice(0, BUFFER_SIZE), checksum],
  }),
];
