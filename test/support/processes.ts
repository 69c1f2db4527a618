import { execFileSync } from 'node:child_process';

/** The command lines of the living processes that mention `text`. */
export const processesNamed = (text: string) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(text));
