import { type Bits, fromBits, reverseBits, toBits } from '../bits.js';
import {
  type AnyLayout,
  checkBitCount,
  extractData,
  flipPosition,
  type HammingConventions,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
  inPositionOrder,
  LAYOUTS,
  parityGroups,
  placeData,
} from '../hamming.js';
import { parityBit } from '../parity.js';
import { carriedInto, type Mistake } from './mistake.js';

export type HammingMistake<Result> = Mistake<[bits: Bits, conventions: HammingConventions], Result>;

export const LAYOUT_RULES: Record<AnyLayout, string> = {
  left: 'position 1 is the leftmost bit, and the first data bit is at position 3',
  right: 'position 1 is the rightmost bit, and the last data bit is at position 3',
  mirrored: 'position 1 is the rightmost bit, and the first data bit is at position 3',
  reversed: 'position 1 is the leftmost bit, and the last data bit is at position 3',
};

/** Right work in `layout`, where another was asked for. */
export function layoutUsed<Result>(
  layout: AnyLayout,
  right: (bits: Bits, conventions: HammingConventions) => Result,
): HammingMistake<Result> {
  return {
    id: `${layout}-layout-used`,
    message: `This is right for another convention, the layout called "${layout}", in which ${LAYOUT_RULES[layout]}. Books differ: keep to one layout throughout, and to the one that is asked for.`,
    run: (bits, conventions) => right(bits, { ...conventions, layout }),
  };
}

/** Right work under a convention that was not asked for. */
export function otherConventions<Result>(
  right: (bits: Bits, conventions: HammingConventions) => Result,
): HammingMistake<Result>[] {
  return [
    ...LAYOUTS.map((layout) => layoutUsed(layout, right)),
    {
      id: 'other-parity-used',
      message:
        'This is right for another convention, with even and odd parity exchanged. Books differ: use the parity that is asked for.',
      run: (bits, { layout, parity }) => right(bits, { layout, parity: parity === 'even' ? 'odd' : 'even' }),
    },
  ];
}

/** Encodes with a wrong idea of which positions the check bit at `check` covers. */
export function encodeCovering(
  covers: (position: number, check: number, length: number) => boolean,
): HammingMistake<Bits>['run'] {
  return (data, conventions) => {
    let word = placeData(data, conventions);
    const bits = [...inPositionOrder(word, conventions.layout)];
    for (let check = 1; check <= bits.length; check *= 2) {
      const covered = bits.filter((_, index) => covers(index + 1, check, bits.length)).join('');
      if (parityBit(`0${covered}`, conventions.parity) === '1') word = flipPosition(word, check, conventions);
    }
    return word;
  };
}

export const checkBitCountMistakes: readonly Mistake<[dataBits: number], number>[] = [
  {
    id: 'check-bits-not-counted',
    message:
      'The check bits are not counted among the positions. They can flip too, so 2^r must reach m + r + 1, not m + 1.',
    run: (dataBits) => dataBits.toString(2).length,
  },
  {
    id: 'no-error-case-forgotten',
    message: 'No syndrome is kept for "no error". 2^r must reach m + r + 1, not m + r.',
    run: (dataBits) => (dataBits === 1 ? 1 : checkBitCount(dataBits - 1)),
  },
  {
    id: 'length-given',
    message: "This is the codeword's whole length. Only the check bits are asked for.",
    run: (dataBits) => dataBits + checkBitCount(dataBits),
  },
];

/** Wrong ideas of whether the check at `check` covers `position`, in a word of `length` bits. */
export const coverageMistakes: readonly Mistake<[position: number, check: number, length: number], boolean>[] = [
  {
    id: 'coverage-counted-from-zero',
    message:
      'Positions are counted from 0 when the groups are formed. They count from 1: check bit 1 covers 1, 3, 5, 7 and so on.',
    run: (position, check) => ((position - 1) & check) !== 0,
  },
  {
    id: 'coverage-first-run-only',
    message:
      'Each check bit covers only its first run of positions. Check bit p takes p positions, skips p, and goes on so to the end.',
    run: (position, check) => position >= check && position < 2 * check,
  },
  {
    id: 'coverage-by-multiples',
    message:
      'Each check bit covers the multiples of its position. It should cover the positions whose binary form has its bit set.',
    run: (position, check) => position % check === 0,
  },
  {
    id: 'last-position-not-covered',
    message: 'The last position is left out of the parity groups. The groups run to the very end of the word.',
    run: (position, check, length) => position < length && (position & check) !== 0,
  },
];

