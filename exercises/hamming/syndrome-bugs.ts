import { type Bits, reverseBits } from '../../reference/bits.js';
import { extractData, type HammingConventions, hammingSyndrome, placeData } from '../../reference/hamming.js';
import { hammingSyndromeMistakes } from '../../reference/mistakes/hamming.js';
import type { KnownBug } from '../define.js';
import { COUNT_NOT_RESET, whenEvery } from '../kit/bugs.js';
import type { BitsCase } from './cases.js';
import { checkPositionsIn, groupSyndromeMistakes, runningXor } from './check-bugs.js';
import { dataBitsIn } from './clues.js';
import { sharedBugs, under } from './shared-bugs.js';

export function syndromeBugs(conventions: HammingConventions): KnownBug<BitsCase>[] {
  const right = (word: Bits): number => hammingSyndrome(word, conventions);
  const withoutHighestCheck = (word: Bits): number => right(word) % 2 ** Math.floor(Math.log2(word.length));
  return [
    // A syndrome does not depend on the data's order, so it can't tell the two right-hand layouts apart.
    ...under(conventions, hammingSyndromeMistakes).filter(({ id }) => !id.endsWith('-layout-used')),
    ...under(conventions, groupSyndromeMistakes),
    {
      id: 'other-layout-used',
      message:
        'This is right for another convention, with position 1 at the other end of the word. Books differ: use the layout that is asked for.',
      run: (word) => right(reverseBits(word)),
    },
    {
      id: 'syndrome-read-as-decimal',
      message: "The syndrome's bits are read as a decimal number: 110 for position 6. They are binary.",
      run: (word) => Number(right(word).toString(2)),
    },
    {
      id: 'corrected-from-wrong-end',
      message:
        'The error is counted off from the wrong end of the word. The syndrome is the position already, wherever the layout puts position 1.',
      run: (word) => right(word) && word.length + 1 - right(word),
      resembles: whenEvery(
        ({ args: [word], actual, expected }) => expected === 0 || actual === word.length + 1 - Number(expected),
      ),
    },
    {
      ...COUNT_NOT_RESET,
      run: (word) => runningXor(right(word), word.length),
    },
    {
      id: 'check-bit-not-counted',
      message:
        'Each check leaves out its own check bit. The receiver counts the whole group, or compares the rest with that bit.',
      run: (word) => right(placeData(extractData(word, conventions), conventions)),
    },
    {
      id: 'checks-numbered-in-order',
      message: 'The failing checks are added up as 1, 2, 3, 4 and so on. Each counts as its position: 1, 2, 4, 8.',
      run: (word) => checkPositionsIn(right(word)).reduce((sum, position) => sum + Math.log2(position) + 1, 0),
    },
    {
      id: 'highest-check-skipped',
      message:
        'The highest check is left out, at some lengths or at all. There is one for every power of two up to the length of the word.',
      run: withoutHighestCheck,
      resembles: (seen) =>
        whenEvery<BitsCase>(({ args: [word], actual, right }) => right || actual === withoutHighestCheck(word))(seen) &&
        seen.some(({ args: [word], right }) => !right && word.length < 16),
    },
    {
      id: 'syndrome-past-end-hidden',
      message: 'A syndrome past the end of the word is given as 0, which means clean. Return it as it is.',
      run: (word) => (right(word) > word.length ? 0 : right(word)),
    },
    ...sharedBugs(right, (word) => dataBitsIn(word.length)),
  ];
}
