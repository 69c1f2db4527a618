/** Single error correction, double error detection: a Hamming word, then an even parity bit over all of it. */
import { type Bits, requireBits } from './bits.js';
import { type HammingOptions, hammingDecode, hammingEncode, hammingSyndrome } from './hamming.js';
import { parityBit, parityCheck } from './parity.js';

export interface SecdedCheck {
  /** Of the word without its last bit. */
  readonly syndrome: number;
  readonly overallParityHolds: boolean;
  /** What happened, if at most two bits were flipped. */
  readonly verdict: 'clean' | 'single' | 'double';
}

export function secdedEncode(data: Bits, options: HammingOptions = {}): Bits {
  const word = hammingEncode(data, options);
  return word + parityBit(word);
}

/** One flip breaks the overall parity. Two restore it, but leave a syndrome. */
export function secdedCheck(word: Bits, options: HammingOptions = {}): SecdedCheck {
  requireBits(word, 'word');
  const syndrome = hammingSyndrome(word.slice(0, -1), options);
  const overallParityHolds = parityCheck(word);
  const verdict = !overallParityHolds ? 'single' : syndrome === 0 ? 'clean' : 'double';
  return { syndrome, overallParityHolds, verdict };
}

/** The corrected data, or null for a double error or a syndrome past the end. */
export function secdedDecode(word: Bits, options: HammingOptions = {}): Bits | null {
  return secdedCheck(word, options).verdict === 'double' ? null : hammingDecode(word.slice(0, -1), options);
}
