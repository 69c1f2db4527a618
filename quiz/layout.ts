/** Turns steps into lines that are safe to print and fit a terminal. */
import { printable, printableLine } from '../text/printable.js';
import { wrap } from '../text/prose.js';
import type { Step } from './problem.js';

export const PAGE_WIDTH = 80;

/** Cuts a line that has no space to break at, such as a long bit string. */
function cut(line: string, indent: string, width: number): string[] {
  const characters = [...line];
  const room = width - indent.length;
  const count = Math.max(1, Math.ceil(characters.length / room));
  return Array.from({ length: count }, (_, at) =>
    `${indent}${characters.slice(at * room, (at + 1) * room).join('')}`.trimEnd(),
  );
}

export function layOutProse(text: string, indent: string = '', width: number = PAGE_WIDTH): string[] {
  return wrap(printable(text), '', width - indent.length).flatMap((line) => cut(line, indent, width));
}

/** Drawings are indented, with a blank line on each side. */
export function layOut(steps: readonly Step[], indent: string = '', width: number = PAGE_WIDTH): string[] {
  return steps.flatMap((step, index) => {
    const isBorder = index > 0 && (typeof step !== 'string' || typeof steps[index - 1] !== 'string');
    const lines =
      typeof step === 'string'
        ? layOutProse(step, indent, width)
        : step.flatMap((line) => cut(printableLine(line), `${indent}  `, PAGE_WIDTH));
    return isBorder ? ['', ...lines] : lines;
  });
}
