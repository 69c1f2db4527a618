/** What `analyze --length` prints. */
import type { FrameAnalysis } from '../../lab/analysis.js';
import { type Bits, weight } from '../../reference/bits.js';
import { drawTable } from '../../reference/working/table.js';
import { counted, listed, withCommas, wrap } from '../../text/prose.js';
import { largeCount } from './numbers.js';
import { positionsOfOnes } from './trace-text.js';

const LONGEST_SPELT_OUT = 76;
const USUAL_ROWS = 8;

function distanceText({ length, distanceAtLeast, example }: FrameAnalysis, generator: Bits): string[] {
  const caught = distanceAtLeast > 1 ? `every error of up to ${counted(distanceAtLeast - 1, 'flip')} is caught` : '';
  if (example === null) {
    const range = `It is at least ${distanceAtLeast}, so ${caught}, and at most ${weight(generator)}, the generator's own weight.`;
    return wrap(`The minimum distance is not known: the search is too much work. ${range}`, '  ');
  }
  const positions = positionsOfOnes(example);
  const flips = `${positions.length === 1 ? 'bit' : 'bits'} ${listed(positions)}`;
  return [
    ...wrap(`The minimum distance is ${distanceAtLeast}: ${caught || 'even one flip can be missed'}.`, '  '),
    ...wrap(`A lightest missed pattern flips ${flips}, counting from the left.`, '  '),
    ...(length <= LONGEST_SPELT_OUT ? [`    ${example}`] : []),
  ];
}

function oneIn(missed: bigint, patterns: bigint): string {
  if (missed === 0n || missed === patterns) return missed === 0n ? 'none' : 'all';
  if (patterns / missed >= 100n) return `1 in ${largeCount((patterns + missed / 2n) / missed)}`;
  return `1 in ${(Number((1000n * patterns) / missed) / 1000).toPrecision(3)}`;
}

function countsText({ length, distanceAtLeast, counts }: FrameAnalysis, showsEveryWeight: boolean): string[] {
  const last = counts.length - 1;
  const shown = showsEveryWeight ? last : Math.min(last, Math.max(USUAL_ROWS, distanceAtLeast + 2));
  let patterns = 1n;
  const rows = counts.slice(1, shown + 1).map((missed, index) => {
    patterns = (patterns * BigInt(length - index)) / BigInt(index + 1);
    return [String(index + 1), largeCount(patterns), largeCount(missed), oneIn(missed, patterns)];
  });
  const table = drawTable([['Flips', 'Patterns', 'Missed', 'Share missed'], ...rows], 3).map((line) => `  ${line}`);
  if (showsEveryWeight || shown === length) return table;
  const more =
    shown < last
      ? 'Use --max-weight for more rows.'
      : 'Heavier patterns take more work to count. --max-weight asks for them.';
  return [...table, `  ${more}`];
}

export function frameText(frame: FrameAnalysis, generator: Bits, showsEveryWeight: boolean): string[] {
  return [
    `In a codeword of ${withCommas(frame.length)} bits (${withCommas(frame.length - generator.length + 1)} of data)`,
    ...distanceText(frame, generator),
    '',
    ...countsText(frame, showsEveryWeight),
  ];
}
