import { checkPrimeSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { mersenneFactors } from '../../../reference/analysis/primes.js';
import { distanceProfile } from '../../../reference/analysis/profile.js';
import { koopman } from './brute-force.js';

// Philip Koopman's best 32-bit generators for each distance (CC BY 4.0), which are also the hardest to search.
it.each([
  ['0xad0424f3', 3, 4294967263],
  ['0xc9d204f5', 4, 2147483615],
  ['0xd419cc15', 5, 65505],
  ['0x9960034c', 6, 32738],
  ['0xf8c9140a', 7, 992],
  ['0xf8c9140a', 8, 992],
  ['0x9d7f97d6', 9, 223],
  ['0xb49c1c96', 10, 100],
  ['0x85b9561d', 11, 38],
  ['0x950ebfae', 12, 36],
])('%s holds distance %i for %i data bits', (hex, distance, dataBits) => {
  expect(distanceProfile(koopman(hex), distance).at(-1)).toEqual({ distance, dataBits, isExact: true });
});

it('splits 2^n − 1 into primes for every degree that a generator may have', () => {
  for (let n = 1; n <= 128; n += 1) {
    let rest = 2n ** BigInt(n) - 1n;
    for (const prime of mersenneFactors(n)) {
      expect(checkPrimeSync(prime)).toBe(true);
      while (rest % prime === 0n) rest /= prime;
    }
    expect(rest).toBe(1n);
  }
});
