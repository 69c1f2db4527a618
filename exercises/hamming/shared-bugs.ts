import type { Bits } from '../../reference/bits.js';
import type { HammingConventions } from '../../reference/hamming.js';
import type { HammingMistake } from '../../reference/mistakes/hamming.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import type { KnownBug } from '../define.js';
import { failing, onlyWhen } from '../kit/bugs.js';
import { resultInAnotherForm } from '../kit/form-bug.js';
import { BUFFER_SIZE, sizeBugs, worksAtOneSize } from '../kit/size-bugs.js';
import type { Returned } from '../signature.js';
import type { BitsCase } from './cases.js';

/** Failures that start at 10 bits or fewer point to code for 4 data bits only, not to a small array. */
const SMALLEST_BUFFER = 11;

/** The mistakes as they show under an assignment's conventions. Using its own layout is no mistake. */
export function under(
  conventions: HammingConventions,
  mistakes: readonly HammingMistake<Returned>[],
): KnownBug<BitsCase>[] {
  const wrong = mistakes.filter(({ id }) => id !== `${conventions.layout}-layout-used`);
  return carriedInto(wrong, (run, bits: Bits) => run(bits, conventions));
}

/** Bugs that an encoder and a decoder can both have. `dataBitsOf` counts the data bits in an input. */
export function sharedBugs(right: (bits: Bits) => Returned, dataBitsOf: (bits: Bits) => number): KnownBug<BitsCase>[] {
  const failsPastFour = onlyWhen<BitsCase>(({ args: [bits] }) => dataBitsOf(bits) !== 4, 0.4);
  const onlyFour: KnownBug<BitsCase> = {
    id: 'only-four-data-bits',
    message:
      'It works for 4 data bits only: longer data fails, and shorter may too. Look for a count, a formula, an index or a special case that fits just that size.',
    run: (bits) => (dataBitsOf(bits) === 4 ? right(bits) : failing('not 4 data bits')),
    recognise: (observations) => {
      const longer = observations.filter(({ args: [bits] }) => dataBitsOf(bits) > 4);
      const working = new Set(longer.map(({ args: [bits] }) => dataBitsOf(bits)));
      for (const { args, right } of longer) if (!right) working.delete(dataBitsOf(args[0]));
      // A size with one or two cases may pass by luck.
      const isSure = (size: number): boolean => longer.filter(({ args }) => dataBitsOf(args[0]) === size).length > 3;
      return (
        longer.some(({ right }) => !right) &&
        ![...working].some(isSure) &&
        failsPastFour(observations.filter(({ args: [bits] }) => dataBitsOf(bits) >= 4))
      );
    },
  };
  const sized = sizeBugs<BitsCase>(right, {
    sizes: [(bits) => bits.length],
    smallestLimit: SMALLEST_BUFFER,
    cut: (bits) => [bits.slice(0, BUFFER_SIZE)],
    overflowing: (bits) => right(bits.slice(-32).padStart(bits.length, '0')),
  });
  const atOneSize = worksAtOneSize<BitsCase>(dataBitsOf, 4);
  const onlyOneSize: KnownBug<BitsCase> = {
    id: 'only-one-data-size',
    message:
      'It works for data of one length, and fails on most others. Look for a count, a formula, an index or a special case that fits just that size.',
    run: (bits) => (dataBitsOf(bits) === 8 ? right(bits) : failing('not 8 data bits')),
    recognise: (seen) => atOneSize(seen) && seen.some(({ args, right }) => !right && dataBitsOf(...args) === 4),
  };
  return [onlyFour, onlyOneSize, ...sized, resultInAnotherForm<BitsCase>(right)];
}
