import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, run } from './cli.js';
import { scratch } from './scratch.js';

const AUTHOR = { NAME: 'Test Student', EMAIL: 'student@example.edu' };
const GIT_ENVIRONMENT = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(AUTHOR).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  ),
);

/** Runs a line as a user or a workflow would type it. */
export const shell = (cwd: string, line: string, env = {}) =>
  run('bash', ['-ec', line], { cwd, env: { ...GIT_ENVIRONMENT, npm_config_prefer_offline: 'true', ...env } });

export async function succeeds(cwd: string, line: string, env = {}) {
  const { status, stdout, stderr } = await shell(cwd, line, env);
  expect(status, `${line}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

export const COMMIT = 'git add -A && git -c commit.gpgsign=false commit -qm Work';

/** Packing rebuilds dist/, so it must not happen in the checkout that other tests are running from. */
export async function copyOfSource() {
  const copy = scratch();
  const listed = await succeeds(ROOT, 'git ls-files -z --cached --others --exclude-standard');
  for (const path of listed.split('\0').filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, path), join(copy, path));
  }
  return copy;
}
