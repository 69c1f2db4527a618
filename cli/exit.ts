import { CommanderError } from 'commander';
import { codeOf, InputError, MachineError, messageOf } from '../text/errors.js';
import { printable } from '../text/printable.js';

export const EXIT = { done: 0, checkFailed: 1, badInput: 2, ourFault: 3, interrupted: 130 } as const;

/** Tells the user what went wrong, without a stack trace, and gives the documented exit status. */
export function exitStatusFor(error: unknown): number {
  // Commander has already printed its message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof Error && error.name === 'AbortError') return EXIT.interrupted;
  const planned = error instanceof InputError || error instanceof MachineError;
  const advice = 'This is a fault in checkbits. Run it again with CHECKBITS_DEBUG=1 and report what it prints.';
  process.stderr.write(`error: ${printable(messageOf(error))}\n${planned ? '' : `${advice}\n`}`);
  if (process.env.CHECKBITS_DEBUG) console.error(error);
  return error instanceof InputError ? EXIT.badInput : EXIT.ourFault;
}

export function watchForFatalErrors(): void {
  process.on('uncaughtException', (error) => process.exit(exitStatusFor(error)));
  for (const stream of [process.stdout, process.stderr]) {
    // A reader that stops early, such as `head`, must not stop results from being saved.
    stream.on('error', (error) => {
      if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'EIO') throw error;
    });
  }
  // Leaving through `process.exit` runs the 'exit' listeners that end children and remove temporary files.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.interrupted));
}
