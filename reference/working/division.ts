import type { Division } from '../crc.js';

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
