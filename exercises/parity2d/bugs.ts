import { carriedInto } from '../../reference/mistakes/mistake.js';
import { encode2dMistakes, locate2dMistakes } from '../../reference/mistakes/parity2d.js';
import { parityBit } from '../../reference/parity.js';
import { check2d, columnsOf, correct2d, encode2d, locate2d } from '../../reference/parity2d.js';
import type { KnownBug } from '../define.js';
import { COUNT_NOT_RESET, distortion, failing, onlyWhen, whenEvery, withMembers, withVariants } from '../kit/bugs.js';
import { digitsMixedWithNumbers, nullInAnotherForm, resultInAnotherForm } from '../kit/form-bug.js';
import { sizeBugs } from '../kit/size-bugs.js';
import type { Returned } from '../signature.js';
import { type Grid, type GridCase, withFlips } from './cases.js';

const BUFFER_LINES = 10;

const isSquare = (grid: Grid): boolean => grid.length === grid[0]?.length;

function gridSizeBugs(right: (grid: Grid) => Returned): KnownBug<GridCase>[] {
  const onlySquare: KnownBug<GridCase> = {
    id: 'only-square-grids',
    message: 'It works for square grids only. Check which loops run over the rows, and which over the columns.',
    run: (grid) => (isSquare(grid) ? right(grid) : failing('not square')),
    resembles: (observations) =>
      observations.filter(({ args: [grid], actual }) => isSquare(grid) && grid.length > 1 && actual).length >= 3 &&
      onlyWhen<GridCase>(({ args: [grid] }) => !isSquare(grid), 0.4)(observations),
  };
  const tooLarge = sizeBugs<GridCase>(right, {
    sizes: [
      (grid) => grid[0]?.length ?? 0,
      (grid) => grid.length,
      (grid) => Math.max(grid.length, grid[0]?.length ?? 0),
    ],
    cut: (grid) => [grid.slice(0, BUFFER_LINES).map((row) => row.slice(0, BUFFER_LINES))],
    overflowing: (grid) => right(grid.map((row) => row.slice(-30).padStart(row.length, '0'))),
  });
  return [onlySquare, ...tooLarge];
}

export const encoderBugs: readonly KnownBug<GridCase>[] = [
  ...withMembers<GridCase>(encode2dMistakes, {
    'corner-always-zero': {
      message:
        'The corner bit always comes out as 0. It is worked out like the rest of the last row, from the column above it alone.',
    },
  }),
  {
    id: 'row-and-column-swapped',
    message: 'Rows and columns are swapped. Each string is one row, and the block keeps the rows as they were given.',
    run: (rows) => columnsOf(encode2d(rows)),
  },
  {
    id: 'row-bit-on-the-left',
    message: "Each row's parity bit is put on the left. It goes on the right.",
    run: (rows) => encode2d(rows).map((row) => row.slice(-1) + row.slice(0, -1)),
  },
  {
    id: 'last-row-not-counted',
    message: 'The last data row is left out of the column bits. Check where the loop over the rows ends.',
    run: (rows) => {
      const blanked = rows.with(-1, rows.at(-1)?.replaceAll('1', '0') ?? '');
      return [...encode2d(rows).slice(0, -1), ...encode2d(blanked).slice(-1)];
    },
  },
  {
    ...COUNT_NOT_RESET,
    run: (rows) => {
      const block = encode2d(rows);
      const last = block.at(-1) ?? '';
      return block.with(-1, Array.from(last, (_, index) => parityBit(last.slice(0, index + 1))).join(''));
    },
  },
  resultInAnotherForm<GridCase>(encode2d),
  digitsMixedWithNumbers<GridCase>(encode2d),
  ...gridSizeBugs(encode2d),
];

function mended(block: Grid, place: ReturnType<typeof locate2d>): Grid | null {
  if (typeof place === 'string') return place === 'none' ? block : null;
  const inside = block[place.row - 1]?.[place.column - 1] !== undefined;
  return inside ? withFlips(block, [place.row - 1, place.column - 1]) : failing('no such bit');
}

const isRows = (result: Returned): result is readonly string[] =>
  Array.isArray(result) && result.every((row) => typeof row === 'string');

/** A place outside the block throws in one language and is quietly passed over in another, so it is no evidence. */
function recognisedInsideBlock(bug: KnownBug<GridCase>): KnownBug<GridCase> {
  const predicted = (block: Grid): string | undefined => {
    try {
      return JSON.stringify(bug.run(block));
    } catch {
      return undefined;
    }
  };
  return {
    ...bug,
    recognise: (observations) =>
      whenEvery<GridCase>(({ args: [block], actual }) => JSON.stringify(actual) === predicted(block))(
        observations.filter(({ args: [block] }) => predicted(block) !== undefined),
      ),
  };
}

/** A loop that only remembers where a line fails is left with the last one. */
function lastFailure(block: Grid): ReturnType<typeof locate2d> {
  const { failingRows, failingColumns } = check2d(block);
  const [row, column] = [failingRows.at(-1), failingColumns.at(-1)];
  return row === undefined || column === undefined ? locate2d(block) : { row, column };
}

const MAY_POINT_OUTSIDE = ['row-and-column-swapped', 'counted-from-zero'];

export const correctorBugs: readonly KnownBug<GridCase>[] = [
  ...carriedInto(withVariants(locate2dMistakes, { 'first-failure-mended': [lastFailure] }), (wrong, block: Grid) =>
    mended(block, wrong(block)),
  ).map((bug) => (MAY_POINT_OUTSIDE.includes(bug.id) ? recognisedInsideBlock(bug) : bug)),
  {
    id: 'one-sided-failure-accepted',
    message:
      'A block is accepted when only rows fail, or only columns. Two flips in one line do that, and it is clean only if nothing fails.',
    run: (block) => {
      const { failingRows, failingColumns } = check2d(block);
      return failingRows.length === 0 || failingColumns.length === 0 ? block : correct2d(block);
    },
  },
  {
    id: 'clean-block-rejected',
    message: 'A clean block gives null. When nothing fails, return the block as it is.',
    run: (block) => (locate2d(block) === 'none' ? null : correct2d(block)),
  },
  {
    id: 'error-found-but-not-mended',
    message:
      'A block with one flipped bit comes back unchanged. Check that the flip is made, at the right place, and in the block that is returned.',
    run: (block) => correct2d(block) && block,
  },
  {
    id: 'uncorrectable-block-returned',
    message: 'A block that cannot be mended comes back as it is, and so passes for clean. Return null for it.',
    run: (block) => correct2d(block) ?? block,
  },
  distortion<GridCase>(
    'parity-bits-stripped',
    'The parity row and column are taken off. The result is the whole block.',
    correct2d,
    (result) => (isRows(result) ? result.slice(0, -1).map((row) => row.slice(0, -1)) : result),
  ),
  nullInAnotherForm<GridCase>(correct2d),
  resultInAnotherForm<GridCase>(correct2d),
  digitsMixedWithNumbers<GridCase>(correct2d),
  ...gridSizeBugs(correct2d),
];
