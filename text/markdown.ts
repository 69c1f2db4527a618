import { printableLine } from './printable.js';

/** A user's text on one line of Markdown, where it can start no link, mention, tag, table cell or emphasis. */
export function markdownText(text: string): string {
  return printableLine(text).replace(/[\\`*_[\]<>&|~#!$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

/** A code block that nothing in its lines can close. */
export function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}text\n${text}\n${fence}`;
}
