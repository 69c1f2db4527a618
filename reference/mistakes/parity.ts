import { type Bits, invertBits } from '../bits.js';
import { type Parity, parityBit, parityCheck } from '../parity.js';
import { carriedInto, type Mistake } from './mistake.js';

export const parityBitMistakes: readonly Mistake<[data: Bits, parity: Parity], Bits>[] = [
  {
    id: 'parity-swapped',
    message: 'Even and odd are swapped. Even parity makes the count of ones even, with the parity bit counted in.',
    run: (data, parity) => invertBits(parityBit(data, parity)),
  },
  {
    id: 'parity-always-even',
    message:
      'Even parity is used where odd is asked for. Odd parity needs the opposite bit. If you do test for "odd", compare by value: `equals` in Java, `strcmp` in C, `==` in Python.',
    run: (data) => parityBit(data, 'even'),
  },
  {
    id: 'zeros-counted',
    message: 'Zeros are counted in place of ones. Parity depends only on how many bits are 1.',
    run: (data, parity) => parityBit(invertBits(data), parity),
  },
];

export const parityCheckMistakes: readonly Mistake<[word: Bits, parity: Parity], boolean>[] = [
  ...carriedInto(parityBitMistakes, (wrong, word: Bits, parity: Parity) => wrong(word, parity) === '0'),
  {
    id: 'parity-bit-not-counted',
    message: 'The last bit is left out of the count. The receiver counts the ones in the whole word.',
    run: (word, parity) => parityCheck(`0${word.slice(0, -1)}`, parity),
  },
];
