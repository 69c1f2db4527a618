/** One block's journey: the sender's division, the flipped bits, and the receiver's division. */
import type { Journey, TraceKind } from '../../lab/trials/setup.js';
import { type Bits, isAllZeros, xorBits } from '../../reference/bits.js';
import { crcDividend, longDivision, remainderOf } from '../../reference/crc.js';
import { drawDivision } from '../../reference/working/division.js';
import { counted, listed, withCommas, wrap } from '../../text/prose.js';

export interface Trace {
  readonly block: number;
  readonly sent: Bits;
  readonly received: Bits;
  readonly flipped: readonly number[];
  readonly remainder: Bits;
}

/** Where the 1 bits are, counted from 1 at the left. */
export function positionsOfOnes(pattern: Bits): number[] {
  return Array.from(pattern.matchAll(/1/g), ({ index }) => index + 1);
}

export function traceOf({ block, sent, received }: Journey, generator: Bits): Trace {
  const flipped = positionsOfOnes(xorBits(sent, received));
  return { block, sent, received, flipped, remainder: remainderOf(received, generator) };
}

function verdict({ flipped, remainder }: Trace): string {
  if (!isAllZeros(remainder)) return 'The remainder is not zero, so the error is detected.';
  if (flipped.length === 0) return 'The remainder is zero, so the block is accepted, and rightly.';
  return 'The remainder is zero, so the damaged block is accepted. The flips form a multiple of the generator.';
}

export function traceText(journey: Journey, generator: Bits, kind: TraceKind): string[] {
  const trace = traceOf(journey, generator);
  const { block, sent, received, flipped } = trace;
  const degree = generator.length - 1;
  const division = (dividend: Bits): string[] =>
    drawDivision(longDivision(dividend, generator)).map((line) => `  ${line}`);
  const flips = flipped.length === 0 ? 'nothing' : `${flipped.length === 1 ? 'bit' : 'bits'} ${listed(flipped)}`;
  const marks = xorBits(sent, received).replaceAll('0', ' ').replaceAll('1', '^');
  return [
    journey.isWanted
      ? `Block ${withCommas(block)} was the first to be ${kind === 'damaged' ? kind : 'damaged and accepted'}.`
      : `No block was ${kind}, so here is block 1. Try more trials, or a higher --ber.`,
    '',
    `1. The sender adds ${counted(degree, 'zero')} to the data and divides. The remainder replaces them.`,
    '',
    ...division(crcDividend(sent.slice(0, -degree), generator)),
    '',
    ...wrap(`2. The channel flips ${flips}.`),
    '',
    `  sent      ${sent}`,
    `  received  ${received}`,
    `            ${marks}`.trimEnd(),
    ...(flipped.length > 0 ? [''] : []),
    '3. The receiver divides what arrived.',
    '',
    ...division(received),
    '',
    ...wrap(verdict(trace)),
  ];
}
