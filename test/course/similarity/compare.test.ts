import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { compareClass } from '../../../course/similarity/compare.js';
import { similaritySchema } from '../../../course/similarity/similarity.js';
import { withExercises } from '../../../grader/assignment/choose.js';
import { defaultAssignment } from '../../../grader/assignment/defaults.js';
import { starterFor } from '../../../grader/assignment/starter.js';
import { CRC_FILES, disguised, flagged, solution, source, student, UNRELATED } from './support.js';

const CRC = withExercises(defaultAssignment(), ['crc']);
const PYTHON = solution('python');
const COPY = disguised(PYTHON, 'python');
const compare = (students, assignment = CRC) => compareClass(students, assignment);
const inPython = (texts, functions = []) =>
  texts.map((text, index) => student(`s${index}`, { 'crc.py': text }, functions[index]));

describe('code', () => {
  it('flags a disguised copy in each of the six languages, and no other pair', async () => {
    const students = Object.entries(CRC_FILES).flatMap(([language, name]) => [
      student(language, { [name]: solution(language) }),
      student(`${language}-copy`, { [name]: disguised(solution(language), language) }),
    ]);
    const found = await compare(students);
    expect(flagged(found).sort()).toEqual(
      Object.keys(CRC_FILES)
        .map((name) => `${name} ${name}-copy`)
        .sort(),
    );
    const scores = found.pairs.map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(found).toMatchObject({ referenceCopies: [], notes: [] });
    expect(similaritySchema.parse(JSON.parse(JSON.stringify(found)))).toEqual(found);
  });

  it("gives the matching lines, in each student's own file", async () => {
    const { pairs } = await compare([student('zed', { 'src/lab.py': COPY }), student('ada', { 'crc.py': PYTHON })]);
    const last = PYTHON.trimEnd().split('\n').length;
    expect(pairs[0]).toMatchObject({ a: 'ada', b: 'zed', exercise: 'crc' });
    expect(pairs[0].matches[0]).toMatchObject({ a: { file: 'crc.py', from: 2 }, b: { file: 'src/lab.py', from: 4 } });
    expect(pairs[0].matches.at(-1)).toMatchObject({ a: { to: last }, b: { to: last + 2 } });
  });

  it('sees through reordering, padding, a helper file, another encoding and stripped types', async () => {
    const reordered = COPY.split('\n\n\n').reverse().join('\n\n\n');
    const typescript = solution('typescript', 'hamming.ts');
    const found = await compare([
      student('ada', { 'crc.py': PYTHON }),
      student('padded', {
        'crc.py': Buffer.from(`\ufeff${reordered}\n${UNRELATED[0]}`.replaceAll('\n', '\r\n'), 'utf16le'),
      }),
      student('split', { 'crc.py': 'from mine import *\n', 'mine.py': COPY }),
      student('typed', { 'crc.ts': typescript }),
      student('untyped', { 'crc.js': transformSync(typescript, { loader: 'ts' }).code }),
    ]);
    expect(flagged(found)).toEqual(expect.arrayContaining(['ada padded', 'ada split', 'typed untyped']));
  });

  it('does not flag a few ordinary lines', async () => {
    const short = solution('python', 'parity.py');
    const oneLine = 'def parity_bit(data, parity):\n    return str((data.count("1") + (parity == "odd")) % 2)\n';
    const students = [short, disguised(short, 'python'), oneLine, `${oneLine}# mine\n`].map((text, index) =>
      student(`s${index}`, { 'parity.py': text }, [], 'parity'),
    );
    expect(flagged(await compareClass(students))).toEqual([]);
  });

  it('leaves out what most of the class shares, and still finds a copy beside it', async () => {
    const [common, ...own] = UNRELATED;
    const texts = [...own.slice(0, 3), PYTHON, COPY].map((text) => `${common}\n${text}`);
    expect(flagged(await compare(inPython(texts)))).toEqual(['s3 s4']);
  });

  it('leaves out the starter', async () => {
    const students = Object.keys(CRC_FILES).flatMap((language) => {
      const [{ path, text }] = starterFor(CRC.exercises[0], language);
      const begun = (mark) => `${text}\n${language === 'python' ? '' : 'int '}${mark}\n`;
      return [text, text, begun('a = 1;'), begun('b = 2;')].map((each, index) =>
        student(language + index, { [path]: each }),
      );
    });
    const found = await compare(students);
    expect(flagged(found)).toEqual([]);
    expect(found.pairs.flatMap(({ matches }) => matches)).toEqual([]);
  });

  it("leaves out the staff's files, whether kept or pasted in", async () => {
    const [staff] = UNRELATED;
    const students = ['x = 1', 'y = [2]'].map((own, index) =>
      student(`s${index}`, { 'crc.py': `import helpers\n${staff}\n${own}\n`, 'helpers.py': staff }),
    );
    const support = [{ path: 'helpers.py', bytes: Buffer.from(staff) }];
    expect(flagged(await compare(students))).toEqual(['s0 s1']);
    expect(flagged(await compare(students, { ...CRC, exercises: [{ ...CRC.exercises[0], support }] }))).toEqual([]);
  });

  it('lists two students once, with the reasons from each exercise', async () => {
    const both = (name, crc) => ({
      ...student(name, { 'crc.py': crc, 'hamming.py': UNRELATED[0] }),
      exercises: ['crc', 'hamming'].map((id) => ({ id, file: `${id}.py` })),
    });
    const { pairs } = await compareClass([both('ada', PYTHON), both('bob', COPY)]);
    expect(pairs).toMatchObject([
      {
        score: 1,
        exercise: 'hamming',
        reasons: [expect.stringContaining('hamming.py'), expect.stringContaining('In crc')],
      },
    ]);
  });
});

