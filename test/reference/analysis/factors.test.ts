import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { burstMissFraction } from '../../../reference/analysis/bursts.js';
import { factorise, order } from '../../../reference/analysis/factors.js';
import { mersenneFactors } from '../../../reference/analysis/primes.js';
import { multiply } from '../../../reference/polynomial.js';
import { holds } from '../../support/properties.js';
import { anyGenerator, isMissed, remainder } from './brute-force.js';

function factorsByTrial(polynomial: bigint) {
  const factors = [];
  for (let trial = 2n, product = 1n; product !== polynomial; ) {
    if (remainder(polynomial, multiply(product, trial)) !== 0n) trial += 1n;
    else {
      factors.push(trial);
      product = multiply(product, trial);
    }
  }
  return factors;
}

it('factorises every polynomial up to degree 9 as trial division does', () => {
  for (let polynomial = 1n; polynomial < 1024n; polynomial += 1n) {
    expect(factorise(polynomial)).toEqual(factorsByTrial(polynomial));
  }
});

it('takes apart long products, with repeated factors and several of one degree', () => {
  const pieces = fc.array(fc.bigInt(2n, 255n), { minLength: 1, maxLength: 10 });
  holds(
    fc.property(pieces, (parts) => {
      expect(factorise(parts.reduce(multiply))).toEqual(parts.flatMap(factorsByTrial).sort((a, b) => Number(a - b)));
    }),
    100,
  );
});

it('finds the order of every polynomial up to degree 10 as a shift register does', () => {
  for (let polynomial = 3; polynomial < 2048; polynomial += 2) {
    let [register, steps] = [1, 0n];
    do [register, steps] = [Math.min(2 * register, (2 * register) ^ polynomial), steps + 1n];
    while (register !== 1);
    expect(order(BigInt(polynomial))).toBe(steps);
  }
  expect(order(0b1010n)).toBeNull();
});

it('finds orders too long to step through', () => {
  expect(order((1n << 127n) | 0b11n)).toBe(2n ** 127n - 1n);
  expect(order((1n << 64n) | 0b11011n)).toBe(2n ** 64n - 1n);
  expect(order((1n << 100n) | 1n)).toBe(100n);
  // Cole's factors of 2^67 − 1.
  expect(new Set(mersenneFactors(67))).toEqual(new Set([193707721n, 761838257287n]));
});

it('gives the share of bursts missed that trying them all gives', () => {
  holds(
    fc.property(anyGenerator(7), fc.integer({ min: 1, max: 10 }), (generator, burst) => {
      const all = Array.from({ length: 2 ** Math.max(0, burst - 2) }, (_, inner) =>
        burst === 1 ? '1' : `${(2 ** (burst - 2) + inner).toString(2)}1`,
      );
      const missed = all.filter((pattern) => isMissed(`${pattern}00000000`, generator));
      const { numerator, denominator } = burstMissFraction(generator, burst);
      expect(Number(numerator) / Number(denominator)).toBe(missed.length / all.length);
    }),
  );
});
