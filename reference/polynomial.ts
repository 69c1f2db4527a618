/** Polynomials over GF(2), where 1 + 1 = 0: adding and subtracting are both XOR. */
import { toBits } from './bits.js';

/** Bit i is the coefficient of x^i, so `0b1011n` is x^3 + x + 1. */
export type Polynomial = bigint;

/** The highest power present, or -1 for the zero polynomial. */
export function degree(polynomial: Polynomial): number {
  return polynomial === 0n ? -1 : polynomial.toString(2).length - 1;
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  let product = 0n;
  for (let shifted = a, rest = b; rest > 0n; shifted <<= 1n, rest >>= 1n) {
    if (rest & 1n) product ^= shifted;
  }
  return product;
}

export function divide(dividend: Polynomial, divisor: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  if (divisor === 0n) throw new RangeError('cannot divide by the zero polynomial');
  const top = BigInt(degree(divisor));
  let quotient = 0n;
  let remainder = dividend;
  for (let shift = BigInt(degree(dividend)) - top; shift >= 0n; shift -= 1n) {
    if (remainder >> (shift + top)) {
      remainder ^= divisor << shift;
      quotient |= 1n << shift;
    }
  }
  return { quotient, remainder };
}

export function modulo(dividend: Polynomial, divisor: Polynomial): Polynomial {
  return divide(dividend, divisor).remainder;
}

/** The greatest common divisor, by Euclid's method. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  return b === 0n ? a : gcd(b, modulo(a, b));
}

/** `base` to the power `exponent`, modulo `modulus`, by repeated squaring. */
export function powerModulo(base: Polynomial, exponent: bigint, modulus: Polynomial): Polynomial {
  let result = modulo(1n, modulus);
  for (const bit of exponent.toString(2)) {
    result = modulo(multiply(result, result), modulus);
    if (bit === '1') result = modulo(multiply(result, base), modulus);
  }
  return result;
}

/** The powers that are present, highest first. */
export function exponents(polynomial: Polynomial): number[] {
  const bits = toBits(polynomial, 1);
  return [...bits].flatMap((bit, index) => (bit === '1' ? [bits.length - 1 - index] : []));
}

/** Written out, as `x^3 + x + 1`. */
export function formatPolynomial(polynomial: Polynomial): string {
  const terms = exponents(polynomial).map((power) => (power === 0 ? '1' : power === 1 ? 'x' : `x^${power}`));
  return terms.join(' + ') || '0';
}
