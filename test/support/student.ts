import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.js';

export const solution = (file: string, language = 'typescript') =>
  readFileSync(join(ROOT, 'test/solutions', language, file), 'utf8');

export const RIGHT_PARITY = `
const ones = (bits) => [...bits].filter((bit) => bit === '1').length;
export function parityBit(data, parity) { return String((ones(data) + (parity === 'odd' ? 1 : 0)) % 2); }
export function parityCheck(word, parity) { return ones(word) % 2 === (parity === 'odd' ? 1 : 0); }
`;

/** `parityBit` takes all parity to be even, and `parityCheck` is right: half marks. */
export const ALWAYS_EVEN = RIGHT_PARITY.replace("(ones(data) + (parity === 'odd' ? 1 : 0))", 'ones(data)');

/** Right, but `parityBit` does this first. */
export const parityThat = (statement: string) =>
  RIGHT_PARITY.replace('{ return String', () => `{ ${statement}; return String`);

/** The commands that GitHub's runner would obey in a log: `::name` after any indent, and `##[name]` anywhere. */
export function workflowCommands(log: string) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const name = /^\s*::([\w-]+)/.exec(line)?.[1] ?? /##\[([\w-]+)/.exec(line)?.[1];
    return name ? [name] : [];
  });
}
