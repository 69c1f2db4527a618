import { resolve } from 'node:path';
import { Command } from 'commander';
import { packagePath, VERSION } from '../files/package.js';
import { COMMANDS } from './command-list.js';
import { exitStatusFor, watchForFatalErrors } from './exit.js';

type LoadCommand = (name: string) => Promise<{ register(command: Command): void }>;

/** `npm run grade` starts in the checkout, but the user's paths are relative to where they typed it. */
function returnToUsersFolder(): void {
  const { INIT_CWD: typedIn, npm_package_json: manifest, npm_lifecycle_script: script } = process.env;
  const isOurScript =
    manifest && resolve(manifest) === packagePath('package.json') && script?.includes('dist/checkbits.js');
  if (typedIn && isOurScript) process.chdir(typedIn);
}

async function run(args: string[], load: LoadCommand): Promise<void> {
  returnToUsersFolder();
  const program = new Command('checkbits')
    .description('A tutor and autograder for error-detecting codes.')
    .version(VERSION)
    .exitOverride()
    .addHelpText(
      'after',
      '\nExamples:\n  checkbits quiz --topic crc\n  checkbits grade submissions.zip\n  checkbits help grade',
    );
  const asked = args[0] === 'help' ? args[1] : args[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary).showHelpAfterError(`See: checkbits ${name} --help`);
    if (name === asked) (await load(name)).register(command);
  }
  await program.parseAsync(args, { from: 'user' });
}

export function startProgram(load: LoadCommand): void {
  watchForFatalErrors();
  run(process.argv.slice(2), load).catch((error: unknown) => {
    process.exitCode = exitStatusFor(error);
  });
}
