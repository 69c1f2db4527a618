import { type Bits, fromBits } from '../bits.js';
import type { Division } from '../crc.js';
import { drawTable, elide, fitsWidth, formatHex, WORKING_WIDTH } from './table.js';

/**
 * Long division as on a whiteboard, quotient on top. Steps that subtract only zeros are folded into the next one by
 * bringing more bits down. It is as wide as the dividend and the generator together, plus a label.
 */
export function drawDivision({ dividend, generator, steps, quotient, remainder }: Division): string[] {
  const margin = generator.length + 3;
  const at = (column: number, text: string): string => ' '.repeat(Math.max(0, margin + column)) + text;
  const lines = [
    `${at(generator.length - 1, quotient || '0')}  quotient`,
    at(-2, '-'.repeat(dividend.length + 2)),
    `${generator} ) ${dividend}`,
  ];
  let started = false;
  for (const [column, { window }] of steps.entries()) {
    if (!window.startsWith('1')) continue;
    if (started) lines.push(at(column, window));
    lines.push(at(column, generator), at(column, '-'.repeat(generator.length)));
    started = true;
  }
  if (!started) lines.push(at(0, '-'.repeat(dividend.length)));
  return [...lines, `${at(dividend.length - remainder.length, remainder)}  remainder`];
}

const LONGEST_BINARY_WINDOW = 33;

/** The same division as a list of its XORs, which stays narrow however long the dividend is. */
function listDivision({ generator, steps, remainder }: Division): string[] {
  const inHex = generator.length > LONGEST_BINARY_WINDOW;
  const show = (bits: Bits): string => (inHex ? formatHex(fromBits(bits), bits.length).slice(2) : bits);
  const rows = steps.flatMap(({ window, difference }, column) =>
    window.startsWith('1') ? [[String(column + 1), show(window), show(difference.slice(1))]] : [],
  );
  const [heading = '', ...lines] = drawTable([['at bit', inHex ? 'window (hex)' : 'window', 'after XOR'], ...rows], 2);
  return [heading, ...elide(lines), `${show(remainder)}  remainder`];
}

/** The whiteboard form where it fits the page, and a list of the XORs where it does not. */
export function drawDivisionToFit(division: Division): string[] {
  const drawn = division.dividend.length <= WORKING_WIDTH ? drawDivision(division) : undefined;
  return drawn && fitsWidth(drawn) ? drawn : listDivision(division);
}
