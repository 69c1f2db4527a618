import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blockLength, codecOf } from '../../lab/trials/codecs.js';
import { createNoise } from '../../lab/trials/noise.js';
import { SCHEMES } from '../../lab/trials/setup.js';
import { flipBit, xorBits } from '../../reference/bits.js';
import { crcEncode } from '../../reference/crc.js';
import { createRandom } from '../../reference/random.js';
import { anyGenerator, isMissed } from '../reference/analysis/brute-force.js';
import { bits, holds } from '../support/properties.js';
import { crc, expectBinomial, send } from './support.js';

it('sends a true codeword in each trial, and judges what arrives by dividing it', () => {
  const degree32 = bits(32, 32).map((rest) => `1${rest}`);
  const generator = fc.oneof(anyGenerator(3), anyGenerator(40), degree32);
  const k = fc.oneof(fc.integer({ min: 1, max: 130 }), fc.constantFrom(31, 32, 33, 64));
  holds(
    fc.property(generator, k, fc.constantFrom(0, 0.02, 0.5, 1), fc.nat(), (generator, k, ber, seed) => {
      const { journey, ...tally } = send(crc(generator), k, { ber }, 1, seed, 'damaged');
      const { sent, received } = journey;
      const errors = xorBits(sent, received);
      const fate = !errors.includes('1') ? 'delivered' : isMissed(errors, generator) ? 'wrong' : 'detected';
      expect(sent).toBe(crcEncode(sent.slice(0, k), generator));
      expect(tally).toEqual({ delivered: 0, corrected: 0, detected: 0, wrong: 0, [fate]: 1 });
      if (ber === 0 || ber === 1) expect(errors).toBe(String(ber).repeat(sent.length));
    }),
    600,
  );
});

it('draws every bit of the message at random', () => {
  const messages = Array.from(
    { length: 400 },
    (_, seed) => send(crc('1011'), 40, { ber: 0 }, 1, seed, 'damaged').journey.sent,
  );
  for (let bit = 0; bit < 40; bit += 1) expectBinomial(messages.filter((sent) => sent[bit] === '1').length, 400, 0.5);
});

describe('the noise', () => {
  const patterns = (channel, length, blocks) => {
    const noise = createNoise(channel, length, createRandom(9));
    return Array.from({ length: blocks }, () => {
      let pattern = 0;
      noise((index) => {
        pattern ^= 1 << index;
      });
      return pattern;
    });
  };

  it('gives each pattern the chance that independent flips give it', () => {
    const seen = patterns({ ber: 0.2 }, 4, 100_000);
    for (let pattern = 0; pattern < 16; pattern += 1) {
      const flips = pattern.toString(2).replaceAll('0', '').length;
      expectBinomial(seen.filter((each) => each === pattern).length, 100_000, 0.2 ** flips * 0.8 ** (4 - flips));
    }
  });

  it('in bursts, keeps the rate at every position and makes neighbours alike', () => {
    const seen = patterns({ ber: 0.05, burst: 4 }, 8, 100_000);
    for (let bit = 0; bit < 8; bit += 1) expectBinomial(seen.filter((each) => (each >> bit) & 1).length, 100_000, 0.05);
    expectBinomial(seen.filter((each) => (each & 24) === 24).length, 100_000, 0.05 * 0.75 * 0.5);
  });

  it('still flips at a rate of 1e-12', () => {
    const noise = createNoise({ ber: 1e-12 }, 1e12, createRandom(9));
    const flips = Array.from({ length: 10_000 }, () => noise(() => {}));
    expectBinomial(flips.filter((count) => count === 0).length, 10_000, Math.exp(-1));
  });
});

describe('the schemes', () => {
  const protectionOf = (scheme) => (scheme === 'crc' ? crc('110101') : { scheme });

  it.each(SCHEMES)('%s hands on clean data, and repairs or refuses one flip', (scheme) => {
    holds(
      fc.property(bits(1, 90), fc.nat(), (data, place) => {
        const codec = codecOf(protectionOf(scheme), data.length);
        const word = codec.encode(data);
        expect(word).toHaveLength(blockLength(protectionOf(scheme), data.length));
        expect(codec.decode(word)).toBe(data);
        expect(codec.decode(flipBit(word, place % word.length))).toBe(codec.corrects ? data : null);
      }),
      60,
    );
  });

  it('have the textbook lengths and rates', () => {
    expect(SCHEMES.map((scheme) => blockLength(protectionOf(scheme), 20))).toEqual([21, 30, 28, 25, 25, 26]);
    const [p, q, trials] = [0.1, 0.9, 10_000];
    const hamming = send({ scheme: 'hamming' }, 4, { ber: p }, trials);
    expectBinomial(hamming.delivered, trials, q ** 7);
    expectBinomial(hamming.corrected, trials, 7 * p * q ** 6);
    expect(hamming.detected).toBe(0);
    const secded = send({ scheme: 'secded' }, 4, { ber: p }, trials);
    expectBinomial(secded.detected, trials, 28 * p ** 2 * q ** 6 + 56 * p ** 4 * q ** 4 + 28 * p ** 6 * q ** 2);
    const parity = send({ scheme: 'parity' }, 4, { ber: p }, trials);
    expectBinomial(parity.wrong, trials, 10 * p ** 2 * q ** 3 + 5 * p ** 4 * q);
  });
});
