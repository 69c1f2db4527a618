import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BudgetError } from '../../../reference/analysis/budget.js';
import { burstChances, burstChannel } from '../../../reference/analysis/burst-channel.js';
import { confidenceInterval } from '../../../reference/analysis/interval.js';
import { blockChances, errorProbability, undetectedProbability } from '../../../reference/analysis/probability.js';
import { holds } from '../../support/properties.js';
import { anyGenerator, CRC_32, countsByRemainder, isMissed } from './brute-force.js';

const rates = fc.constantFrom(0, 1e-30, 1e-12, 1e-6, 0.001, 0.05, 0.3, 0.5, 0.9, 1 - 1e-9, 1);
const expectNear = (actual, expected, within = 1e-11) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(within * expected + 1e-300);

function expectWithin({ exact, bound }, expected) {
  if (exact !== null) return expectNear(exact, expected);
  expect(bound.low).toBeLessThanOrEqual(expected * (1 + 1e-9) + 1e-300);
  expect(bound.high).toBeGreaterThanOrEqual(expected * (1 - 1e-9) - 1e-300);
}

describe('on the binary symmetric channel', () => {
  it('gives the classic lab its known values', () => {
    const { errors, detected, undetected } = blockChances('110101', 25)(0.001);
    expectNear(errors.exact, 0.0247022874, 1e-8);
    expectNear(detected.exact, 0.0246925141, 1e-8);
    expectNear(undetected.exact, 9.77332219e-6, 1e-8);
    expectNear(errorProbability(25, 1e-18), 25e-18);
    expect([errorProbability(25, 0), errorProbability(25, 1)]).toEqual([0, 1]);
  });

  it('equals sums of positive terms, even where a subtraction would cancel', () => {
    holds(
      fc.property(anyGenerator(7), fc.integer({ min: 1, max: 30 }), rates, (generator, k, ber) => {
        const length = generator.length - 1 + k;
        const missed = countsByRemainder(generator, length, length);
        let [patterns, undetected, detected] = [1n, 0, 0];
        for (let weight = 1; weight <= length; weight += 1) {
          patterns = (patterns * BigInt(length - weight + 1)) / BigInt(weight);
          const each = ber ** weight * (1 - ber) ** (length - weight);
          undetected += Number(missed[weight]) * each;
          detected += Number(patterns - missed[weight]) * each;
        }
        const chances = blockChances(generator, length)(ber);
        expectNear(undetectedProbability(generator, length, ber), undetected);
        expectNear(chances.detected.exact, detected);
        expectNear(chances.errors.exact, detected + undetected);
        expectNear(errorProbability(length, ber), detected + undetected);
      }),
      200,
    );
  });

  it('gives bounds that hold the exact value when the effort is too small for it', () => {
    const steps = fc.constantFrom(0, 3e4);
    holds(
      fc.property(anyGenerator(16), fc.integer({ min: 16, max: 200 }), steps, rates, (generator, k, allowed, ber) => {
        const length = generator.length - 1 + k;
        const exact = blockChances(generator, length)(ber);
        const bounded = blockChances(generator, length, { steps: allowed })(ber);
        expectWithin(bounded.undetected, exact.undetected.exact);
        if (ber < 0.9) expectWithin(bounded.detected, exact.detected.exact);
      }),
    );
  });

  it('bounds CRC-32 on an Ethernet frame closely, and calls it no exact value', () => {
    const { exact, bound } = blockChances(CRC_32, 12_144)(1e-12).undetected;
    expect(exact).toBeNull();
    expectNear(bound.low, 223_059e-48, 1e-6);
    expectNear(bound.high, 223_059e-48, 1e-3);
    expect(() => undetectedProbability(CRC_32, 12_144, 1e-12)).toThrow(BudgetError);
  });
});

it('on the burst channel, equals a sum over every error pattern', () => {
  const channels = fc.tuple(fc.constantFrom(0, 1e-12, 0.01, 0.25), fc.constantFrom(1, 2.5, 40));
  holds(
    fc.property(anyGenerator(5), fc.integer({ min: 1, max: 4 }), channels, (generator, k, [ber, burst]) => {
      const length = generator.length - 1 + k;
      const [leave, enter] = [1 / burst, (2 * ber) / (1 - 2 * ber) / burst];
      let [undetected, detected, flips] = [0, 0, 0];
      for (let value = 1; value < 2 ** length; value += 1) {
        const pattern = value.toString(2).padStart(length, '0');
        let [quiet, noisy] = [1 - 2 * ber, 2 * ber];
        for (const bit of pattern) {
          const [q, n] = [bit === '1' ? 0 : quiet, noisy / 2];
          [quiet, noisy] = [q * (1 - enter) + n * leave, q * enter + n * (1 - leave)];
        }
        if (isMissed(pattern, generator)) undetected += quiet + noisy;
        else detected += quiet + noisy;
        flips += (quiet + noisy) * pattern.replaceAll('0', '').length;
      }
      expectNear(flips / length, ber);
      for (const steps of [1e9, 0]) {
        const chances = burstChances(generator, length, burstChannel(ber, burst), { steps });
        expect(chances.undetected.exact === null).toBe(steps === 0 && ber > 0);
        expectNear(chances.errors.exact, undetected + detected);
        expectWithin(chances.undetected, undetected);
        expectWithin(chances.detected, detected);
      }
    }),
    150,
  );
});

describe('the 95% interval', () => {
  it('has the closed forms at the ends, at any number of trials', () => {
    for (const trials of [1, 2, 10, 1e5, 1e12]) {
      expect(confidenceInterval(0, trials).low).toBe(0);
      expect(confidenceInterval(trials, trials).high).toBe(1);
      expectNear(confidenceInterval(0, trials).high, -Math.expm1(Math.log(0.025) / trials), 1e-9);
      expectNear(confidenceInterval(1, trials).low, -Math.expm1(Math.log(0.975) / trials), 1e-9);
      expectNear(confidenceInterval(trials, trials).low, 0.025 ** (1 / trials), 1e-9);
    }
  });

  it('nears the normal interval for large counts', () => {
    const { low, high } = confidenceInterval(3e8, 1e9);
    expectNear(0.3 - low, 1.959964 * Math.sqrt(0.21 / 1e9), 1e-3);
    expectNear(high - 0.3, 1.959964 * Math.sqrt(0.21 / 1e9), 1e-3);
  });

  it('leaves exactly 2.5% beyond each end', () => {
    const chanceOf = (count, p) =>
      Array.from({ length: count }, (_, taken) => (40 - taken) / (taken + 1)).reduce((a, b) => a * b, 1) *
      p ** count *
      (1 - p) ** (40 - count);
    const sum = (from, to, p) =>
      Array.from({ length: to - from + 1 }, (_, at) => chanceOf(from + at, p)).reduce((a, b) => a + b);
    for (let count = 1; count < 40; count += 1) {
      const { low, high } = confidenceInterval(count, 40);
      expectNear(sum(count, 40, low), 0.025, 1e-9);
      expectNear(sum(0, count, high), 0.025, 1e-9);
    }
  });
});
