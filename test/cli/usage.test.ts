import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../cli/command-list.js';
import { checkbits, ROOT, run } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { RIGHT_PARITY } from '../support/student.js';

const SUBCOMMANDS = ['bank check', 'bank list', 'exercise list', 'exercise show', 'exercise check'];

it.each([...Object.keys(COMMANDS), ...SUBCOMMANDS])('%s --help has an example', async (command) => {
  const { status, stdout } = await checkbits([...command.split(' '), '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples?:\n  checkbits ${command}`));
});

describe('a slip gets one message and its status, never a stack trace:', () => {
  const cwd = scratch({
    'broken.yaml': 'version: 1\nproblems:\n  - { id: a, kind: crc-remaindr, random: {} }\n',
    'ada/parity.js': RIGHT_PARITY,
  });

  it.each([
    ['grde', 2, 'Did you mean grade?'],
    ['grade . --job 2', 2, 'Did you mean --jobs?'],
    ['grade . --seed x', 2, '--seed'],
    ['grade', 2, 'PATH'],
    ['grade nowhere', 2, 'nowhere'],
    ['grade . --assignment nowhere.yaml', 2, 'nowhere.yaml'],
    ['quiz --bank nowhere.yaml', 2, 'nowhere.yaml'],
    ['quiz --bank broken.yaml', 1, 'broken.yaml:3:'],
    ['bank check broken.yaml', 1, 'Did you mean "crc-remainder"?'],
    ['exercise show crx', 2, 'crc'],
  ])('%s', async (line, status, mention) => {
    const ran = await checkbits(line.split(' '), { cwd });
    expect(ran.stdout + ran.stderr).toContain(mention);
    expect(ran.stderr).not.toMatch(/^\s+at /m);
    expect(ran.status).toBe(status);
  });
});

it.skipIf(process.platform === 'win32')('npm run takes paths from where they were typed', async () => {
  const cwd = scratch({ 'class/ada/parity.js': RIGHT_PARITY });
  expect(await run('npm', ['--prefix', ROOT, 'run', 'grade', '--', 'class'], { cwd })).toMatchObject({ status: 0 });
  expect(existsSync(join(cwd, 'checkbits-results/grades.csv'))).toBe(true);
});

it('the self-check passes a sound exercise, and tells an author of a bug that the cases miss', async () => {
  const sound = readFileSync(join(ROOT, 'examples/fletcher16/fletcher16.ts'), 'utf8');
  const blind = sound.replace('fletcher(bytes, 256)', 'fletcher(bytes, bytes.length === 777 ? 256 : 255)');
  const cwd = scratch({ 'sound.ts': sound, 'blind.ts': blind });
  expect(await checkbits(['exercise', 'check', 'sound.ts'], { cwd })).toMatchObject({ status: 0 });
  expect(await checkbits(['exercise', 'check', 'blind.ts'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('modulo-256 passes every case'),
  });
});
