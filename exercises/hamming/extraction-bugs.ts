/** Wrong ways to take the data out of a word that has been rightly corrected. */
import type { Bits } from '../../reference/bits.js';
import { type HammingConventions, hammingEncode, inPositionOrder } from '../../reference/hamming.js';
import type { KnownBug } from '../define.js';
import { failing } from '../kit/bugs.js';
import type { BitsCase } from './cases.js';
import { checksOf } from './check-bugs.js';

/** Deletes indexes 0, 1, 3, 7… of a word that shrinks as it goes. `isStrict` code throws at an index past the end. */
function removingInRisingOrder(word: Bits, isStrict: boolean): Bits {
  return checksOf(word).reduce(
    (rest, check) =>
      isStrict && check > rest.length ? failing('index out of range') : rest.slice(0, check - 1) + rest.slice(check),
    word,
  );
}

export function extractionBugs(
  conventions: HammingConventions,
  right: (word: Bits) => Bits | null,
): KnownBug<BitsCase>[] {
  const { layout } = conventions;
  const taking = (take: (corrected: Bits) => Bits) => (word: Bits) => {
    const data = right(word);
    const taken = data && take(inPositionOrder(hammingEncode(data, conventions), layout));
    return taken && (layout === 'right' || layout === 'reversed' ? inPositionOrder(taken, 'right') : taken);
  };
  const lowByOne = (corrected: Bits): Bits => [...corrected].filter((_, index) => index & (index - 1)).join('');
  const lowByOneKeepingFirst = (corrected: Bits): Bits => corrected.slice(0, 1) + lowByOne(corrected);
  return [
    {
      id: 'check-bits-removed-in-rising-order',
      message:
        'The check bits are removed from the lowest position up, so each removal moves the later ones. Go from the highest down, or copy the data bits out.',
      run: taking((corrected) => removingInRisingOrder(corrected, false)),
      variants: [taking((corrected) => removingInRisingOrder(corrected, true))],
    },
    {
      id: 'data-taken-from-wrong-places',
      message:
        'Indexes are taken for positions when the data is copied out. Position 1 is index 0, so the check bits are at indexes 0, 1, 3, 7 and so on.',
      run: taking(lowByOne),
      variants: [taking(lowByOneKeepingFirst)],
    },
  ];
}
