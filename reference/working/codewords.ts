import { type Bits, fromBits, hammingDistance, toBits, weight } from '../bits.js';
import { divide, exponents, multiply } from '../polynomial.js';
import { drawTable } from './table.js';

/** Every multiple of a generator that fits `length` bits, except zero. There are 2^(length − degree) − 1. */
export function drawMultiples(generator: Bits, length: number): string[] {
  const dataBits = length - generator.length + 1;
  const rows = Array.from({ length: 2 ** dataBits - 1 }, (_, index) => {
    const multiple = toBits(multiply(fromBits(generator), BigInt(index + 1)), length);
    return [toBits(index + 1, dataBits), multiple, String(weight(multiple))];
  });
  return drawTable([['times', 'multiple', 'ones'], ...rows], 2);
}

/** The distance between each pair of codewords, which are numbered from 1. */
export function drawDistances(codewords: readonly Bits[]): string[] {
  const rows = codewords.map((word, index) => [
    `#${index + 1} ${word}`,
    ...codewords.slice(0, index).map((earlier) => String(hammingDistance(word, earlier))),
  ]);
  return drawTable([['', ...codewords.slice(1).map((_, index) => `#${index + 1}`)], ...rows], 2);
}

/** A multiple of the generator, as the shifted copies that XOR to it. */
export function drawShiftedCopies(multiple: Bits, generator: Bits): string[] {
  const shifts = exponents(divide(fromBits(multiple), fromBits(generator)).quotient);
  const copies = shifts.map(
    (shift, index) => `${index === 0 ? '   ' : 'XOR'} ${generator.padStart(multiple.length - shift)}`,
  );
  return [...copies, `    ${'-'.repeat(multiple.length)}`, `    ${multiple}`];
}
