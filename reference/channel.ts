/** The binary symmetric channel: each bit is flipped with the same chance, the bit error rate, whatever its neighbours do. */
import { type Bits, requireBits } from './bits.js';
import { crcCheck, crcEncode } from './crc.js';
import { createRandom, type Random } from './random.js';

/** Every damaged block is either detected or undetected, so the last two add up to the first. */
export type ChannelCounts = [errors: number, detected: number, undetected: number];

export function requireBer(ber: number): void {
  if (!(ber >= 0 && ber <= 1)) throw new RangeError(`ber must be a number from 0 to 1, not ${ber}`);
}

function flipEach(bits: Bits, ber: number, random: Random): Bits {
  let received = '';
  for (const bit of bits) received += random.float() < ber ? (bit === '1' ? '0' : '1') : bit;
  return received;
}

/** What arrives when `bits` are sent. */
export function transmit(bits: Bits, ber: number, seed: number): Bits {
  if (bits !== '') requireBits(bits, 'bits');
  requireBer(ber);
  return flipEach(bits, ber, createRandom(seed));
}

/** Sends `trials` random messages of `k` bits, each with its CRC, and counts what the receiver makes of them. */
export function simulate(k: number, generator: Bits, ber: number, trials: number, seed: number): ChannelCounts {
  requireBer(ber);
  const random = createRandom(seed);
  let detected = 0;
  let undetected = 0;
  for (let trial = 0; trial < trials; trial += 1) {
    const sent = crcEncode(random.bits(k), generator);
    const received = flipEach(sent, ber, random);
    if (!crcCheck(received, generator)) detected += 1;
    else if (received !== sent) undetected += 1;
  }
  return [detected + undetected, detected, undetected];
}
