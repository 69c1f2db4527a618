import { describe, expect, it } from 'vitest';
import { builtInExercises } from '../../exercises/list.js';
import { createLocalJudge } from '../../grader/judge/local.js';
import { selfCheck } from '../../grader/judge/self-check.js';
import { LAYOUTS } from '../../reference/hamming.js';
import { EXERCISES, solutionsOf } from './support.js';

/** Each seed costs minutes, so the many are tried only when asked for. */
const [BUG_SEEDS, RIGHT_SEEDS] = process.env.CHECKBITS_EVERY_SEED ? [[0, 1071, 2 ** 32 - 1], 20] : [[2 ** 32 - 1], 4];

const faultsOf = async (exercise, seed) => (await selfCheck(exercise, seed)).filter(({ passed }) => !passed);

describe.each(EXERCISES)('$id', (exercise) => {
  // The self-check refuses a bug that only random cases catch, so catching cannot depend on the seed.
  it.each(BUG_SEEDS)('catches and names each known bug, and no constant passes a group (seed %i)', async (seed) => {
    expect(await faultsOf(exercise, seed)).toEqual([]);
  });

  it(`gives two independent solutions full marks under ${RIGHT_SEEDS} seeds`, async () => {
    const solutions = await solutionsOf(exercise.id);
    for (let seed = 1; seed <= RIGHT_SEEDS; seed += 1) {
      const judge = createLocalJudge(exercise, seed * 104_729);
      for (const solution of solutions) {
        expect((await judge.grade(solution)).filter(({ status }) => status !== 'passed')).toEqual([]);
      }
    }
  });

  it('names no other bug beside the real one, unless the two behave alike', async () => {
    for (const spec of exercise.functions) {
      const judge = createLocalJudge({ ...exercise, functions: [spec] }, 5);
      for (const bug of spec.bugs) {
        const [{ diagnoses, failure }] = await judge.grade({ [spec.name]: bug.run });
        const others = spec.bugs.filter(({ id }) => id !== bug.id && diagnoses.some((named) => named.id === id));
        const unlike = others.filter(({ run, variants = [] }) =>
          [run, ...variants].every((form) => JSON.stringify(form(...failure.args)) !== JSON.stringify(failure.actual)),
        );
        expect(
          unlike.map(({ id }) => id),
          `${spec.name} with ${bug.id}`,
        ).toEqual([]);
      }
    }
  });
});

const OTHER_CONVENTIONS = LAYOUTS.flatMap((layout) => ['even', 'odd'].map((parity) => ({ layout, parity }))).slice(1);

it.each(OTHER_CONVENTIONS)('hamming and secded are as sound under $layout, $parity', async (hamming) => {
  for (const exercise of builtInExercises({ hamming }).filter(({ id }) => ['hamming', 'secded'].includes(id))) {
    expect(await faultsOf(exercise, 7)).toEqual([]);
  }
});
