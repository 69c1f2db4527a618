/** Calls with one bit set or flipped at a time, which show what each check really covers. */
import { type Bits, flipBit, isBits, zeros } from '../../reference/bits.js';
import {
  flipPosition,
  type HammingConventions,
  hammingEncode,
  inPositionOrder,
  placeData,
} from '../../reference/hamming.js';
import { listed } from '../../text/prose.js';
import { range } from '../kit/patterns.js';
import type { Survey } from '../marking.js';
import { checksOf } from './check-bugs.js';
import { dataBitsIn } from './clues.js';

const MOST_DATA_BITS = 11;

const positionsNamed = (positions: readonly number[]): string =>
  positions.length === 0 ? 'no position' : `position${positions.length > 1 ? 's' : ''} ${listed(positions)}`;

/** `extra` counts the bits that follow the Hamming word. */
export function coverageSurvey({ length }: Bits, conventions: HammingConventions, extra: number): Survey | undefined {
  if (length > MOST_DATA_BITS) return undefined;
  const blank = zeros(length);
  const inputs = [blank, ...range(0, length - 1).map((index) => flipBit(blank, index))];
  const ordered = (word: Bits): Bits => inPositionOrder(word, conventions.layout);
  const right = inputs.map((data) => ordered(hammingEncode(data, conventions)));
  const places = inputs.map((data) => ordered(placeData(data, conventions)).indexOf('1') + 1);
  /** The data positions that change this check bit, when each in turn holds the only 1. */
  const coverage = (words: readonly Bits[], check: number): number[] =>
    places.filter((_, index) => words[index]?.[check - 1] !== words[0]?.[check - 1]).sort((a, b) => a - b);
  return {
    calls: inputs.map((data) => [data]),
    describe(results) {
      const wordLength = right[0]?.length ?? 0;
      const isWord = (result: unknown): result is Bits =>
        typeof result === 'string' && isBits(result) && result.length === wordLength + extra;
      const words = results.filter(isWord).map((word) => ordered(word.slice(0, wordLength)));
      const hasDataInPlace = places.every((place, index) => place === 0 || words[index]?.[place - 1] === '1');
      if (words.length < results.length || !hasDataInPlace) return undefined;
      const faults = checksOf(zeros(wordLength)).flatMap((check) => {
        const [given, wanted] = [words, right].map((some) => positionsNamed(coverage(some, check)));
        return given === wanted ? [] : [`p${check} depends on ${given}, where it should on ${wanted}`];
      });
      return faults.length > 0
        ? `Setting each of ${length} data bits in turn shows that ${faults.join('; ')}.`
        : undefined;
    },
  };
}

export function syndromeSurvey({ length }: Bits, conventions: HammingConventions): Survey | undefined {
  if (dataBitsIn(length) > MOST_DATA_BITS) return undefined;
  const clean = hammingEncode(zeros(dataBitsIn(length)), conventions);
  const positions = range(1, length);
  return {
    calls: positions.map((position) => [flipPosition(clean, position, conventions)]),
    describe(results) {
      const numbers = results.filter((result) => typeof result === 'number');
      if (numbers.length < length || `${numbers}` === `${positions}`) return undefined;
      return `Flipping each of positions 1 to ${length} of ${clean} in turn gives ${listed(numbers)}. Each should give its own position.`;
    },
  };
}
