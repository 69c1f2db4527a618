import { expect, it, vi } from 'vitest';
import { firstImplausible, plausibleCounts, TAIL } from '../../exercises/channel/binomial.js';
import { createLocalJudge } from '../../grader/judge/local.js';
import { exerciseNamed, solutionsOf } from './support.js';

vi.mock('../../exercises/channel/binomial.js', { spy: true });

/** The exact chance of fewer than `count` successes at `thousandths` / 1000 each, in whole numbers. */
function chanceBelow(count, tries, thousandths) {
  const [hit, miss] = [BigInt(thousandths), BigInt(1000 - thousandths)];
  let [sum, term] = [0n, miss ** BigInt(tries)];
  for (let taken = 0; taken < count; taken += 1) {
    sum += term;
    term = (term * hit * BigInt(tries - taken)) / (miss * BigInt(taken + 1));
  }
  return Number((sum * 10n ** 40n) / 1000n ** BigInt(tries)) / 1e40;
}

it.each([
  [60, 500],
  [100, 50],
  [900, 150],
  [8192, 1],
  [8192, 300],
  [2000, 990],
])('a right count of %i tries at %i in 1,000 is refused with chance under the stated tail', (tries, thousandths) => {
  const [least, most] = plausibleCounts(tries, [thousandths / 1000]);
  expect(chanceBelow(least, tries, thousandths)).toBeLessThanOrEqual(TAIL);
  expect(chanceBelow(tries - most, tries, 1000 - thousandths)).toBeLessThanOrEqual(TAIL);
  // Nor is the range much wider than that needs.
  const spread = Math.sqrt((tries * thousandths * (1000 - thousandths)) / 1e6);
  expect(most - least).toBeLessThan(18 * spread + 10);
});

it('so few counts are tested that right work fails with chance under 1e-9', async () => {
  const [solution] = await solutionsOf('channel');
  firstImplausible.mockClear();
  await createLocalJudge(exerciseNamed('channel'), 7).grade(solution);
  const tallies = firstImplausible.mock.calls.flatMap(([some]) => some).length;
  expect(tallies).toBeGreaterThan(1000);
  // Under another seed, each of the 100 random transmissions may be long enough for 19 more.
  expect(tallies + 100 * 19).toBeLessThan(10_000);
  expect(10_000 * 2 * TAIL).toBeLessThan(1e-9);
});
