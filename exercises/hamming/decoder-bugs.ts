import type { Bits } from '../../reference/bits.js';
import {
  extractData,
  flipPosition,
  type HammingConventions,
  hammingDecode,
  hammingSyndrome,
  inPositionOrder,
} from '../../reference/hamming.js';
import { hammingDecodeMistakes, layoutUsed } from '../../reference/mistakes/hamming.js';
import type { KnownBug, Observation } from '../define.js';
import { failing, leadingZerosDropped, onlyWhen, outputReversed, whenEvery, withMembers } from '../kit/bugs.js';
import { digitsMixedWithNumbers, nullInAnotherForm } from '../kit/form-bug.js';
import type { BitsCase } from './cases.js';
import { dataBitsIn } from './clues.js';
import { extractionBugs } from './extraction-bugs.js';
import { sharedBugs, under } from './shared-bugs.js';

/** What `data-taken-before-correcting` says of code, in which the flip may be there but have no effect. */
export const NEVER_CORRECTED =
  'No flipped data bit is ever corrected: the data comes back as it arrived. Flip the bit that the syndrome names, check that the flip is kept, and take the data from the corrected word.';

/** Bugs in the data that a decoder returns. `extra` counts the bits after the Hamming word. */
export function decodedDataBugs(
  conventions: HammingConventions,
  right: (word: Bits) => Bits | null,
  extra: number = 0,
): KnownBug<BitsCase>[] {
  return [
    leadingZerosDropped<BitsCase>(right),
    nullInAnotherForm<BitsCase>(right),
    digitsMixedWithNumbers<BitsCase>(right),
    outputReversed<BitsCase>(right),
    ...extractionBugs(conventions, right),
    ...sharedBugs(right, (word) => dataBitsIn(word.length - extra)),
  ];
}

const failsPastEnd = onlyWhen<BitsCase>(({ expected }) => expected === null, 0.9);
const anyFault = (seen: readonly Observation[]): boolean => seen.some(({ right, fault }) => !right && fault);

const anyBits = (seen: readonly Observation[]): boolean =>
  seen.some(({ right, actual }) => !right && typeof actual === 'string' && /^[01]/.test(actual));

export function decoderBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  const right = (word: Bits): Bits | null => hammingDecode(word, conventions);
  const settingTo = (bit: string) => (word: Bits) => {
    const damaged = inPositionOrder(word, conventions.layout)[hammingSyndrome(word, conventions) - 1];
    return damaged === bit ? extractData(word, conventions) : right(word);
  };
  return [
    ...withMembers(under(conventions, [...hammingDecodeMistakes, layoutUsed('reversed', hammingDecode)]), {
      'data-taken-before-correcting': { message: NEVER_CORRECTED },
      // For an error in the last position, the index is past the end, and programs differ in what they do then.
      'syndrome-used-as-index': {
        resembles: (seen) =>
          whenEvery<BitsCase>(({ args: [word], actual }) => {
            const syndrome = hammingSyndrome(word, conventions);
            return (
              actual === extractData(syndrome === 0 ? word : flipPosition(word, syndrome + 1, conventions), conventions)
            );
          })(seen.filter(({ args: [word] }) => hammingSyndrome(word, conventions) < word.length)),
      },
      'syndrome-past-end-ignored': { resembles: (seen) => failsPastEnd(seen) && !anyFault(seen) && anyBits(seen) },
    }),
    {
      id: 'last-position-rejected',
      message:
        "An error in the last position is taken to be past the end. A syndrome equal to the word's length is still inside the word.",
      run: (word) => (hammingSyndrome(word, conventions) === word.length ? null : right(word)),
    },
    {
      id: 'syndrome-past-end-crashes',
      message:
        'It crashes or hangs when the syndrome is past the end of the word. There is no such position to flip: test for that first, and return null.',
      run: (word) => right(word) ?? failing('no such position'),
      resembles: (seen) => failsPastEnd(seen) && anyFault(seen),
    },
    {
      id: 'clean-word-changed',
      message:
        'The last position is flipped in a word that has no error, as an index of -1 does in Python. A syndrome of 0 means flip nothing.',
      run: (word) =>
        hammingSyndrome(word, conventions) === 0
          ? extractData(flipPosition(word, word.length, conventions), conventions)
          : right(word),
    },
    {
      id: 'bit-set-not-flipped',
      message:
        'The bit to correct is always set to one value, so only flips the other way are mended. Check how it is flipped, and any test of its old value: a character is not a number, and Java compares strings with `equals`.',
      run: settingTo('0'),
      variants: [settingTo('1')],
    },
    ...decodedDataBugs(conventions, right),
  ];
}
