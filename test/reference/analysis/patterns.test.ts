import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BudgetError } from '../../../reference/analysis/budget.js';
import { codeOf } from '../../../reference/analysis/code.js';
import { shortestByMeeting } from '../../../reference/analysis/meet-in-the-middle.js';
import { minimumDistance, missedPattern } from '../../../reference/analysis/patterns.js';
import { distanceProfile } from '../../../reference/analysis/profile.js';
import { shortestByTrellis } from '../../../reference/analysis/trellis.js';
import { multiply } from '../../../reference/polynomial.js';
import { generators, holds } from '../../support/properties.js';
import { allMissed, anyGenerator, CRC_32, countsByRemainder, isMissed, koopman, ones } from './brute-force.js';

const limits = (generator: string) => distanceProfile(generator).map(({ dataBits, isExact }) => isExact && dataBits);

it('finds the distance and a lightest pattern as brute force does', () => {
  holds(
    fc.property(fc.oneof(anyGenerator(12), anyGenerator(40)), fc.integer({ min: 1, max: 13 }), (generator, k) => {
      const length = generator.length - 1 + k;
      const distance = Math.min(...allMissed(generator, length).map(ones));
      const pattern = missedPattern(generator, length);
      expect(minimumDistance(generator, length)).toBe(distance);
      expect([pattern.length, ones(pattern), isMissed(pattern, generator)]).toEqual([length, distance, true]);
    }),
    150,
  );
});

it('finds a pattern of a given weight just when there is one', () => {
  const weights = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 60 }));
  holds(
    fc.property(anyGenerator(7), fc.integer({ min: 1, max: 60 }), weights, (generator, length, weight) => {
      const pattern = missedPattern(generator, length, weight);
      expect(pattern !== null).toBe(countsByRemainder(generator, length, weight)[weight] > 0n);
      if (pattern)
        expect([pattern.length, ones(pattern), isMissed(pattern, generator)]).toEqual([length, weight, true]);
    }),
  );
});

it.each([
  ['meeting in the middle', (code, weight) => shortestByMeeting(code, weight, 0)],
  ['the trellis', shortestByTrellis],
])('%s finds the shortest pattern of a weight', (_, search) => {
  holds(
    fc.property(
      generators(9),
      fc.integer({ min: 1, max: 10 }),
      fc.integer({ min: 3, max: 9 }),
      (generator, k, weight) => {
        const length = generator.length - 1 + k;
        const candidates = allMissed(generator, length).filter((pattern) => ones(pattern) === weight);
        const positions = search(codeOf(generator, length), weight);
        const found = Array.from({ length }, (_, index) => +positions?.includes(length - 1 - index)).join('');
        if (candidates.length === 0) expect(positions).toBeNull();
        else expect(candidates.filter((each) => each.indexOf('1') === candidates[0].indexOf('1'))).toContain(found);
      },
    ),
    200,
  );
});

describe('the profile', () => {
  it('marks just where the distance falls', () => {
    holds(
      fc.property(anyGenerator(7), (generator) => {
        const degree = generator.length - 1;
        const distanceAt = (k) => countsByRemainder(generator, degree + k, 8).findIndex((count) => count > 0n);
        const profile = distanceProfile(generator);
        expect(profile).toHaveLength(Math.max(0, distanceAt(1) - 2));
        for (const { distance, dataBits } of profile) {
          expect(distanceAt(dataBits)).toBeGreaterThanOrEqual(distance);
          expect(distanceAt(dataBits + 1)).toBeLessThan(distance);
        }
      }),
      60,
    );
  });

  // From Philip Koopman's CRC Zoo (CC BY 4.0): the most data bits at distance 3, 4, 5 and so on.
  it.each([
    ['0x82608edb', [4294967263, 91607, 2974, 268, 171, 91, 57, 34, 21, 12, 10, 10, 10]],
    ['0x8f6e37a0', [2147483615, 2147483615, 5243, 5243, 177, 177, 47, 47, 20, 20, 8, 8, 6, 6, 1, 1]],
    ['0xc3267d', [8388583, 8388583, 517, 517, 30, 30, 9, 9, 3, 3, 1, 1]],
    ['0x8810', [32751, 32751]],
    ['0x62cc', [112, 112, 112, 112, 7, 7]],
    ['0xbdf', [4083, 59, 33, 6, 1, 1, 1, 1, 1]],
    ['0xa33', [4083, 149, 10, 6, 6]],
    ['0x5db', [2036, 132, 16, 2, 2, 2, 1]],
    ['0x2fd', [1013, 16, 16, 5, 1, 1, 1]],
    ['0xe7', [247, 19, 1, 1, 1]],
    ['0x12', [26]],
  ])('of %s is the published one', (hex, published) => {
    expect(limits(koopman(hex))).toEqual(published);
  });

  it('sees that a weight is impossible when a factor rules it out', () => {
    // Modulo x^5 + 1 three flips leave one or three, and a multiple of 11111 leaves none or five.
    const generator = multiply(0b11111n, (1n << 25n) | 0b1001n).toString(2);
    const [third, fourth] = distanceProfile(generator, 4);
    expect(third.dataBits).toBe(5 * (2 ** 25 - 1) - 29);
    expect(fourth).toEqual({ ...third, distance: 4, isExact: true });
  });

  it('never calls an unfinished search exact', () => {
    const full = distanceProfile(CRC_32, 9);
    const cut = distanceProfile(CRC_32, 9, { steps: 1e6 });
    expect(new Set(cut.map(({ isExact }) => isExact))).toEqual(new Set([true, false]));
    for (const [index, limit] of cut.entries()) {
      if (limit.isExact) expect(limit).toEqual(full[index]);
      else expect(limit.dataBits).toBeLessThanOrEqual(full[index].dataBits);
    }
  });
});

it('throws rather than guess, and names a length that then fits', () => {
  const effort = { steps: 1e6 };
  const attempt = () => missedPattern(CRC_32, 5000, 4, effort);
  expect(attempt).toThrow(BudgetError);
  let fits = 0;
  try {
    attempt();
  } catch (error) {
    fits = Number(/up to (\d+) bits/.exec(error.message)[1]);
  }
  expect(fits).toBeGreaterThan(100);
  expect(missedPattern(CRC_32, fits, 4, effort)).toBeNull();
  expect(() => distanceProfile(`1${'0'.repeat(31)}11`)).toThrow('A degree of up to 32 would fit');
});
