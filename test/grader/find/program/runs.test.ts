import { expect, it } from 'vitest';
import { screenOf } from '../../../../grader/binding/program/screen.js';
import { Runs } from '../../../../grader/find/program/runs.js';
import { pretendProgram } from '../../binding/program/pretend.js';

it('keeps only the two ends of a flood of output, and each turn in its place', async () => {
  const flood = '1 '.repeat(500_000);
  const program = pretendProgram(function* ({ print, write }) {
    print(`Menu\n${flood}`);
    const data = yield 'Data: ';
    write('out.txt', flood);
    print(`Got ${data}\n${flood}\nCodeword: 110\n`);
    yield;
    print('Bye');
  });
  const invocation = { args: [], input: Buffer.from('11\n'), files: new Map(), atEndOfInput: 'close' };
  const [run] = await new Runs(program).all([invocation]);
  expect(run.printed.length + run.files.get('out.txt').length).toBeLessThan(50_000);
  expect(screenOf(run)).toEqual({
    turns: [expect.stringMatching(/^Menu\n.*Data: $/s), expect.stringMatching(/^Got 11\n.*\nCodeword: 110\n$/s)],
    askedForMore: true,
    afterEnd: 'Bye',
  });
});
