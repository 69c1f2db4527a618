import picocolors from 'picocolors';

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
  // JSON leaves the C1 controls bare, and some terminals obey them.
  print(JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`));
}

/** Progress and warnings go to standard error, which keeps `--json` output clean. */
export function notify(lines: string | readonly string[]): void {
  process.stderr.write(`${typeof lines === 'string' ? lines : lines.join('\n')}\n`);
}
