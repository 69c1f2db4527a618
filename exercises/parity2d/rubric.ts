import { locate2d } from '../../reference/parity2d.js';
import { ORDINARY } from '../kit/rubric-lines.js';
import type { Clues, Rubric, ScoringHints, Trait, WrongResult } from '../marking.js';
import type { Grid, GridCase } from './cases.js';

const widthOf = (grid: Grid): number => grid[0]?.length ?? 0;

/** `extra` counts the parity row and column, which a block has and data does not. */
function sizeEdges(extra: number): NonNullable<Rubric<GridCase>['edges']> {
  return [
    {
      id: 'one-line',
      title: 'A single row or column of data',
      weight: 6,
      when: 'the data is a single row or column',
      has: ([grid]) => Math.min(grid.length, widthOf(grid)) - extra === 1,
    },
    {
      id: 'large-grid',
      title: 'More than 8 rows or columns of data',
      weight: 12,
      has: ([grid]) => Math.max(grid.length, widthOf(grid)) - extra > 8,
    },
  ];
}

const shapeClues = (subject: string): Clues<GridCase> => ({
  measures: [
    { subject, unit: 'row', of: (grid) => grid.length },
    { subject, unit: 'column', of: widthOf },
  ],
  traits: [
    { when: `${subject} is not square`, has: ([grid]) => grid.length !== widthOf(grid) },
    { when: `${subject} has more rows than columns`, has: ([grid]) => grid.length > widthOf(grid) },
    { when: `${subject} has more columns than rows`, has: ([grid]) => grid.length < widthOf(grid) },
    { when: 'two rows are the same', has: ([grid]) => new Set(grid).size < grid.length },
    { when: 'some row starts with 0', has: ([grid]) => grid.some((row) => row.startsWith('0')) },
  ],
});

function describeBlocks(results: readonly WrongResult<GridCase>[]): string | undefined {
  const parts = new Set<string>();
  for (const { expected, actual } of results) {
    if (!Array.isArray(expected) || !Array.isArray(actual) || actual.length !== expected.length) return undefined;
    for (const [index, right] of expected.map(String).entries()) {
      const given: unknown = actual[index];
      if (typeof given !== 'string' || given.length !== right.length) return undefined;
      const isLast = index === expected.length - 1;
      if (given.slice(0, -1) !== right.slice(0, -1)) parts.add(isLast ? 'the column bits' : 'the data');
      if (given.at(-1) !== right.at(-1)) parts.add(isLast ? 'the corner bit' : 'the row bits');
    }
  }
  if (parts.has('the data')) return undefined;
  return `The data is in place. What goes wrong is among ${[...parts].sort().join(' and ')}.`;
}

export const encode2dMarking: ScoringHints<GridCase> = {
  rubric: { ordinary: [{ ...ORDINARY, weight: 82 }], edges: sizeEdges(0), quick: true },
  clues: { ...shapeClues('the data'), describe: describeBlocks },
};

function hasFlippedParityBit([block]: GridCase): boolean {
  const place = locate2d(block);
  return typeof place !== 'string' && (place.row === block.length || place.column === widthOf(block));
}

function flipIsIn(where: string, test: (row: number, column: number) => boolean): Trait<GridCase> {
  return {
    when: `the flipped bit is ${where}`,
    has: ([block]) => {
      const place = locate2d(block);
      return typeof place !== 'string' && test(place.row, place.column);
    },
  };
}

const blockClues = shapeClues('the block');

export const correct2dMarking: ScoringHints<GridCase> = {
  rubric: {
    ordinary: [
      {
        id: 'clean',
        title: 'Ordinary blocks with no error',
        weight: 20,
        when: 'the block has no error',
        has: ([block]) => locate2d(block) === 'none',
      },
      {
        id: 'one-flip',
        title: 'Ordinary blocks with one flipped data bit',
        weight: 40,
        when: 'one bit is flipped',
        has: ([block]) => typeof locate2d(block) !== 'string',
      },
    ],
    edges: [
      {
        id: 'parity-bit',
        title: 'A flipped parity bit',
        weight: 10,
        when: 'a parity bit is flipped',
        has: hasFlippedParityBit,
      },
      {
        id: 'beyond-repair',
        title: 'Blocks that cannot be mended',
        weight: 12,
        when: 'the block cannot be mended',
        has: (_, expected) => expected === null,
      },
      ...sizeEdges(1),
    ],
    quick: true,
  },
  clues: {
    ...blockClues,
    traits: [
      ...(blockClues.traits ?? []),
      flipIsIn('in the first row', (row) => row === 1),
      flipIsIn('in the first column', (_, column) => column === 1),
      flipIsIn('in the first row or the first column', (row, column) => row === 1 || column === 1),
    ],
  },
};
