import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromBits, toBits, xorBits } from '../../reference/bits.js';
import { crcCheck, crcEncode, crcRemainder, longDivision, remainderOf } from '../../reference/crc.js';
import { CRC_MODELS, findCrcModel, modelGenerator } from '../../reference/crc-catalogue.js';
import { crcBitwise, crcByTable } from '../../reference/crc-model.js';
import { multiply } from '../../reference/polynomial.js';
import { bits, generators, holds } from '../support/properties.js';

describe('CRC by long division', () => {
  it.each([
    ['11010011101100', '1011', '100', 'Wikipedia'],
    ['10011010', '1101', '101', 'Peterson and Davie'],
    ['01011011', '1011', '101', 'GATE CS 2017'],
    ['1010001101', '110101', '01110', 'lecture slides'],
  ])('divides %s by %s to leave %s, as in %s', (data, generator, remainder) => {
    expect(crcRemainder(data, generator)).toBe(remainder);
  });

  it('gives working in which quotient × generator + remainder is the dividend', () => {
    holds(
      fc.property(bits(1, 120), generators(40), (dividend, generator) => {
        const { quotient, remainder } = longDivision(dividend, generator);
        expect(multiply(fromBits(quotient), fromBits(generator)) ^ fromBits(remainder)).toBe(fromBits(dividend));
        expect(remainder).toHaveLength(generator.length - 1);
        expect(remainderOf(dividend, generator)).toBe(remainder);
      }),
    );
  });

  it('accepts its codewords, and detects every burst no longer than the degree', () => {
    holds(
      fc.property(bits(1, 80), generators(32), bits(31, 31), fc.nat(), (data, generator, noise, place) => {
        const word = crcEncode(data, generator);
        const burst = `1${noise}`.slice(0, generator.length - 1);
        const error = ('0'.repeat(place % (data.length + 1)) + burst).padEnd(word.length, '0');
        expect([crcCheck(word, generator), crcCheck(xorBits(word, error), generator)]).toEqual([true, false]);
      }),
    );
  });

  it('refuses a generator that is no generator', () => {
    for (const generator of ['1', '011', 'x+1'])
      expect(() => crcRemainder('1', generator)).toThrow('generator must be');
  });
});

describe('parameterised CRCs', () => {
  const bytes = fc.array(fc.nat(255), { maxLength: 40, size: 'max' });
  const parameters = fc.integer({ min: 1, max: 82 }).chain((width) => {
    const word = fc.bigInt(0n, 2n ** BigInt(width) - 1n);
    return fc.record({
      width: fc.constant(width),
      poly: word,
      init: word,
      refIn: fc.boolean(),
      refOut: fc.boolean(),
      xorOut: word,
    });
  });

  it.each(CRC_MODELS)("gives the RevEng catalogue's check value for $name", (model) => {
    expect(crcBitwise(Buffer.from('123456789'), model)).toBe(model.check);
  });

  it("agrees with zlib's CRC-32", () => {
    holds(
      fc.property(bytes, (data) => {
        const zipped = gzipSync(Buffer.from(data));
        expect(Number(crcBitwise(data, findCrcModel('CRC-32')))).toBe(zipped.readUInt32LE(zipped.length - 8));
      }),
      50,
    );
  });

  it('gives the same by table as bit by bit, at any width', () => {
    holds(
      fc.property(bytes, parameters, (data, model) => crcByTable(model)(data) === crcBitwise(data, model)),
      100,
    );
  });

  it('is the textbook CRC when the extras are off', () => {
    holds(
      fc.property(bytes, parameters, (data, { width, poly }) => {
        const crc = crcBitwise(data, { width, poly, init: 0n, refIn: false, refOut: false, xorOut: 0n });
        const message = `0${data.map((byte) => toBits(byte, 8)).join('')}`;
        expect(toBits(crc, width)).toBe(crcRemainder(message, modelGenerator({ width, poly })));
      }),
    );
  });

  it('finds every model by each of its names', () => {
    for (const model of CRC_MODELS) {
      for (const name of [model.name, ...model.aliases]) expect(findCrcModel(name.toLowerCase())).toBe(model);
    }
  });
});
