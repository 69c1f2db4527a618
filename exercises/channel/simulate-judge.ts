import { undetectedProbability } from '../../reference/analysis/probability.js';
import type { Bits } from '../../reference/bits.js';
import { crcCheck } from '../../reference/crc.js';
import { counted } from '../../text/prose.js';
import { ones } from '../kit/patterns.js';
import { remembered } from '../kit/remembered.js';
import { firstImplausible } from './binomial.js';
import { mayStick } from './seeds.js';

export type SimulateCase = [k: number, generator: Bits, ber: number, trials: number, seed: number];

/** The chances that a trial is an error, is detected, and is undetected. */
type Chances = readonly [error: number, detected: number, undetected: number];

const EVENTS = ['counted as errors', 'counted as detected', 'counted as undetected'];

const missChance = remembered((generator: Bits, length: number, ber: number): number =>
  length < generator.length ? 0 : undetectedProbability(generator, length, ber),
);

/** For a codeword whose first bit flips at a rate of its own. With that bit safe, the rest is a shorter codeword. */
function chancesOf(generator: Bits, length: number, ber: number, firstBer: number = ber): Chances {
  if (ber === 0) return [0, 0, 0];
  if (ber === 1) return crcCheck(ones(length), generator) ? [1, 0, 1] : [1, 1, 0];
  const ifSafe = missChance(generator, length - 1, ber);
  const ifFlipped = Math.max(0, (missChance(generator, length, ber) - (1 - ber) * ifSafe) / ber);
  const undetected = (1 - firstBer) * ifSafe + firstBer * ifFlipped;
  const error = 1 - (1 - firstBer) * (1 - ber) ** (length - 1);
  return [error, error - undetected, undetected];
}

/**
 * Many programs give trial t the seed `seed + t`. A linear generator's first draw then creeps along, and takes about
 * 11,000 trials in Java to go once round. So the first bit may flip at any rate up to this one.
 */
function highestFirstBer(ber: number, trials: number): number {
  return Math.min(1, ber * Math.max(3, 36_000 / trials));
}

export function judgeCounts(
  [k, generator, ber, trials, seed]: SimulateCase,
  counts: readonly number[],
): string | undefined {
  const [errors = 0, detected = 0, undetected = 0] = counts;
  if (counts.length !== 3) return `There must be three counts, [errors, detected, undetected], not ${counts.length}.`;
  if (counts.some((count) => count < 0 || count > trials))
    return `Each count is of trials, so it lies from 0 to ${trials}.`;
  if (errors !== detected + undetected) {
    return `Every error is detected or undetected, but ${detected} + ${undetected} is not ${errors}.`;
  }
  if (mayStick(seed, ber)) return undefined;
  const length = k + generator.length - 1;
  const extremes = [0, highestFirstBer(ber, trials)].map((firstBer) => chancesOf(generator, length, ber, firstBer));
  return firstImplausible(
    EVENTS.map((event, index) => ({
      among: counted(trials, 'trial'),
      event,
      count: counts[index] ?? 0,
      tries: trials,
      chances: extremes.map((chances) => chances[index] ?? 0),
    })),
  );
}

export function simulationWorking(...[k, generator, ber, trials]: SimulateCase): readonly string[] {
  const length = k + generator.length - 1;
  const chances = chancesOf(generator, length, ber);
  return [
    `A codeword has ${k} + ${generator.length - 1} = ${length} bits. In ${counted(trials, 'trial')}:`,
    ...['errors', 'detected', 'undetected'].map((name, index) => {
      const chance = chances[index] ?? 0;
      return `${name.padEnd(10)}  chance ${chance.toFixed(5)}, so ${(chance * trials).toFixed(1)} on average`;
    }),
  ];
}
