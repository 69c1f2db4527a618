import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BudgetError } from '../../../reference/analysis/budget.js';
import { codeOf } from '../../../reference/analysis/code.js';
import { dualWeights, macWilliams } from '../../../reference/analysis/dual.js';
import { listCodewords } from '../../../reference/analysis/listing.js';
import { countByMeeting } from '../../../reference/analysis/meet-in-the-middle.js';
import { affordableCounts, missedPatternCounts } from '../../../reference/analysis/weights.js';
import { generators, holds } from '../../support/properties.js';
import { anyGenerator, CRC_32, countsByRemainder, countsByWeight } from './brute-force.js';

const dataBits = fc.integer({ min: 1, max: 9 });

describe('each method equals brute force', () => {
  it('the one that is chosen, with trailing zeros and above degree 32', () => {
    holds(
      fc.property(fc.oneof(anyGenerator(6), anyGenerator(80)), dataBits, (generator, k) => {
        const length = generator.length - 1 + k;
        expect(missedPatternCounts(generator, length)).toEqual(countsByWeight(generator, length));
      }),
    );
  });

  it('listing', () => {
    holds(
      fc.property(generators(70), dataBits, (generator, k) => {
        const code = codeOf(generator, generator.length - 1 + k);
        expect(listCodewords(code).counts.map(BigInt)).toEqual(countsByWeight(generator, code.length));
      }),
      100,
    );
  });

  it('the dual code', () => {
    holds(
      fc.property(generators(14), dataBits, (generator, k) => {
        const code = codeOf(generator, generator.length - 1 + k);
        const counts = macWilliams(code, dualWeights(code), code.length);
        expect(counts).toEqual(countsByWeight(generator, code.length).with(0, 1n));
      }),
      100,
    );
  });

  it('meeting in the middle, up to degree 32', () => {
    const sparse = fc.uniqueArray(fc.integer({ min: 1, max: 31 }), { maxLength: 4 });
    const wide = sparse.map((inner) =>
      Array.from({ length: 33 }, (_, at) => +(at % 32 === 0 || inner.includes(at))).join(''),
    );
    holds(
      fc.property(fc.oneof(generators(10), wide), dataBits, fc.integer({ min: 3, max: 8 }), (generator, k, weight) => {
        const code = codeOf(generator, generator.length - 1 + k);
        expect(countByMeeting(code, weight)).toBe(countsByWeight(generator, code.length)[weight] ?? 0n);
      }),
    );
  });

  it('on frames many times longer than the order, however little effort is allowed', () => {
    const steps = fc.constantFrom(0, 1e4, 1e9);
    holds(
      fc.property(anyGenerator(6), fc.integer({ min: 7, max: 150 }), steps, (generator, length, allowed) => {
        const counts = affordableCounts(generator, length, 7, { steps: allowed });
        expect(counts).toEqual(countsByRemainder(generator, length, 7).slice(0, allowed === 1e9 ? 8 : counts.length));
      }),
      100,
    );
  });
});

it('counts as the dual code does where both methods reach', () => {
  const openPgp = '1100001100100110011111011';
  const code = codeOf(openPgp, 600);
  const counts = macWilliams(code, dualWeights(code), 6);
  expect(counts[4]).toBeGreaterThan(0n);
  expect([countByMeeting(code, 4), countByMeeting(code, 6)]).toEqual([counts[4], counts[6]]);
});

it('gives the counts that Koopman published for CRC-32', () => {
  expect(missedPatternCounts(CRC_32, 3006, 4)).toEqual([0n, 0n, 0n, 0n, 0n]);
  expect(missedPatternCounts(CRC_32, 3007, 4)).toEqual([0n, 0n, 0n, 0n, 1n]);
  expect(missedPatternCounts(CRC_32, 12_144, 4)[4]).toBe(223_059n);
});

it('refuses a count past the budget, and names a weight that then fits', () => {
  expect(() => missedPatternCounts(CRC_32, 12_144)).toThrow(BudgetError);
  expect(() => missedPatternCounts(CRC_32, 12_144, 6)).toThrow('A weight of up to 4 would fit');
  expect(() => missedPatternCounts('1011', 3)).toThrow("above the generator's degree, 3");
});
