import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkbits } from '../support/cli.js';
import { canRun } from '../support/languages.js';
import { scratch } from '../support/scratch.js';
import { assignmentOf, submissionsOf } from './labs.js';

const LAB = 'crc-prompts';
const BLAME = 'The assignment file may be at fault: for crc › ';

/** Grades the lab with a slip made in its assignment file. */
async function gradeWith([right, slip]: string[], ...flags: string[]) {
  const text = readFileSync(assignmentOf(LAB), 'utf8');
  expect(text).toContain(right);
  const cwd = scratch({ 'lab.yaml': text.replace(right, slip) });
  const args = ['grade', submissionsOf(LAB), '--assignment', 'lab.yaml', '--out', 'out', '--no-sandbox', ...flags];
  return { ...(await checkbits(args, { cwd })), wrote: existsSync(join(cwd, 'out')) };
}

describe.skipIf(!canRun('python'))('a dry run', () => {
  it('shows what each binding read, blames no file for one wrong student, and writes nothing', async () => {
    const { status, stdout, wrote } = await gradeWith(['', ''], '--dry-run');
    expect({ status, wrote }).toEqual({ status: 0, wrote: false });
    expect(stdout).toContain('✓ crcRemainder: read [0, 0, 1]');
    expect(stdout).toMatch(/✓ crcEncode: read 1101001\n +\$ python3 lab3.py\n +input: 1101\n +1011\n/);
    expect(stdout).toContain('✗ crcEncode: read 11011, expected 1101001');
    expect(stdout).not.toContain(BLAME);
  });

  it('blames the assignment first for a wrong label, and shows the label that was printed', async () => {
    const { stdout } = await gradeWith(['Codeword:', 'Encoded:'], '--dry-run');
    expect(stdout).toMatch(new RegExp(`^${BLAME}crcEncode`));
    expect(stdout).toMatch(/looked for: .*Encoded:/);
    expect(stdout).toContain('| Codeword: 1101001');
    expect(stdout).not.toContain('swapped');
  });

  it.each([
    [
      '"{dividend:list}", "{generator:list}"',
      '"{generator:list}", "{dividend:list}"',
      '{generator:list} and {dividend:list}',
    ],
    ['"{data}\\n{generator}\\n",', '"{generator}\\n{data}\\n",', '{generator} and {data}'],
  ])('finds that %s are swapped', async (right, slip, pair) => {
    expect((await gradeWith([right, slip], '--dry-run')).stdout).toContain(`With ${pair} swapped`);
  });

  it('tries a damaged word too, so that wrong words for a refusal show', async () => {
    const { stdout } = await gradeWith(['reject: Error detected', 'reject: corrupted'], '--dry-run');
    expect(stdout).toMatch(new RegExp(`^${BLAME}crcCheck`));
    expect(stdout).toContain('| Error detected');
  });

  it('says once that a template needs quotes', async () => {
    const input = '{data}\\n{generator}\\n{word}\\n{generator}\\n';
    const { stderr } = await gradeWith([`"${input}"`, input], '--dry-run');
    expect(stderr).toMatch(/has 1 fault:\nlab\.yaml:11:\d+: Text that starts with \{ needs double quotes/);
  });

  it('refuses a bad placeholder with its line, and the names that would do', async () => {
    const { status, stderr } = await gradeWith(['{word}', '{received}'], '--dry-run');
    expect(status).toBe(2);
    expect(stderr).toMatch(/lab\.yaml:11:\d+: \{received\}: .*word, generator/);
  });

  it('is what a real run points to when the class fails at a binding', async () => {
    const { stderr } = await gradeWith(['Codeword:', 'Encoded:']);
    expect(stderr).toMatch(new RegExp(`${BLAME}crcEncode.*--dry-run`, 's'));
  });
});
