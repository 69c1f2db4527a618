import { describe, expect, it } from 'vitest';
import { withExercises } from '../../../grader/assignment/choose.js';
import { defaultAssignment } from '../../../grader/assignment/defaults.js';
import { starterFor } from '../../../grader/assignment/starter.js';
import { findWork } from '../../../grader/work/find-work.js';
import { solution } from '../../course/similarity/support.js';
import { gradeUnder } from '../../support/reach.js';

const right = (id: string) => solution('javascript', `${id}.js`);

describe("another exercise's file", () => {
  it.each([
    ['checksum', 'word_checksum.js', 'word-checksum'],
    ['checksum', 'lab4.js', 'word-checksum'],
    ['parity', 'parity2d.js', 'parity2d'],
    ['crc', 'crc_model.js', 'crc-model'],
    ['crc', 'hamming.js', 'hamming'],
  ])('leaves %s blank: %s, which answers %s', async (id, path, other) => {
    expect(await gradeUnder(`exercises: [${id}]`, { [path]: right(other) })).toMatchObject({
      score: null,
      file: null,
      attention: [expect.stringContaining(`${path} seems to be work on ${other}, not ${id}.`)],
    });
  });

  it('is tried where only its name says so, and keeps nothing less than full marks', async () => {
    const scoreOf = async (text: string) => (await gradeUnder('exercises: [parity]', { 'parity2d.js': text })).score;
    const renamed = right('parity').replaceAll('parityBit', 'makeParity').replaceAll('parityCheck', 'checkParity');
    expect(await scoreOf(renamed)).toBe(10);
    expect(await scoreOf("export const parityBit = (data, parity) => '0';")).toBe(null);
  });

  it('is not one that is named after the topic of the exercise that was set', async () => {
    const { score } = await gradeUnder('exercises: [parity2d]', {
      'parity.js': 'export const encode2d = (rows) => rows;',
    });
    expect(score).toBe(0);
  });

  const parity2d = defaultAssignment().exercises.find(({ exercise }) => exercise.id === 'parity2d');
  it.each([
    ['is an untouched starter', { 'parity2d.js': starterFor(parity2d, 'javascript')[0].text }, {}],
    ['has the functions that were set as well', { 'parity2d.js': right('parity2d') + right('parity') }, {}],
    ['is on another topic, beside work that was set', { 'hamming.js': right('hamming'), 'crc.js': right('crc') }, {}],
    ['is named by the assignment', { 'parity2d.js': right('parity2d') }, { source: ['parity2d.js'] }],
  ])('is not one that %s', async (_, files, entry) => {
    const set = withExercises(defaultAssignment(), ['parity', 'crc']);
    const exercises = set.exercises.map((each) => ({ ...each, ...entry }));
    const sources = Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
    expect((await findWork(sources, { ...set, exercises })).get('parity').other).toBeUndefined();
  });
});
