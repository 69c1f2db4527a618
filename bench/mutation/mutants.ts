/** Makes copies of a solution that each differ from it in one small way. */
import { Instrumenter } from '@stryker-mutator/instrumenter';
import type { AnyNode } from 'acorn';
import { type Edit, edited, nodesOf } from './syntax.js';

export interface Mutant {
  readonly source: string;
  /** The line that changed, with the change marked: `if (a «< → <=» b)`. */
  readonly change: string;
}

const BIT_OPERATOR_SWAPS: Readonly<Record<string, readonly string[]>> = {
  '^': ['|', '+'],
  '|': ['&'],
  '&': ['|'],
  '<<': ['>>'],
  '>>': ['<<'],
  '>>>': ['>>'],
  '^=': ['|=', '='],
};

const LONGEST_QUOTE = 60;

const off = (): boolean => false;
const SILENT_LOGGER = {
  ...{ isTraceEnabled: off, isDebugEnabled: off, isInfoEnabled: off },
  ...{ isWarnEnabled: off, isErrorEnabled: off, isFatalEnabled: off },
  ...{ trace: off, debug: off, info: off, warn: off, error: off, fatal: off },
};

async function strykerEdits(source: string): Promise<Edit[]> {
  const { mutants } = await new Instrumenter(SILENT_LOGGER).instrument(
    [{ name: 'solution.js', content: source, mutate: true }],
    {
      plugins: null,
      excludedMutations: [],
      ignorers: [],
    },
  );
  const lines = source.split('\n');
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    lines.slice(0, line).reduce((offset, text) => offset + text.length + 1, column);
  return mutants.map(({ location, replacement, mutatorName }) => ({
    start: offsetOf(location.start),
    end: offsetOf(location.end),
    // A changed operator may bind less tightly than the one that it replaces.
    text: mutatorName === 'LogicalOperator' ? `(${replacement})` : replacement,
  }));
}

/** Stryker leaves numbers and bit operators alone, and this code is made of them. */
function bitLevelEdits(node: AnyNode, source: string): Edit[] {
  const { start, end } = node;
  if (node.type === 'Literal' && typeof node.value === 'number') {
    return [node.value - 1, node.value + 1].map((value) => ({
      start,
      end,
      text: value < 0 ? `(${value})` : `${value}`,
    }));
  }
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return [];
  const [left, right] = [node.left, node.right].map((side) => source.slice(side.start, side.end));
  return (BIT_OPERATOR_SWAPS[node.operator] ?? []).map((operator) => ({
    start,
    end,
    text: `((${left}) ${operator} (${right}))`,
  }));
}

function describe(source: string, { start, end, text }: Edit): string {
  const quote = (code: string): string => code.replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE);
  const before = source.slice(source.lastIndexOf('\n', start) + 1, start);
  const after = source.slice(end, source.indexOf('\n', end));
  return `${before}«${quote(source.slice(start, end))} → ${quote(text)}»${after}`.trim();
}

export async function mutantsOf(source: string): Promise<Mutant[]> {
  const edits = [...(await strykerEdits(source)), ...nodesOf(source).flatMap((node) => bitLevelEdits(node, source))];
  return edits.map((edit) => ({ source: edited(source, [edit]), change: describe(source, edit) }));
}
