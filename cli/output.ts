import picocolors from 'picocolors';
import { printableJson } from '../text/printable.js';

export type Colours = ReturnType<typeof picocolors.createColors>;

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === '0') return false;
  return Boolean(FORCE_COLOR) || (stream.isTTY === true && TERM !== 'dumb');
}

/** Colours for standard output; they do nothing when it is no terminal. */
export const colours: Colours = picocolors.createColors(wantsColour(process.stdout));

export function print(lines: string | readonly string[] = ''): void {
  process.stdout.write(`${typeof lines === 'string' ? lines : lines.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print(printableJson(JSON.stringify(value, null, 2)));
}

/** Progress and warnings go to standard error, which keeps `--json` output clean. */
export function notify(lines: string | readonly string[]): void {
  process.stderr.write(`${typeof lines === 'string' ? lines : lines.join('\n')}\n`);
}