export const hammingEncodeMistakes: readonly HammingMistake<Bits>[] = [
  ...otherConventions(hammingEncode),
  ...carriedInto(coverageMistakes, (covers, data: Bits, conventions: HammingConventions) =>
    encodeCovering(covers)(data, conventions),
  ),
  {
    id: 'check-bits-appended',
    message: 'The check bits are put after the data. They go in among it, at positions 1, 2, 4, 8 and so on.',
    run: (data, conventions) =>
      data +
      parityGroups(placeData(data, conventions), conventions)
        .map(({ bit }) => bit)
        .join(''),
  },
];

const syndromeMistakes: readonly HammingMistake<number>[] = [
  {
    id: 'syndrome-read-backwards',
    message: 'The syndrome is read backwards. Check 1 is its lowest bit: add up the positions of the checks that fail.',
    run: (word, conventions) =>
      Number(fromBits(reverseBits(toBits(hammingSyndrome(word, conventions), word.length.toString(2).length)))),
  },
  {
    id: 'counted-from-zero',
    message: 'The position is one too low. Positions count from 1, so that 0 can mean no error.',
    run: (word, conventions) => Math.max(0, hammingSyndrome(word, conventions) - 1),
  },
  {
    id: 'failing-checks-counted',
    message: 'The failing checks are counted. Add up their positions instead: checks 1 and 4 point to position 5.',
    run: (word, conventions) => parityGroups(word, conventions).filter(({ bit }) => bit === '1').length,
  },
];

export const hammingSyndromeMistakes: readonly HammingMistake<number>[] = [
  ...otherConventions(hammingSyndrome),
  ...syndromeMistakes,
];

/** Decodes, flipping the position that `choose` picks for the syndrome if the word has it. */
function decodeFlipping(choose: (syndrome: number, length: number) => number): HammingMistake<Bits | null>['run'] {
  return (word, conventions) => {
    const syndrome = hammingSyndrome(word, conventions);
    if (syndrome > word.length) return null;
    const position = syndrome === 0 ? 0 : choose(syndrome, word.length);
    return extractData(
      position >= 1 && position <= word.length ? flipPosition(word, position, conventions) : word,
      conventions,
    );
  };
}

export const hammingDecodeMistakes: readonly HammingMistake<Bits | null>[] = [
  ...otherConventions(hammingDecode),
  ...carriedInto(syndromeMistakes, (wrong, word: Bits, conventions: HammingConventions) => {
    const position = wrong(word, conventions);
    if (position > word.length) return null;
    return extractData(position === 0 ? word : flipPosition(word, position, conventions), conventions);
  }),
  {
    id: 'data-taken-before-correcting',
    message:
      'The data is taken out without the correction. Flip the bit that the syndrome names first, then drop the check bits.',
    run: decodeFlipping(() => 0),
  },
  {
    id: 'syndrome-used-as-index',
    message: 'The bit one position past the error is flipped. The syndrome counts positions from 1, not from 0.',
    run: decodeFlipping((syndrome) => syndrome + 1),
  },
  {
    id: 'corrected-from-wrong-end',
    message:
      'The error is counted off from the wrong end of the word. Start at position 1, wherever the layout puts it.',
    run: decodeFlipping((syndrome, length) => length + 1 - syndrome),
  },
  {
    id: 'last-position-never-corrected',
    message:
      "An error in the last position is never corrected. A syndrome equal to the word's length is still inside the word.",
    run: decodeFlipping((syndrome, length) => (syndrome === length ? 0 : syndrome)),
  },
  {
    id: 'syndrome-past-end-ignored',
    message:
      'A syndrome past the end of the word is ignored. No single flip gives one, so the word cannot be corrected.',
    run: (word, conventions) => hammingDecode(word, conventions) ?? extractData(word, conventions),
  },
  {
    id: 'check-bits-kept',
    message: 'This is the whole corrected word. The data is what remains without positions 1, 2, 4, 8 and so on.',
    run: (word, conventions) => {
      const data = hammingDecode(word, conventions);
      return data && hammingEncode(data, conventions);
    },
  },
];
