import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { scratch } from './scratch.js';

export const ROOT = join(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'dist/checkbits.js');

/** The environment of a user's shell: none of npm's, the test runner's or a CI service's variables. */
export function userEnvironment(extra: Record<string, string | undefined> = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|INIT_CWD|VITEST|NODE_ENV|CI$|GITHUB_|GITLAB_|FORCE_COLOR|NO_COLOR)/.test(name),
  );
  return { ...Object.fromEntries(kept), CHECKBITS_HOME: scratch(), ...extra };
}

type Options = { cwd?: string; input?: string; env?: Record<string, string | undefined> };

/** Runs a program to its end. */
export function run(program: string, args: string[], { cwd = ROOT, input = '', env }: Options = {}) {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: userEnvironment(env) });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
    child.stdin.on('error', () => {}).end(input);
  });
}

export const checkbits = (args: string[], options?: Options) => run(process.execPath, [BIN, ...args], options);
