import { defineExercise, defineFunction, fc } from 'checkbits';

function fletcher(bytes: readonly number[], modulus: number): number {
  let [low, high] = [0, 0];
  for (const byte of bytes) {
    low = (low + byte) % modulus;
    high = (high + low) % modulus;
  }
  return high * 256 + low;
}

const corners = [0, 1, 127, 128, 254, 255];
const ascii = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));
const swapped = (sum: number): number => (sum % 256) * 256 + (sum >> 8);

const fletcher16 = defineFunction({
  name: 'fletcher16',
  summary: 'The Fletcher-16 checksum of bytes.',
  params: [{ name: 'bytes', type: 'bytes' }],
  returns: { type: 'int' },
  reference: (bytes) => fletcher(bytes, 255),
  accepts: (bytes) => bytes.length <= 10_000,
  examples: [[[1, 2]], [ascii('abcde')]],
  small: () => corners.flatMap((first) => [[[first]], ...corners.map((second): [number[]] => [[first, second]])]),
  // Sums that are reduced only at the end overflow 32 bits after some 5,800 bytes.
  boundaries: () => [0, 3, 255, 256, 257, 6000, 10_000].map((length) => [new Array(length).fill(254)]),
  random: fc.tuple(fc.array(fc.nat(255), { maxLength: 300, size: 'max' })),
  bugs: [
    {
      id: 'modulo-256',
      message: 'The sums wrap at 256. They are taken modulo 255, so that a carry is not lost.',
      run: (bytes) => fletcher(bytes, 256),
    },
    {
      id: 'sums-swapped',
      message: 'The two sums are swapped. The sum of sums is the high byte.',
      run: (bytes) => swapped(fletcher(bytes, 255)),
    },
  ],
});

export default defineExercise({
  id: 'fletcher16',
  title: 'Fletcher-16',
  statement: `Keep two sums, both starting at 0. For each byte, add the byte to the first sum, then add the first sum to
the second. Take both modulo 255. The checksum is the second sum times 256, plus the first.

**Limits.** There are 0 to 10,000 bytes, each from 0 to 255.`,
  functions: [fletcher16],
});
