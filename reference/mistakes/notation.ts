/** Wrong ways to turn a polynomial into bits, and back. */
import { type Bits, fromBits, reverseBits } from '../bits.js';
import type { Polynomial } from '../polynomial.js';
import type { Mistake } from './mistake.js';

const REVERSED = {
  id: 'output-reversed',
  message: 'The result is back to front. The highest power goes with the leftmost bit.',
};

export const polynomialToBitsMistakes: readonly Mistake<[generator: Bits], Bits>[] = [
  { ...REVERSED, run: reverseBits },
  {
    id: 'top-term-dropped',
    message: 'The highest term is left out. Data sheets do that, but a generator written in full keeps it.',
    run: (generator) => generator.slice(1),
  },
  {
    id: 'constant-term-dropped',
    message: 'The last bit is left out. The powers run down to x^0, which is the constant term.',
    run: (generator) => generator.slice(0, -1),
  },
  {
    id: 'missing-powers-skipped',
    message: 'Powers that are absent are skipped. Each one still takes a place, as a 0.',
    run: (generator) => generator.replaceAll('0', ''),
  },
];

export const bitsToPolynomialMistakes: readonly Mistake<[generator: Bits], Polynomial>[] = [
  { ...REVERSED, run: (generator) => fromBits(reverseBits(generator)) },
  {
    id: 'powers-counted-from-one',
    message: 'Every power is one too high. The rightmost bit is x^0, which is 1.',
    run: (generator) => fromBits(`${generator}0`),
  },
  {
    id: 'constant-term-dropped',
    message: 'The constant term is left out. A 1 in the rightmost place is x^0, which is written 1.',
    run: (generator) => fromBits(`${generator.slice(0, -1)}0`),
  },
];
