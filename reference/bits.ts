/** A string of `0` and `1`, most significant bit first. Leading zeros count. */
export type Bits = string;
export type Bit = '0' | '1';

export function isBits(text: string): boolean {
  return /^[01]+$/.test(text);
}

/** Throws unless `text` is one or more bits. `name` says which argument it was. */
export function requireBits(text: string, name: string): void {
  if (!isBits(text)) throw new RangeError(`${name} must be a string of 0 and 1, not ${JSON.stringify(text)}`);
}

export function zeros(length: number): Bits {
  return '0'.repeat(length);
}

export function isAllZeros(bits: Bits): boolean {
  return !bits.includes('1');
}

/** How many bits are 1. */
export function weight(bits: Bits): number {
  let ones = 0;
  for (const bit of bits) if (bit === '1') ones += 1;
  return ones;
}

export function xorBits(a: Bits, b: Bits): Bits {
  if (a.length !== b.length) throw new RangeError(`cannot XOR ${a.length} bits with ${b.length}`);
  return Array.from(a, (bit, index) => (bit === b[index] ? '0' : '1')).join('');
}

export function invertBits(bits: Bits): Bits {
  return xorBits(bits, '1'.repeat(bits.length));
}

export function reverseBits(bits: Bits): Bits {
  return [...bits].reverse().join('');
}

/** Flips one bit. `index` counts from 0, at the left. */
export function flipBit(bits: Bits, index: number): Bits {
  if (bits[index] === undefined) throw new RangeError(`${bits.length} bits have no index ${index}`);
  return bits.slice(0, index) + (bits[index] === '1' ? '0' : '1') + bits.slice(index + 1);
}

/** In how many places two words of one length differ. */
export function hammingDistance(a: Bits, b: Bits): number {
  return weight(xorBits(a, b));
}

/** A number as bits, with zeros in front to fill `width`. */
export function toBits(value: bigint | number, width: number): Bits {
  return value.toString(2).padStart(width, '0');
}

export function fromBits(bits: Bits): bigint {
  return BigInt(`0b0${bits}`);
}
