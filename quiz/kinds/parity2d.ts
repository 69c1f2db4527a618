import { mapping, wholeNumber } from '../../files/fields.js';
import { type Bits, isAllZeros } from '../../reference/bits.js';
import { encode2dMistakes, locate2dMistakes } from '../../reference/mistakes/parity2d.js';
import { parityBit } from '../../reference/parity.js';
import { check2d, encode2d, locate2d } from '../../reference/parity2d.js';
import type { Random } from '../../reference/random.js';
import { drawBlock } from '../../reference/working/grid.js';
import { listed } from '../../text/prose.js';
import { type ListShape, listForm, wrongShape } from '../answers/lists.js';
import { PLACE } from '../answers/numbers.js';
import { NO_ERROR, NONE, orWords, UNCORRECTABLE } from '../answers/words.js';
import { damageAll, drawBits, drawFrom, drawUntil } from './draws.js';
import { bitsField, equalLengths, listField, type Range, range } from './fields.js';
import { asItIs, defineKind, runMistakes } from './kind.js';
import { FLIPS_NOTHING, PATTERN_RULE } from './patterns.js';

const LONGEST_SIDE = 48;
const WIDEST_SPACED = 36;

const shapeOf = (count: number, length: number): ListShape => ({ noun: 'row', count, length });
const spaced = (rows: readonly Bits[]): string[] =>
  rows.map((row) => (row.length > WIDEST_SPACED ? row : [...row].join(' ')));

function drawRows(random: Random, size: { rows: Range; columns: Range }): Bits[] {
  const [height, width] = [drawFrom(random, size.rows), drawFrom(random, size.columns)];
  return drawUntil(
    () => Array.from({ length: height }, () => drawBits(random, width)),
    (rows) => new Set(rows).size === height && !isAllZeros(encode2d(rows).at(-1) ?? ''),
  );
}

function describeLines(noun: string, failing: readonly number[]): string {
  if (failing.length === 0) return `every ${noun} is even`;
  return failing.length === 1 ? `${noun} ${failing[0]} is odd` : `${noun}s ${listed(failing)} are odd`;
}

function describeFailures(block: readonly Bits[]): string {
  const { failingRows, failingColumns } = check2d(block);
  return `${describeLines('row', failingRows)}, and ${describeLines('column', failingColumns)}`;
}

export const parity2dEncodeKind = defineKind({
  name: 'parity2d-encode',
  topic: 'parity2d',
  example: 'rows=1011,0110,1110',
  given: () => mapping({ rows: equalLengths(listField(bitsField(1, LONGEST_SIDE - 1), 1, LONGEST_SIDE - 1)) }),
  random: () => mapping({ rows: range(2, 12, [3, 3]), columns: range(2, 16, [4, 5]) }),
  generate: (size, random) => ({ rows: drawRows(random, size) }),
  ask: ({ rows }) => [
    'Protect these rows with even 2D parity: each row gets its bit on the right, then one last row holds the column bits, corner included. What is the whole block?',
    spaced(rows),
  ],
  form: ({ rows }) => listForm(shapeOf(rows.length + 1, (rows[0]?.length ?? 0) + 1)),
  solve: ({ rows }): readonly Bits[] => encode2d(rows),
  slips: ({ rows }) => runMistakes(encode2dMistakes, [rows], asItIs),
  hints: ({ rows }) => [
    'Do the rows first: add the bit that makes the count of ones in each row even.',
    [
      'Now do the same down every column, the new one too.',
      spaced(rows).map((row, index) => `${row} | ${parityBit(rows[index] ?? '0')}`),
    ],
  ],
  explain: (_, block) => [
    'Each row gets the bit that makes its count of ones even. The last row then does the same for each column, and its corner bit comes from the column of row bits.',
    drawBlock(block),
    'As a check, the last row is even too.',
  ],
});

export const parity2dLocateKind = defineKind({
  name: 'parity2d-locate',
  topic: 'parity2d',
  example: 'block=10111,01000,11101,00110',
  given: () => mapping({ block: equalLengths(listField(bitsField(2, LONGEST_SIDE), 2, LONGEST_SIDE)) }),
  random: () => mapping({ rows: range(2, 12, [3, 4]), columns: range(2, 16, [4, 6]), flips: range(0, 2, [1, 1]) }),
  generate: (settings, random) => ({
    block: damageAll(random, encode2d(drawRows(random, settings)), drawFrom(random, settings.flips)),
  }),
  ask: ({ block }) => [
    'This block arrives with even 2D parity in its last column and last row. Which bit was flipped? Rows and columns count from 1, at the top left.',
    spaced(block),
  ],
  form: () =>
    orWords(
      PLACE,
      { none: [...NO_ERROR, 'no'], ...UNCORRECTABLE },
      '"none" if every check holds, or "uncorrectable" if no single flip explains it',
    ),
  solve: ({ block }) => locate2d(block),
  rebuttal: ({ block }) => `In this block ${describeFailures(block)}.`,
  slips: ({ block }) => runMistakes(locate2dMistakes, [block], asItIs),
  hints: ({ block }) => [
    'Count the ones in every row and every column, parity bits included. Each count should be even.',
    `Going across, ${describeLines('row', check2d(block).failingRows)}. Now go down the columns.`,
  ],
  explain: ({ block }, place) => [
    `Count the ones in each row and column: ${describeFailures(block)}.`,
    drawBlock(block),
    place === 'none'
      ? 'Every check holds, so the block is accepted.'
      : place === 'uncorrectable'
        ? 'One flip fails exactly one row and one column. This is something else, so the error is detected but cannot be placed.'
        : 'One flip fails one row and one column, so it is where they cross.',
  ],
});

export const parity2dUndetectedKind = defineKind({
  name: 'parity2d-undetected',
  topic: 'parity2d',
  example: 'height=3 width=4',
  given: () => mapping({ height: wholeNumber(2, LONGEST_SIDE), width: wholeNumber(2, LONGEST_SIDE) }),
  random: () => mapping({ height: range(2, 12, [3, 4]), width: range(2, 16, [3, 5]) }),
  generate: ({ height, width }, random) => ({ height: drawFrom(random, height), width: drawFrom(random, width) }),
  ask: ({ height, width }) => [
    `A block with 2D parity has ${height} rows of ${width} bits, parity bits included. Give any error pattern that every row check and every column check misses.`,
    PATTERN_RULE,
  ],
  form: ({ height, width }) => {
    const rows = listForm(shapeOf(height, width));
    return { ...orWords(rows, NONE, ''), wanted: rows.wanted };
  },
  solve: ({ height, width }) => Array.from({ length: height }, (_, row) => (row < 2 ? '11' : '').padEnd(width, '0')),
  objection: ({ height, width }, pattern) => {
    if (pattern === 'none') return '2D parity does miss some errors, in a block of any size.';
    const misshapen = wrongShape(pattern, shapeOf(height, width));
    if (misshapen) return misshapen;
    if (pattern.every(isAllZeros)) return FLIPS_NOTHING;
    return locate2d(pattern) === 'none' ? undefined : `That is caught: in your pattern ${describeFailures(pattern)}.`;
  },
  hints: () => [
    'Every row and every column must get an even number of flips.',
    'Flip two bits in one row. The row is even again, but two columns are odd. How can you hide those?',
  ],
  explain: (_, pattern) => [
    'A check misses an even number of flips. Two flips in one row hide from that row but fail two columns, and two more in the same columns of another row hide those.',
    ...(pattern === 'none' ? [] : [drawBlock(pattern)]),
    'The corners of any rectangle will do. Nothing with fewer than four flips is missed.',
  ],
});
