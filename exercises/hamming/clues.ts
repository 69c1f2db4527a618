/** What to say about failures of a Hamming code that no known bug fits. */

import { type Bits, isAllZeros, isBits } from '../../reference/bits.js';
import { type HammingConventions, inPositionOrder, isCheckPosition } from '../../reference/hamming.js';
import { listed } from '../../text/prose.js';
import { range } from '../kit/patterns.js';
import type { Clues, Trait, WrongResult } from '../marking.js';
import type { BitsCase } from './cases.js';

/** The data bits in a Hamming word of this length. */
export const dataBitsIn = (length: number): number => length - length.toString(2).length;

/** `subject` is `the data` or `the word`. */
export function sharedClues(
  subject: string,
  dataBitsOf: (bits: Bits) => number,
): Required<Omit<Clues<BitsCase>, 'describe' | 'survey'>> {
  const isFull = (dataBits: number): boolean => range(2, 10).some((checks) => 2 ** checks - checks - 1 === dataBits);
  return {
    measures: [{ subject, unit: subject === 'the data' ? 'bit' : 'data bit', of: dataBitsOf }],
    traits: [
      { when: `${subject} is all zeros`, has: ([bits]) => isAllZeros(bits) },
      { when: `${subject} starts with 0`, has: ([bits]) => bits.startsWith('0') },
      { when: `${subject} ends with 0`, has: ([bits]) => bits.endsWith('0') },
      { when: `${subject} ends with 1`, has: ([bits]) => bits.endsWith('1') },
      { when: 'the right result starts with 0', has: (_, right) => typeof right === 'string' && right.startsWith('0') },
      { when: 'the Hamming word is full: 3, 7, 15, 31… bits', has: ([bits]) => isFull(dataBitsOf(bits)) },
      { when: 'the Hamming word is not full: not 3, 7, 15, 31… bits', has: ([bits]) => !isFull(dataBitsOf(bits)) },
    ],
  };
}

/** Says which check bits go wrong, if nothing else does. `extra` counts the bits that follow the Hamming word. */
export function describeCheckBits({ layout }: HammingConventions, extra: number): Clues<BitsCase>['describe'] {
  const ordered = (word: Bits): Bits => inPositionOrder(word.slice(0, word.length - extra), layout);
  return (results: readonly WrongResult<BitsCase>[]) => {
    const pairs = results.flatMap(({ expected, actual }) =>
      typeof actual === 'string' && actual.length === String(expected).length && isBits(actual)
        ? [[ordered(String(expected)), ordered(actual)] as const]
        : [],
    );
    const wrong = new Set<number>();
    for (const [right, given] of pairs) {
      for (let index = 0; index < right.length; index += 1) if (right[index] !== given[index]) wrong.add(index + 1);
    }
    if (pairs.length < Math.min(2, results.length)) return undefined;
    const start = pairs.length < results.length ? 'Where the length is right, the' : 'The';
    if (![...wrong].every(isCheckPosition))
      return `${start} data bits are not always in their places: positions 3, 5, 6, 7, 9 and so on.`;
    if (wrong.size === 0) return `${start} Hamming word is right, and the overall parity bit is wrong.`;
    const names = [...wrong].sort((a, b) => a - b).map((position) => `p${position}`);
    if (names.length === 1) return `${start} data bits are in place, and ${names[0]} is wrong.`;
    const which = names.length > 4 ? `the check bits, from ${names[0]} on` : listed(names);
    return `${start} data bits are in place. What goes wrong is among ${which}.`;
  };
}

/** Where the one flipped bit is, given its position and the word's last. */
export function flipTraits(flipIn: (word: Bits) => readonly [position: number, last: number]): Trait<BitsCase>[] {
  const flipIs = (when: string, test: (position: number, last: number) => boolean): Trait<BitsCase> => ({
    when,
    has: ([word]) => {
      const [position, last] = flipIn(word);
      return position >= 1 && position <= last && test(position, last);
    },
  });
  return [
    flipIs('a check bit is flipped', isCheckPosition),
    flipIs('a data bit is flipped', (position) => !isCheckPosition(position)),
    flipIs('position 1 is flipped', (position) => position === 1),
    flipIs('the last position is flipped', (position, last) => position === last),
  ];
}

/** Each bit of a syndrome is one check's verdict, so the bits that differ name the checks that go wrong. */
export function describeSyndromes(results: readonly WrongResult<BitsCase>[]): string | undefined {
  if (!results.every(({ actual }) => typeof actual === 'number' && Number.isInteger(actual) && actual >= 0))
    return undefined;
  const differing = results.reduce((bits, { expected, actual }) => bits | (Number(expected) ^ Number(actual)), 0);
  const checks = range(0, 30).flatMap((power) => ((differing >> power) & 1 ? [`p${2 ** power}`] : []));
  if (checks.length > 2) return undefined;
  return `Only the ${checks.length > 1 ? 'checks' : 'check'} of ${listed(checks)} ever ${checks.length > 1 ? 'go' : 'goes'} wrong.`;
}
