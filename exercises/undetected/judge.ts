import { minimumDistance, missedPattern } from '../../reference/analysis/patterns.js';
import { type Bits, isAllZeros, isBits, weight as weightOf } from '../../reference/bits.js';
import { remainderOf } from '../../reference/crc.js';
import { counted } from '../../text/prose.js';
import { remembered } from '../kit/remembered.js';
import { divisionWorking } from '../kit/working.js';
import type { CodeCase, PatternCase } from './cases.js';

export const undetectedError: (...args: PatternCase) => Bits | null = remembered((...args: PatternCase) =>
  missedPattern(...args),
);

/** Any missed pattern of the right length and weight will do. */
export function judgePattern([generator, length, weight]: PatternCase, pattern: Bits | null): string | undefined {
  if (pattern === null) {
    const missed = undetectedError(generator, length, weight);
    return missed === null ? undefined : `There is such a pattern: ${missed} is one.`;
  }
  if (!isBits(pattern)) return 'A pattern is a string of 0 and 1. If there is no pattern, return null.';
  if (pattern.length !== length) return `The pattern has ${counted(pattern.length, 'bit')}, not ${length}.`;
  if (weightOf(pattern) !== weight) return `The pattern has weight ${weightOf(pattern)}, not ${weight}.`;
  const remainder = remainderOf(pattern, generator);
  return isAllZeros(remainder) ? undefined : `That pattern is detected: it leaves the remainder ${remainder}.`;
}

export function patternWorking(...args: PatternCase): readonly string[] {
  const [generator, length, weight] = args;
  const missed = undetectedError(...args);
  if (missed !== null) return divisionWorking(missed, generator);
  return [`No multiple of ${generator} that fits ${length} bits has weight ${weight}.`];
}

export function distanceWorking(...[generator, length]: CodeCase): readonly string[] {
  const lightest = undetectedError(generator, length, minimumDistance(generator, length)) ?? '';
  return [`A lightest missed pattern is ${lightest}:`, ...divisionWorking(lightest, generator)];
}
