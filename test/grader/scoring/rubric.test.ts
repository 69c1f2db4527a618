import { describe, expect, it } from 'vitest';
import { STANDARD_COSTS } from '../../../exercises/kit/costs.js';
import { BUILT_IN_MAKERS } from '../../../exercises/list.js';
import { rubricOf } from '../../../grader/cases/rubric.js';
import { statementMarkdown } from '../../../grader/explaining/statement.js';
import { createLocalJudge } from '../../../grader/judge/local.js';
import { tasksOf } from '../../../grader/judge/tasks.js';
import { mistakesOf } from '../../../grader/scoring/costs.js';
import { EXERCISES, exerciseNamed } from '../../exercises/support.js';
import { secdedDecode } from '../../solutions/javascript/secded.js';
import { reverse, toy } from '../judge/toy.js';
import { builtOn, divide, flipLast, mark, remainder } from './support.js';

const FEW = { few: true };
const wrongWhen = (test) => (data, generator) =>
  test(data, generator) ? flipLast(remainder(data, generator)) : remainder(data, generator);
const lostLines = ({ rubric }) => rubric.filter(({ score, maxScore }) => score < maxScore).map(({ id }) => id);
const zerosDropped = (data, generator) => remainder(data, generator).replace(/^0+(?=.)/, '');

function withOptions(id, options) {
  const maker = BUILT_IN_MAKERS.find((each) => each.id === id);
  return maker.make(maker.options.parse(options), { hamming: { layout: 'left', parity: 'even' } });
}

describe('the rubric', () => {
  it('ranks a refused generator 11 far above code that works only for short generators', async () => {
    const refuses = await mark('crc', builtOn(wrongWhen((_, generator) => generator === '11')));
    const narrow = await mark(
      'crc',
      builtOn((data, generator) => remainder(data, generator.slice(0, 5))),
    );
    expect(lostLines(refuses.results[0])).toEqual(['tiny']);
    expect(refuses.total).toBeGreaterThan(9.5);
    expect(narrow.total).toBeLessThan(7.5);
  });

  it('has lines that add up to the score and to the points', async () => {
    const { results } = await mark('crc', builtOn(wrongWhen((data) => data.length % 5 === 0)), FEW);
    for (const { rubric, score, maxScore } of results) {
      expect(rubric.reduce((sum, line) => sum + line.score, 0)).toBeCloseTo(score, 9);
      expect(rubric.reduce((sum, line) => sum + line.maxScore, 0)).toBeCloseTo(maxScore, 9);
    }
    expect(results[0].score).toBeLessThan(0.85);
  });

  it.each([
    ['a constant', { crcRemainder: () => '000', crcEncode: () => '0', crcCheck: () => true }],
    ['an echo', { crcRemainder: (data) => data, crcEncode: (data) => data, crcCheck: () => false }],
    ['a receiver built on a constant', builtOn(() => '000')],
    ['a coin toss', { crcCheck: (word) => word.split('11').length % 2 === 0 }],
  ])('gives %s nothing', async (_, functions) => {
    expect((await mark('crc', functions)).total).toBe(0);
  });

  it('keeps the marks for clean words and single flips when only double flips go wrong', async () => {
    const wrong = (word) => secdedDecode(word) ?? word;
    const [{ rubric }] = (await mark('secded', { secdedDecode: wrong }, { only: ['secdedDecode'] })).results;
    expect(rubric.slice(0, 3).map(({ score }) => score)).toEqual([0.16, 0.3, 0]);
  });

  it('gives nothing to work that knows the fixed cases by heart', async () => {
    const [task] = tasksOf(exerciseNamed('crc'), 1, 1, { only: ['crcRemainder'] });
    const known = new Map((await task.suite()).fixed.map(({ args, expected }) => [String(args), expected]));
    const { results } = await mark('crc', { crcRemainder: (...args) => known.get(String(args)) ?? '0' });
    expect(results[0].score).toBe(0);
  });

  it('gives the marks of empty classes to the others, and takes the sizes that are asked for as ordinary', async () => {
    const [spec] = withOptions('crc', { dataBits: '40', degree: '16' }).functions;
    const lines = await rubricOf(spec);
    expect(lines.map(({ id }) => id)).toEqual(['ordinary', 'leading-zeros']);
    expect(lines[0].share + lines[1].share).toBeCloseTo(1, 9);
  });

  it('is fair by default for an exercise that gives none', async () => {
    const [result] = await createLocalJudge(toy, 7).grade({ reverse: (word) => reverse(word).slice(0, 499) });
    expect(result.rubric.map(({ id, score }) => [id, score])).toEqual([
      ['small', 0.4],
      ['typical', 0.4],
      ['boundaries', 0],
    ]);
  });

  it('is in the statement, with the weights and costs of the assignment, unless scoring is by groups', async () => {
    const assigned = {
      exercise: exerciseNamed('parity'),
      points: 20,
      weights: { parityBit: 3 },
      mistakeCosts: { 'parity-swapped': 0.1 },
    };
    const text = await statementMarkdown(assigned, 'python', 'rubric');
    expect(text).toContain('| `parity_bit` | Ordinary inputs | 11.40 |');
    expect(text).toContain('- Even and odd are swapped. That costs 2 points.');
    expect(await statementMarkdown(assigned, 'python', 'groups')).not.toContain('## Marks');
  });
});

