import { execFileSync } from 'node:child_process';

/** Tests run the built program, so it must never be older than the source. */
export default function build() {
  const types = process.env.CHECKBITS_REQUIRE_TOOLS ? ['--types'] : [];
  execFileSync(process.execPath, ['node_modules/tsx/dist/cli.mjs', 'scripts/build.ts', ...types], { stdio: 'inherit' });
}
