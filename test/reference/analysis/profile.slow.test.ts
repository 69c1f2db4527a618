import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { codeOf } from '../../../reference/analysis/code.js';
import { dualWeights, macWilliams } from '../../../reference/analysis/dual.js';
import { missedPattern } from '../../../reference/analysis/patterns.js';
import { distanceProfile } from '../../../reference/analysis/profile.js';
import { multiply } from '../../../reference/polynomial.js';
import { generators, holds } from '../../support/properties.js';
import { isMissed, ones } from './brute-force.js';

/** Products of small pieces, some of them squared, have the structure that random generators lack. */
const products = (maxDegree: number) =>
  fc
    .array(fc.tuple(fc.oneof(generators(5), generators(maxDegree)), fc.boolean()), { minLength: 1, maxLength: 8 })
    .map((pieces) =>
      pieces
        .flatMap(([piece, twice]) => (twice ? [piece, piece] : [piece]))
        .reduce((product, piece) => {
          const next = multiply(BigInt(`0b${product}`), BigInt(`0b${piece}`)).toString(2);
          return next.length > maxDegree + 1 ? product : next;
        }, '1'),
    );

it('up to degree 20, falls just where the dual code says that it does', () => {
  holds(
    fc.property(products(20), (generator) => {
      const distanceAt = (dataBits) => {
        const code = codeOf(generator, generator.length - 1 + dataBits);
        return macWilliams(code, dualWeights(code), generator.length).findIndex(
          (count, weight) => weight > 0 && count > 0n,
        );
      };
      for (const { distance, dataBits, isExact } of distanceProfile(generator)) {
        expect([isExact, distanceAt(dataBits) >= distance, distanceAt(dataBits + 1) < distance]).toEqual([
          true,
          true,
          true,
        ]);
      }
    }),
    100,
  );
});

it('up to degree 32, is finished, and has a lighter missed pattern one bit past each limit', () => {
  holds(
    fc.property(products(32), (generator) => {
      for (const { distance, dataBits, isExact } of distanceProfile(generator)) {
        expect(isExact).toBe(true);
        if (dataBits > 3000) continue;
        const pattern = missedPattern(generator, generator.length + dataBits, undefined, { steps: 1e10 });
        expect([isMissed(pattern, generator), ones(pattern) < distance]).toEqual([true, true]);
      }
    }),
    100,
  );
});
