import { spawnSync } from 'node:child_process';

/**
 * Whether a command works here, for `it.skipIf(!works(...))`. A skip is announced,
 * and is an error where CHECKBITS_REQUIRE_TOOLS is set.
 */
export function works(program: string, ...args: string[]) {
  if (spawnSync(program, args, { stdio: 'ignore' }).status === 0) return true;
  if (process.env.CHECKBITS_REQUIRE_TOOLS) throw new Error(`${program} does not work here, and no test may be skipped`);
  process.stderr.write(`Skipping the tests that need ${program}: it does not work on this machine.\n`);
  return false;
}
