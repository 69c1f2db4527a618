import { type Bits, weight } from '../../reference/bits.js';
import { carriedInto, type Mistake } from '../../reference/mistakes/mistake.js';
import { parityBitMistakes, parityCheckMistakes } from '../../reference/mistakes/parity.js';
import { type Parity, parityBit, parityCheck } from '../../reference/parity.js';
import type { KnownBug } from '../define.js';
import { constantVerdicts, distortion, onBits, withMembers } from '../kit/bugs.js';
import { digitsMixedWithNumbers, resultInAnotherForm } from '../kit/form-bug.js';
import { BUFFER_SIZE, sizeBugs } from '../kit/size-bugs.js';
import type { Returned } from '../signature.js';
import type { ParityCase } from './cases.js';

type Method<Result> = (bits: Bits, parity: Parity) => Result;

/** Lets a method take `parity` as the plain text that crosses into student code. */
export function takingText<Result>(method: Method<Result>): (...args: ParityCase) => Result {
  return (bits, parity) => method(bits, parity === 'odd' ? 'odd' : 'even');
}

function countingBugs(
  right: Method<Returned>,
  mistakes: readonly Mistake<[Bits, Parity], Returned>[],
): KnownBug<ParityCase>[] {
  const all: Mistake<[Bits, Parity], Returned>[] = [
    ...mistakes,
    {
      id: 'parity-always-odd',
      message:
        'Odd parity is used where even is asked for. If you do test for "even", compare by value: `equals` in Java, `strcmp` in C, `==` in Python.',
      run: (bits) => right(bits, 'odd'),
    },
    {
      id: 'first-bit-skipped',
      message: 'The first bit is left out of the count. Check where the loop starts.',
      run: (bits, parity) => right(`0${bits.slice(1)}`, parity),
    },
    {
      id: 'value-parity-used',
      message:
        'Only the last bit decides the result, as when the bits are read as a number and that is tested for being even. Parity is about the count of all the ones.',
      run: (bits, parity) => right(bits.slice(-1), parity),
    },
  ];
  return [
    ...carriedInto(all, (wrong, ...args: ParityCase) => takingText(wrong)(...args)),
    ...sizeBugs<ParityCase>(takingText(right), {
      sizes: [(bits) => bits.length],
      twoResults: true,
      cut: (bits, parity) => [bits.slice(0, BUFFER_SIZE), parity],
      overflowing: takingText((bits, parity) => right(bits.slice(-32), parity)),
    }),
  ];
}

export const parityBitBugs: readonly KnownBug<ParityCase>[] = [
  ...countingBugs(parityBit, parityBitMistakes),
  {
    id: 'last-bit-skipped',
    message: 'The last bit is left out of the count. Check where the loop ends.',
    run: takingText((data, parity) => parityBit(`0${data.slice(0, -1)}`, parity)),
  },
  {
    id: 'whole-word-given',
    message: 'This is the data with its parity bit attached. Only the bit is asked for.',
    run: takingText((data, parity) => data + parityBit(data, parity)),
  },
  distortion(
    'number-instead-of-bit',
    'The bit is right, but it is a number. Return it as a string, "0" or "1".',
    takingText(parityBit),
    onBits(weight),
  ),
  digitsMixedWithNumbers<ParityCase>(takingText(parityBit)),
];

export const parityCheckBugs: readonly KnownBug<ParityCase>[] = [
  ...withMembers(countingBugs(parityCheck, parityCheckMistakes), {
    'parity-bit-not-counted': {
      message:
        'The last bit has no effect: it is left out of the count, or counted and then compared too. The receiver counts each bit of the word once.',
    },
  }),
  ...constantVerdicts,
  resultInAnotherForm<ParityCase>(takingText(parityCheck)),
];
