/** Faulty programs in five languages. Their bands, out of 10, are model-labelled. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkbits } from '../../support/cli.js';
import { canRun, gradeFiles } from '../../support/languages.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const LANGUAGES = { c: 'c', cpp: 'cpp', java: 'java', py: 'python', js: 'javascript' };
const folderOf = (name) => join(FIXTURES, 'faulty', name);
const fileOf = (name) => readdirSync(folderOf(name))[0];
const isRunnable = (name) => canRun(LANGUAGES[fileOf(name).split('.').pop()]);

const EXPECTED = [
  ['buffer-of-128', 8, 9.5, ['fixed-buffer'], 'more than 127 bits'],
  ['no-room-for-terminator', 6, 9, ['memory-error'], 'terminator'],
  ['size-of-a-pointer', 5, 9, ['memory-error'], 'The block is too small'],
  ['only-7-4', 4, 8, ['only-four-data-bits'], '4 data bits only'],
  ['only-8-4', 4, 8, ['only-four-data-bits'], '4 data bits only'],
  ['reversed-layout', 3.3, 3.4, [], 'reversed'],
  ['remainder-as-int', 9, 9.9, ['number-overflow'], 'a number overflows'],
  ['subtracts-under-zero', 0, 6, ['subtracts-under-zero'], 'under a leading 0'],
  ['xor-of-bytes', 0, 3, ['xor-of-bytes'], 'in place of a sum'],
  ['signed-bytes', 5, 9, ['signed-bytes'], 'taken as negative'],
  ['shift-and-leading-zeros', 1.5, 3, ['leading-zeros-stripped', 'number-overflow'], 'Leading zeros'],
  ['front-padding-and-empty', 6, 9, ['padded-at-front', 'empty-input-mishandled'], 'The empty input fails'],
  ['leading-zeros', 8, 9.7, ['leading-zeros-dropped'], 'Leading zeros are dropped'],
  ['past-the-end', 8.5, 9.8, ['syndrome-past-end-ignored'], 'past the end'],
  ['past-the-end-grows', 8.5, 9.8, ['syndrome-past-end-ignored'], 'past the end'],
  ['python-digit-limit', 9, 10, ['python-digit-limit'], '4,300 digits'],
  ['wrong-checksum-accepted', 5, 8, ['zero-checksum-rejected'], 'That may not explain every failure'],
  ['eight-bit-words', 2, 7, ['eight-bit-words'], '"args":[[1]]'],
  ['short-data', 8, 9.7, [], 'only when the data is shorter than the generator'],
];

it.concurrent.each(EXPECTED.filter(([name]) => isRunnable(name)))(
  '%s scores from %d to %d, and is told why',
  async (name, least, most, ids, words) => {
    const { stdout } = await checkbits(['check', folderOf(name), '--seed', '7', '--json']);
    const [exercise] = JSON.parse(stdout).submissions[0].exercises;
    expect(exercise.score).toBeGreaterThanOrEqual(least);
    expect(exercise.score).toBeLessThanOrEqual(most);
    expect([...new Set(exercise.functions.flatMap(({ diagnoses }) => diagnoses.map(({ id }) => id)))]).toEqual(ids);
    expect(JSON.stringify(exercise)).toContain(words);
  },
);

describe('a version 1 assignment gives the marks that the first release gave', () => {
  const released = Object.entries(JSON.parse(readFileSync(join(FIXTURES, 'released-marks.json'), 'utf8')));
  const runnable = released.filter(([name]) => isRunnable(name));
  const submissions = [];

  beforeAll(async () => {
    const files = runnable.map(([name]) => [
      `${name}/${fileOf(name)}`,
      readFileSync(join(folderOf(name), fileOf(name))),
    ]);
    const { results } = await gradeFiles(Object.fromEntries(files), {
      assignment: 'exercises: [crc, checksum, hamming, secded]',
    });
    submissions.push(...results.submissions);
  }, 300_000);

  it.each(runnable)('%s', (name, { exercise, functions }) => {
    const { exercises } = submissions.find(({ student }) => student === name);
    const marks = exercises
      .find(({ id }) => id === exercise)
      .functions.map(({ name, score, groups }) => ({
        name,
        score,
        passed: groups.filter(({ passed }) => passed).map((group) => group.name),
      }));
    expect(marks).toEqual(functions);
  });
});