describe('a mistake', () => {
  it('is charged once, however many functions it shows in', async () => {
    const { total, ids } = await mark('crc', builtOn(zerosDropped));
    expect(ids).toEqual(new Array(3).fill(['leading-zeros-dropped']));
    expect(total).toBe(9.4);
  });

  it.each([
    [0.3, 7],
    [0.01, 9.9],
    [0, 9.97],
  ])('costs %d if the assignment says so, and still not nothing', async (cost, total) => {
    const options = { ...FEW, mistakeCosts: { 'leading-zeros-dropped': cost } };
    expect((await mark('crc', builtOn(zerosDropped), options)).total).toBe(total);
  });

  it('that has no name costs the same whether or not the other functions call the faulty one', async () => {
    const faulty = wrongWhen((data) => data.length % 7 === 0);
    const calling = await mark('crc', builtOn(faulty));
    const apart = await mark('crc', { ...builtOn(remainder), crcRemainder: faulty });
    expect(calling.results.map(({ causedBy }) => causedBy)).toEqual([undefined, 'crcRemainder', 'crcRemainder']);
    expect(calling.total).toBe(apart.total);
  });

  it('costs no less for a second fault beside it', async () => {
    const noZeros = (data, generator) => divide(data.padStart(generator.length - 1, '0'), generator);
    const alsoCrashes = (data, generator) => (data.length === 200 ? null.length : noZeros(data, generator));
    const [one, two] = [await mark('crc', builtOn(noZeros)), await mark('crc', builtOn(alsoCrashes))];
    expect(one.total).toBe(6);
    expect(two.total).toBeLessThanOrEqual(6);
  });

  it('that is rare in the sender, but stops the receiver from accepting anything, is only half forgiven', async () => {
    const crcRemainder = (...args) => (remainder(...args).includes('1') ? remainder(...args) : null.length);
    const { results } = await mark('crc', {
      crcRemainder,
      crcCheck: (...args) => !crcRemainder(...args).includes('1'),
    });
    expect(results[2]).toMatchObject({ causedBy: 'crcRemainder', score: 0.5 });
  });

  it('in the sender does not excuse a receiver that rejects everything', async () => {
    const crcRemainder = (data, generator) => flipLast(remainder(data, generator));
    const { results } = await mark('crc', { crcRemainder, crcCheck: () => false }, FEW);
    expect(results[2]).toMatchObject({ score: 0, diagnoses: [{ id: 'always-rejects' }] });
  });

  it('of size is no small matter when the options ask for the sizes that fail', async () => {
    const judge = createLocalJudge(withOptions('crc', { dataBits: ['30', '200'] }), 7, { only: ['crcRemainder'] });
    const [result] = await judge.grade({ crcRemainder: (data, generator) => remainder(data.slice(0, 50), generator) });
    expect(result.diagnoses.map(({ id }) => id)).toEqual(['fixed-buffer']);
    expect(result.score).toBe(0.6);
  });

  it('of the built-in exercises has a stated cost', () => {
    const ids = EXERCISES.flatMap(mistakesOf).map(({ id }) => id);
    expect(ids.filter((id) => !STANDARD_COSTS.has(id))).toEqual([]);
  });
});

it('shares the points by weight among the functions that are asked for', () => {
  const tasks = tasksOf(exerciseNamed('crc'), 10, 7, { only: ['crcEncode', 'crcCheck'], weights: { crcCheck: 3 } });
  expect(tasks.map(({ spec, maxScore }) => [spec.name, maxScore])).toEqual([
    ['crcEncode', 2.5],
    ['crcCheck', 7.5],
  ]);
});
