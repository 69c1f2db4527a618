/** Smaller versions of one value, for shrinking inputs whose arguments depend on each other. */
import { type Bits, flipBit, zeros } from '../../reference/bits.js';

const MOST_PIECES = 8;
const SHORT = 40;

/** Spans to remove, largest first. Their sizes are powers of two, which keeps bytes paired as they were. */
function* spans(length: number): Iterable<[start: number, end: number]> {
  for (let size = 2 ** Math.floor(Math.log2(length)); size >= 1; size /= 2) {
    const step = length <= SHORT || length / size <= MOST_PIECES ? size : length;
    for (let start = 0; start + size < length; start += step) yield [start, start + size];
    yield [length - size, length];
  }
}

/** Never empty. */
export function* smallerBits(bits: Bits): Iterable<Bits> {
  for (const [start, end] of spans(bits.length)) {
    if (end - start < bits.length) yield bits.slice(0, start) + bits.slice(end);
  }
  for (const [start, end] of spans(bits.length)) {
    if (bits.slice(start, end).includes('1')) yield bits.slice(0, start) + zeros(end - start) + bits.slice(end);
  }
  if (bits.length <= SHORT) return;
  for (const index of [bits.indexOf('1'), bits.lastIndexOf('1')]) if (index >= 0) yield flipBit(bits, index);
}

export function* smallerBytes(bytes: readonly number[]): Iterable<number[]> {
  for (const [start, end] of spans(bytes.length)) yield bytes.toSpliced(start, end - start);
  for (const [start, end] of spans(bytes.length)) {
    if (bytes.slice(start, end).some((byte) => byte > 0)) yield [...bytes].fill(0, start, end);
  }
  if (bytes.length > SHORT) return;
  for (const [index, byte] of bytes.entries()) {
    for (const less of new Set([1, byte >> 1, byte - 1])) if (less > 0 && less < byte) yield bytes.with(index, less);
  }
}
