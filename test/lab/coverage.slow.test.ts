import { expect, it } from 'vitest';
import { burstChances, burstChannel } from '../../reference/analysis/burst-channel.js';
import { confidenceInterval } from '../../reference/analysis/interval.js';
import { blockChances } from '../../reference/analysis/probability.js';
import { crc, expectBinomial, send } from './support.js';

it.each([
  ['the classic lab', { ber: 0.001 }, 100_000],
  ['a noisy line', { ber: 0.05 }, 20_000],
  ['bursts', { ber: 0.02, burst: 5 }, 20_000],
])('the intervals cover the exact values at their nominal rate, on %s', (_, channel, trials) => {
  const { errors, undetected } = channel.burst
    ? burstChances('110101', 25, burstChannel(channel.ber, channel.burst))
    : blockChances('110101', 25)(channel.ber);
  const tallies = Array.from({ length: 2000 }, (_, seed) => send(crc('110101'), 20, channel, trials, seed));
  const coverage = (counts, exact) =>
    counts.map((count) => confidenceInterval(count, trials)).filter(({ low, high }) => low <= exact && exact <= high)
      .length / 2000;
  const ofErrors = coverage(
    tallies.map(({ detected, wrong }) => detected + wrong),
    errors.exact,
  );
  // Three standard errors around 95%. A rare count moves in steps too coarse to have an upper limit.
  expect(Math.abs(ofErrors - 0.95)).toBeLessThan(0.015);
  expect(
    coverage(
      tallies.map(({ wrong }) => wrong),
      undetected.exact,
    ),
  ).toBeGreaterThan(0.935);
  expectBinomial(
    tallies.reduce((sum, { wrong }) => sum + wrong, 0),
    2000 * trials,
    undetected.exact,
  );
});
