import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flipBit } from '../../reference/bits.js';
import { checkBitCount, hammingDecode, hammingEncode, hammingSyndrome } from '../../reference/hamming.js';
import { secdedCheck, secdedDecode, secdedEncode } from '../../reference/secded.js';
import { bits, holds } from '../support/properties.js';

const conventions = fc.record({
  layout: fc.constantFrom('left', 'right', 'mirrored'),
  parity: fc.constantFrom('even', 'odd'),
});

describe('Hamming codes', () => {
  it.each([
    ['1011', 'left', '0110011'],
    ['1011', 'right', '1010101'],
    ['1011', 'mirrored', '1100110'],
    // Tanenbaum; then the University of Washington's CSE 599.
    ['1000001', 'left', '00100001001'],
    ['10111011011', 'right', '101110111011101'],
  ])('encodes %s in the %s layout as %s', (data, layout, word) => {
    expect(hammingEncode(data, { layout })).toBe(word);
  });

  it('flips just the check bits for odd parity', () => {
    expect(hammingEncode('1011', { parity: 'odd' })).toBe('1011011');
  });

  it("locates Tanenbaum's error, and refuses a syndrome past the end", () => {
    expect(hammingSyndrome('00101001001')).toBe(5);
    expect([hammingSyndrome('01010'), hammingDecode('01010')]).toEqual([6, null]);
  });

  it('needs one more check bit just past each perfect code', () => {
    expect([1, 2, 4, 5, 11, 12, 26, 27, 57, 58, 1013].map(checkBitCount)).toEqual([2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 10]);
  });

  it('names and corrects a flip at every position, under every convention', () => {
    holds(
      fc.property(bits(1, 60), conventions, (data, options) => {
        const word = hammingEncode(data, options);
        expect([word.length, hammingSyndrome(word, options)]).toEqual([data.length + checkBitCount(data.length), 0]);
        for (let index = 0; index < word.length; index += 1) {
          const damaged = flipBit(word, index);
          expect(hammingSyndrome(damaged, options)).toBe(options.layout === 'left' ? index + 1 : word.length - index);
          expect(hammingDecode(damaged, options)).toBe(data);
        }
      }),
      100,
    );
  });
});

describe('SECDED', () => {
  it('appends an even overall parity bit', () => {
    expect([secdedEncode('1011'), secdedEncode('1000')]).toEqual(['01100110', '11100001']);
  });

  it('corrects every single flip and detects every double', () => {
    holds(
      fc.property(bits(1, 14), conventions, (data, options) => {
        const word = secdedEncode(data, options);
        const outcome = (received) => [secdedCheck(received, options).verdict, secdedDecode(received, options)];
        expect(outcome(word)).toEqual(['clean', data]);
        for (let first = 0; first < word.length; first += 1) {
          expect(outcome(flipBit(word, first))).toEqual(['single', data]);
          for (let second = 0; second < first; second += 1) {
            expect(outcome(flipBit(flipBit(word, first), second))).toEqual(['double', null]);
          }
        }
      }),
      40,
    );
  });
});
