import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseGenerator, parsePolynomial } from '../../reference/notation.js';
import { formatPolynomial } from '../../reference/polynomial.js';
import { holds } from '../support/properties.js';

describe('a generator', () => {
  it.each([
    '10011',
    '0b1_0011',
    ' 1 0011 ',
    '１００１１',
    'x^4 + x + 1',
    'x⁴+x+1',
    '1 + X + X**4',
    'G(x) = x^{4} + x^1 + x^0',
    'full:0x13',
    'koopman:0x9',
    'Normal4:0X3',
    'crc-4/itu',
  ])('is read from %s', (text) => {
    expect(parseGenerator(text)).toEqual({ ok: true, value: '10011' });
  });

  it('is read from the name CRC-32, as IEEE 802.3 gives it', () => {
    const published = 'x^32+x^26+x^23+x^22+x^16+x^12+x^11+x^10+x^8+x^7+x^5+x^4+x^2+x+1';
    expect(parseGenerator('CRC-32')).toEqual({ ok: true, value: '100000100110000010001110110110111' });
    expect(parseGenerator(published)).toEqual(parseGenerator('crc32'));
  });

  it.each([
    ['0x13', 'ambiguous'],
    ['1', 'degree 1 or more'],
    ['01011', 'starts with 1'],
    ['normal:0x3', 'needs the degree'],
    ['normal4:0x13', 'does not fit 4 bits'],
    ['x^3 + x^3 + 1', 'twice'],
    ['x^3 + + 1', 'missing'],
    ['x^3 + 2x', '"2x" is not a term'],
    ['x^999999999 + 1', 'at most'],
    ['x^129 + 1', 'at most 128'],
    ['CRC-33', 'No CRC model'],
    ['', 'Write a generator as'],
  ])('is refused for %s, with the reason', (text, reason) => {
    expect(parseGenerator(text)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
  });
});

describe('the polynomial parser', () => {
  it('reads back what is written, in any order of terms', () => {
    holds(
      fc.property(fc.bigInt(0n, 2n ** 70n), (value) => {
        const backwards = formatPolynomial(value).split(' + ').reverse().join('+');
        expect(parsePolynomial(backwards)).toEqual({ ok: true, value });
      }),
    );
  });

  it('gives a value or a reason for any text', () => {
    const piece = fc.constantFrom(
      'x',
      '^',
      '**',
      '+',
      '1',
      '0',
      '9',
      '³',
      '{',
      '}',
      ' ',
      'full:',
      'normal',
      ':',
      '0x',
      'crc',
    );
    const text = fc.oneof(fc.string({ unit: piece, maxLength: 30, size: 'max' }), fc.string({ unit: 'binary' }));
    holds(
      fc.property(text, (typed) => {
        const generator = parseGenerator(typed);
        expect(generator.ok ? generator.value : generator.reason).toMatch(generator.ok ? /^1[01]{1,128}$/ : /\.$/);
        const polynomial = parsePolynomial(typed);
        expect(polynomial.ok ? typeof polynomial.value : typeof polynomial.reason).toBe(
          polynomial.ok ? 'bigint' : 'string',
        );
      }),
      1000,
    );
  });
});
