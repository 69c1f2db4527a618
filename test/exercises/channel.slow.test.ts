import { expect, it } from 'vitest';
import { createLocalJudge } from '../../grader/judge/local.js';
import { exerciseNamed } from './support.js';
import { channelUsing, GENERATORS } from './weak-generators.js';

const judges = [1, 2, 3, 4, 5].map((seed) => createLocalJudge(exerciseNamed('channel'), seed));

async function failuresOf(solution) {
  const results = await Promise.all(judges.map((judge) => judge.grade(solution)));
  return results.flat().flatMap(({ failure }) => failure?.reason ?? []);
}

it.each(Object.keys(GENERATORS))('a channel built on %s passes', async (name) => {
  expect(await failuresOf(channelUsing(GENERATORS[name]))).toEqual([]);
});

it.each(['a 32-bit LCG', "glibc's rand", 'java.util.Random', 'mulberry32'])(
  'a simulation that seeds %s anew for each trial passes',
  async (name) => {
    expect(await failuresOf(channelUsing(GENERATORS[name], true))).toEqual([]);
  },
);
