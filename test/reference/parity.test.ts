import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flipBit } from '../../reference/bits.js';
import { parityBit, parityCheck } from '../../reference/parity.js';
import { correct2d, encode2d, locate2d } from '../../reference/parity2d.js';
import { bits, holds } from '../support/properties.js';

describe('parity', () => {
  it('gives the bit that makes the count even or odd', () => {
    expect([parityBit('1011001'), parityBit('1011101'), parityBit('1011001', 'odd')]).toEqual(['0', '1', '1']);
  });

  it('detects exactly the odd numbers of flips', () => {
    holds(
      fc.property(bits(1, 60), fc.constantFrom('even', 'odd'), fc.array(fc.nat()), (data, parity, places) => {
        const sent = data + parityBit(data, parity);
        const received = places.reduce((word, place) => flipBit(word, place % word.length), sent);
        expect(parityCheck(received, parity)).toBe(places.length % 2 === 0);
      }),
    );
  });

  it('refuses what is not bits or a parity', () => {
    expect(() => parityBit('102')).toThrow('string of 0 and 1');
    expect(() => parityBit('10', 'Even')).toThrow('"even" or "odd"');
  });
});

describe('2D parity', () => {
  const grids = fc
    .integer({ min: 1, max: 6 })
    .chain((width) => fc.array(bits(width, width), { minLength: 1, maxLength: 6 }));
  const flip = (block, row, column) => block.with(row, flipBit(block[row], column));

  it("encodes Peterson and Davie's example", () => {
    expect(encode2d(['0101001', '1101001', '1011110', '0001110', '0110100', '1011111']).join()).toBe(
      '01010011,11010010,10111101,00011101,01101001,10111110,11110110',
    );
  });

  it('finds and mends a flip at every place, parity bits included', () => {
    holds(
      fc.property(grids, (rows) => {
        const block = encode2d(rows);
        expect(locate2d(block)).toBe('none');
        for (const [row, line] of block.entries()) {
          for (let column = 0; column < line.length; column += 1) {
            expect(locate2d(flip(block, row, column))).toEqual({ row: row + 1, column: column + 1 });
            expect(correct2d(flip(block, row, column))).toEqual(block);
          }
        }
      }),
      50,
    );
  });

  it('refuses two flips, and misses the four corners of a rectangle', () => {
    const block = encode2d(['101', '011']);
    expect(correct2d(flip(flip(block, 0, 0), 0, 2))).toBeNull();
    expect(correct2d(flip(flip(block, 0, 0), 1, 2))).toBeNull();
    expect(locate2d(flip(flip(flip(flip(block, 0, 0), 0, 2), 1, 0), 1, 2))).toBe('none');
  });

  it('refuses rows of unequal length', () => {
    expect(() => encode2d(['101', '01'])).toThrow('every row');
  });
});
