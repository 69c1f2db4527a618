import { channelErrorKind, channelUndetectedKind } from './channel.js';
import { checksumCheckKind, checksumKind, checksumUndetectedKind } from './checksum.js';
import { choiceKind } from './choice.js';
import { crcCheckKind, crcCodewordKind, crcRemainderKind } from './crc.js';
import { crcBurstKind } from './crc-burst.js';
import { crcModelKind } from './crc-model.js';
import { crcDistanceKind, crcUndetectedKind } from './crc-strength.js';
import { codeDistanceKind } from './distance.js';
import { hammingDecodeKind, hammingLocateKind } from './hamming-receiver.js';
import { hammingCheckBitsKind, hammingEncodeKind } from './hamming-sender.js';
import type { Kind } from './kind.js';
import { parityBitKind, parityCheckKind, parityUndetectedKind } from './parity.js';
import { parity2dEncodeKind, parity2dLocateKind, parity2dUndetectedKind } from './parity2d.js';
import { bitsToPolynomialKind, polynomialToBitsKind } from './polynomial.js';
import { secdedClassifyKind } from './secded.js';

export const KINDS: readonly Kind[] = [
  parityBitKind,
  parityCheckKind,
  parityUndetectedKind,
  parity2dEncodeKind,
  parity2dLocateKind,
  parity2dUndetectedKind,
  checksumKind,
  checksumCheckKind,
  checksumUndetectedKind,
  polynomialToBitsKind,
  bitsToPolynomialKind,
  crcRemainderKind,
  crcCodewordKind,
  crcCheckKind,
  crcUndetectedKind,
  crcBurstKind,
  crcDistanceKind,
  crcModelKind,
  hammingCheckBitsKind,
  hammingEncodeKind,
  hammingLocateKind,
  hammingDecodeKind,
  secdedClassifyKind,
  codeDistanceKind,
  channelErrorKind,
  channelUndetectedKind,
  choiceKind,
];

export const KIND_NAMES: readonly string[] = KINDS.map(({ name }) => name);

export function findKind(name: string | undefined): Kind | undefined {
  return KINDS.find((kind) => kind.name === name);
}
