import { carriedInto } from '../../reference/mistakes/mistake.js';
import { encode2dMistakes, locate2dMistakes } from '../../reference/mistakes/parity2d.js';
import { check2d, columnsOf, correct2d, encode2d, locate2d } from '../../reference/parity2d.js';
import type { KnownBug } from '../define.js';
import { distortion, failing, whenEvery } from '../kit/bugs.js';
import { sizeBugs } from '../kit/size-bugs.js';
import type { Returned } from '../signature.js';
import { type Grid, type GridCase, withFlips } from './cases.js';

const BUFFER_LINES = 10;

function gridSizeBugs(right: (grid: Grid) => Returned): KnownBug<GridCase>[] {
  return sizeBugs<GridCase>(right, {
    sizes: [
      (grid) => grid[0]?.length ?? 0,
      (grid) => grid.length,
      (grid) => Math.max(grid.length, grid[0]?.length ?? 0),
    ],
    cut: (grid) => [grid.slice(0, BUFFER_LINES).map((row) => row.slice(0, BUFFER_LINES))],
    overflowing: (grid) => right(grid.map((row) => row.slice(-30).padStart(row.length, '0'))),
  });
}

export const encoderBugs: readonly KnownBug<GridCase>[] = [
  ...encode2dMistakes,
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

const MAY_POINT_OUTSIDE = ['row-and-column-swapped', 'counted-from-zero'];

export const correctorBugs: readonly KnownBug<GridCase>[] = [
  ...carriedInto(locate2dMistakes, (wrong, block: Grid) => mended(block, wrong(block))).map((bug) =>
    MAY_POINT_OUTSIDE.includes(bug.id) ? recognisedInsideBlock(bug) : bug,
  ),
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
      'The error is found, but the block comes back unchanged. A string cannot be changed in place: build a new row.',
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
  ...gridSizeBugs(correct2d),
];
