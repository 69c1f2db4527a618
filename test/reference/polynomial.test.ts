import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { degree, divide, formatPolynomial, gcd, modulo, multiply, powerModulo } from '../../reference/polynomial.js';
import { holds } from '../support/properties.js';

const polynomial = fc.bigInt(0n, 2n ** 80n);
const nonZero = fc.bigInt(1n, 2n ** 40n);

describe('GF(2) polynomials', () => {
  it('multiplies as the example of FIPS 197, section 4.2, does', () => {
    expect(formatPolynomial(multiply(0x57n, 0x83n))).toBe('x^13 + x^11 + x^9 + x^8 + x^6 + x^5 + x^4 + x^3 + 1');
    expect(modulo(multiply(0x57n, 0x83n), 0x11bn)).toBe(0xc1n);
  });

  it('obeys the ring laws', () => {
    holds(
      fc.property(polynomial, polynomial, polynomial, (a, b, c) => {
        expect(multiply(a, b)).toBe(multiply(b, a));
        expect(multiply(a, multiply(b, c))).toBe(multiply(multiply(a, b), c));
        expect(multiply(a, b ^ c)).toBe(multiply(a, b) ^ multiply(a, c));
      }),
    );
  });

  it('divides into a quotient and a smaller remainder', () => {
    holds(
      fc.property(polynomial, nonZero, (a, b) => {
        const { quotient, remainder } = divide(a, b);
        expect(multiply(quotient, b) ^ remainder).toBe(a);
        expect(degree(remainder)).toBeLessThan(degree(b));
      }),
    );
    expect(() => divide(1n, 0n)).toThrow('zero polynomial');
  });

  it('finds a common factor', () => {
    holds(fc.property(nonZero, nonZero, (a, common) => gcd(multiply(a, common), multiply(a ^ 1n, common)) === common));
  });

  it('raises to a power as repeated multiplication does', () => {
    holds(
      fc.property(nonZero, fc.nat(20), nonZero, (base, exponent, modulus) => {
        const product = Array(exponent).fill(base).reduce(multiply, 1n);
        expect(powerModulo(base, BigInt(exponent), modulus)).toBe(modulo(product, modulus));
      }),
      100,
    );
  });
});