describe('identical files', () => {
  it('are flagged in a class of two, however short and whatever their names', async () => {
    const { pairs } = await compare([student('ada', { 'crc.py': 'x = 1\n' }), student('bob', { 'lab.py': 'x = 1\n' })]);
    const matches = [{ a: { file: 'crc.py', from: 1, to: 1 }, b: { file: 'lab.py', from: 1, to: 1 } }];
    expect(pairs).toMatchObject([{ a: 'ada', b: 'bob', score: 1, flagged: true, matches }]);
  });

  it('are flagged where the whole class has them, with one pair for each further student', async () => {
    const { pairs } = await compare(inPython(Array(30).fill(PYTHON)));
    expect(pairs).toHaveLength(29);
    expect(pairs[0].reasons).toEqual(['They handed in the same crc.py, byte for byte, and so did 28 other students.']);
  });

  it('do not make their code common', async () => {
    expect(flagged(await compare(inPython([PYTHON, PYTHON, PYTHON, PYTHON, COPY])))).toHaveLength(10);
  });

  it('are passed over when they hold no code', async () => {
    expect((await compare(inPython(['', '', '# to do\n', '# to do\n']))).pairs).toEqual([]);
  });
});

describe('wrong answers', () => {
  const wrong = (name, more = {}) => ({
    name,
    status: 'wrong',
    diagnoses: [],
    failure: { args: ['10110', '1011'], actual: '110' },
    ...more,
  });
  const two = [wrong('crcRemainder'), wrong('crcEncode')];

  it('flag unlike code where two functions have the same rare ones', async () => {
    const found = await compare(inPython(UNRELATED, [two, two]));
    expect(flagged(found)).toEqual(['s0 s1']);
    expect(found.pairs[0].reasons).toContain(
      'They have the same rare wrong answer: crcRemainder("10110", "1011") gives "110".',
    );
  });

  it('raise a pair with one to the top, without flagging it', async () => {
    const { pairs } = await compare(inPython(UNRELATED, [[], [], [two[0]], [two[0]]]));
    expect(pairs[0]).toMatchObject({ a: 's2', b: 's3', flagged: false });
  });

  it.each([
    ['many have them', Array(4).fill(two)],
    [
      'they are a named mistake',
      Array(2).fill(two.map((each) => ({ ...each, diagnoses: [{ id: 'known', message: '' }] }))),
    ],
    ['one causes the other', Array(2).fill([two[0], wrong('crcEncode', { causedBy: 'crcRemainder' })])],
    [
      'nothing was returned',
      Array(2).fill(two.map((each) => ({ ...each, failure: { args: ['1', '11'], actual: null } }))),
    ],
  ])('flag nobody where %s', async (_, functions) => {
    expect(flagged(await compare(inPython(UNRELATED, functions)))).toEqual([]);
  });
});

describe('the reference', () => {
  it('is found as published, disguised and minified, and not in other solutions', async () => {
    const reference = source('reference/crc.ts');
    const { referenceCopies } = await compare([
      student('disguised', { 'crc.ts': disguised(reference, 'typescript') }),
      student('honest', { 'crc.ts': solution('typescript') }),
      student('minified', { 'crc.js': transformSync(reference, { loader: 'ts', minify: true }).code }),
    ]);
    expect(referenceCopies).toMatchObject([
      { student: 'disguised', reason: expect.stringContaining('reference/crc.ts') },
      { student: 'minified', lines: [{ file: 'crc.js', from: 1, to: 1 }] },
    ]);
  });
});

it('names no exercise for two students who handed in none of those that were set', async () => {
  const text = solution('python', 'parity2d.py');
  const unplaced = (name, content) => ({ ...student(name, { 'parity2d.py': content }), exercises: [] });
  const { pairs } = await compare([
    student('ada', { 'crc.py': PYTHON }),
    student('bo', { 'hamming.py': UNRELATED[0] }, undefined, 'hamming'),
    unplaced('cy', text),
    unplaced('di', text),
    unplaced('ed', `${text}\n# mine`),
  ]);
  expect(flagged({ pairs })).toEqual(['cy di', 'cy ed', 'di ed']);
  for (const { exercise, reasons } of pairs.slice(0, 3)) {
    expect([exercise, reasons.join(' ')]).toEqual([undefined, expect.not.stringMatching(/crc|hamming/)]);
  }
});
