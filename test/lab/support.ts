import { expect } from 'vitest';
import { runBatch } from '../../lab/trials/batch.js';

export const send = (protection, k, channel, trials, seed = 1, trace = undefined) =>
  runBatch({ protection, k, channel, trials, seed, stream: 0, offset: 0, trace });

export const crc = (generator) => ({ scheme: 'crc', generator });

/** Within 4.5 standard deviations. */
export const expectBinomial = (count, trials, chance) =>
  expect(Math.abs(count - trials * chance)).toBeLessThanOrEqual(4.5 * Math.sqrt(trials * chance * (1 - chance)));
