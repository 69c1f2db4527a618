import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checksumAccepts,
  checksumWorking,
  internetChecksum,
  onesComplementChecksum,
  verifyChecksum,
} from '../../reference/checksum.js';
import { holds } from '../support/properties.js';

const sized = fc
  .integer({ min: 2, max: 70 })
  .chain((width) => fc.tuple(fc.constant(width), fc.array(fc.bigInt(0n, 2n ** BigInt(width) - 1n), { maxLength: 20 })));

describe("the ones' complement checksum", () => {
  it('matches RFC 1071, RFC 1624 and Forouzan', () => {
    expect(checksumWorking([0x0001n, 0xf203n, 0xf4f5n, 0xf6f7n]).sum).toBe(0xddf2n);
    expect(internetChecksum([0xcd, 0x7a, 0x32, 0x85])).toBe(0);
    expect(onesComplementChecksum([7n, 11n, 12n, 0n, 6n], 4)).toBe(0b1001n);
  });

  it('wraps a carry that carries, and pads an odd byte on the right', () => {
    expect(internetChecksum([0xff, 0xff, 0xff, 0xff, 0, 1])).toBe(0xfffe);
    expect(internetChecksum([0x41])).toBe(0xbeff);
    expect(internetChecksum([])).toBe(0xffff);
    expect([verifyChecksum([0x41], 0xbeff), verifyChecksum([0x41], 0xffbe)]).toEqual([true, false]);
  });

  it('is addition modulo 2^w - 1 at any word size', () => {
    holds(
      fc.property(sized, ([width, words]) => {
        const modulus = 2n ** BigInt(width) - 1n;
        const total = words.reduce((sum, word) => sum + word, 0n);
        const sum = total === 0n ? 0n : ((total - 1n) % modulus) + 1n;
        expect(onesComplementChecksum(words, width)).toBe(modulus - sum);
        expect(checksumAccepts([modulus - sum, ...words.toReversed()], width)).toBe(true);
      }),
    );
  });

  it('refuses a word or byte that does not fit', () => {
    expect(() => onesComplementChecksum([16n], 4)).toThrow('does not fit 4 bits');
    expect(() => internetChecksum([-1])).toThrow('not a byte');
  });
});
