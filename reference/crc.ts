/** The textbook CRC: send a multiple of the generator, and reject whatever arrives with a remainder. */
import { type Bits, fromBits, isAllZeros, requireBits, toBits, xorBits, zeros } from './bits.js';

export interface DivisionStep {
  /** The bits under the generator. Step i has them starting at index i of the dividend. */
  readonly window: Bits;
  /** The generator if the window starts with 1, and zeros if not. */
  readonly subtracted: Bits;
  /** Their XOR. Its first bit is always 0. */
  readonly difference: Bits;
}

export interface Division {
  readonly dividend: Bits;
  readonly generator: Bits;
  readonly steps: readonly DivisionStep[];
  readonly quotient: Bits;
  /** Always one bit shorter than the generator. */
  readonly remainder: Bits;
}

/** How many check bits a generator gives. */
export function generatorDegree(generator: Bits): number {
  if (!/^1[01]+$/.test(generator)) {
    throw new RangeError(`generator must be two or more bits starting with 1, not ${JSON.stringify(generator)}`);
  }
  return generator.length - 1;
}

/** Long division as on paper, with XOR for subtraction, keeping every step. */
export function longDivision(dividend: Bits, generator: Bits): Division {
  requireBits(dividend, 'dividend');
  const degree = generatorDegree(generator);
  const steps: DivisionStep[] = [];
  let remainder = dividend.slice(0, degree).padStart(degree, '0');
  for (const broughtDown of dividend.slice(degree)) {
    const window = remainder + broughtDown;
    const subtracted = window.startsWith('1') ? generator : zeros(generator.length);
    const difference = xorBits(window, subtracted);
    steps.push({ window, subtracted, difference });
    remainder = difference.slice(1);
  }
  return { dividend, generator, steps, quotient: steps.map(({ window }) => window[0]).join(''), remainder };
}

/** The same division with only the window kept, as a shift register does it. */
export function remainderOf(dividend: Bits, generator: Bits): Bits {
  requireBits(dividend, 'dividend');
  const degree = generatorDegree(generator);
  const divisor = fromBits(generator);
  const leadingOne = 1n << BigInt(degree);
  let window = 0n;
  for (const bit of dividend) {
    window = (window << 1n) | (bit === '1' ? 1n : 0n);
    if (window >= leadingOne) window ^= divisor;
  }
  return toBits(window, degree);
}

/** What the sender divides: the data, then a zero for each check bit. */
export function crcDividend(data: Bits, generator: Bits): Bits {
  requireBits(data, 'data');
  return data + zeros(generatorDegree(generator));
}

export function crcRemainder(data: Bits, generator: Bits): Bits {
  return remainderOf(crcDividend(data, generator), generator);
}

export function crcEncode(data: Bits, generator: Bits): Bits {
  return data + crcRemainder(data, generator);
}

/** Whether a received word is accepted. */
export function crcCheck(word: Bits, generator: Bits): boolean {
  return isAllZeros(remainderOf(word, generator));
}
