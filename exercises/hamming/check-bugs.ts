/** Slips in the test of whether a position is in a check's group. Encoder and receiver often share that test. */
import type { Bits } from '../../reference/bits.js';
import {
  flipPosition,
  type HammingConventions,
  hammingSyndrome,
  inPositionOrder,
  placeData,
} from '../../reference/hamming.js';
import { coverageMistakes, encodeCovering, type HammingMistake } from '../../reference/mistakes/hamming.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import { parityCheck } from '../../reference/parity.js';

/** 1, 2, 4 and so on, as far as the word goes. */
export const checksOf = ({ length }: Bits): number[] => Array.from(length.toString(2), (_, power) => 2 ** power);

/** For 5, which is 101 in binary: positions 1 and 4. */
export const checkPositionsIn = (syndrome: number): number[] =>
  [...syndrome.toString(2)].reverse().flatMap((bit, power) => (bit === '1' ? [2 ** power] : []));

/** The checks' verdicts, as the bits of a syndrome, if each count starts from the one before it. */
export function runningXor(syndrome: number, length: number): number {
  let result = syndrome;
  for (let check = 2; check <= length; check *= 2) if (result & (check / 2)) result ^= check;
  return result;
}

const allChecksIn = (word: Bits): number => 2 ** checksOf(word).length - 1;

const ODD_POSITIONS = {
  id: 'every-group-is-the-first',
  message:
    'Every check covers the odd positions, as only check 1 should. In a test such as `i & p != 0`, the comparison is done first: put `i & p` in brackets.',
};

const ONLY_FIRST = {
  id: 'only-first-check-works',
  message:
    'Only check 1 ever counts any ones. A test such as `(i & p) == 1` does that, since `i & p` is p, not 1, where i is in the group.',
};

const withOddPositions = (word: Bits, conventions: HammingConventions): number =>
  (hammingSyndrome(word, conventions) & 1) * allChecksIn(word);

/** The syndrome when no group but the first has any bits in it. Under odd parity an empty group fails. */
function withEmptyGroups(word: Bits, conventions: HammingConventions): number {
  const first = hammingSyndrome(word, conventions) & 1;
  return conventions.parity === 'odd' ? allChecksIn(word) - 1 + first : first;
}

const shortLastRunSkipped: (typeof coverageMistakes)[number] = {
  id: 'short-last-run-skipped',
  message:
    "A group's last run of positions is left out when the word ends part-way through it. Take the part that is there.",
  run: (position, check, length) => (position & check) !== 0 && (position | (check - 1)) <= length,
};

export const groupSyndromeMistakes: readonly HammingMistake<number>[] = [
  ...carriedInto(
    [...coverageMistakes, shortLastRunSkipped],
    (covers, word: Bits, { layout, parity }: HammingConventions) => {
      const bits = [...inPositionOrder(word, layout)];
      const fails = (check: number): boolean =>
        !parityCheck(`0${bits.filter((_, index) => covers(index + 1, check, bits.length)).join('')}`, parity);
      return checksOf(word).reduce((sum, check) => sum + (fails(check) ? check : 0), 0);
    },
  ),
  { ...ODD_POSITIONS, run: withOddPositions },
  { ...ONLY_FIRST, run: withEmptyGroups },
  {
    id: 'caret-taken-for-power',
    message: 'The failing checks count as 2, 3, 0, 1, not as 1, 2, 4, 8. `2 ^ i` is XOR, not a power: use `1 << i`.',
    run: (word, conventions) =>
      checkPositionsIn(hammingSyndrome(word, conventions)).reduce((sum, check) => sum + (2 ^ Math.log2(check)), 0),
  },
];

/** The word with its data in place, and these check bits set. */
export function withChecksSet(data: Bits, checks: (blank: Bits) => number, conventions: HammingConventions): Bits {
  const blank = placeData(data, conventions);
  return checkPositionsIn(checks(blank)).reduce((word, check) => flipPosition(word, check, conventions), blank);
}

export const groupEncoderMistakes: readonly HammingMistake<Bits>[] = [
  { id: shortLastRunSkipped.id, message: shortLastRunSkipped.message, run: encodeCovering(shortLastRunSkipped.run) },
  {
    ...ODD_POSITIONS,
    run: (data, conventions) => withChecksSet(data, (blank) => withOddPositions(blank, conventions), conventions),
    // Check bit 1 is at an odd position. If it is written at once, the odd positions pass every later check.
    variants: [
      (data, conventions) => withChecksSet(data, (blank) => hammingSyndrome(blank, conventions) & 1, conventions),
    ],
  },
  {
    ...ONLY_FIRST,
    run: (data, conventions) => withChecksSet(data, (blank) => withEmptyGroups(blank, conventions), conventions),
  },
];
