import * as fc from 'fast-check';
import { defineExercise, defineFunction } from '../../../exercises/define.js';
import { bits } from '../../support/properties.js';

export const reverse = (word) => [...word].reverse().join('');
export const isPalindrome = (word) => word === reverse(word);
export const dropZeros = (word) => word.replace(/^0+(?=.)/, '');
export const spoilLengthFive = (word) => (word.length === 5 ? word : reverse(word));
export const spoilLengthSix = (word) => (word.length === 6 ? `${reverse(word)}1` : reverse(word));

const shared = {
  summary: 'A toy.',
  params: [{ name: 'word', type: 'bits' }],
  accepts: (word) => /^[01]{1,500}$/.test(word),
  examples: [['110'], ['0110']],
  small: () => Array.from({ length: 254 }, (_, index) => [(255 - index).toString(2).slice(1)]),
  boundaries: () => [['1'.repeat(500)], [`${'0'.repeat(250)}1101${'0'.repeat(246)}`], ['10'.repeat(40)]],
  random: fc.tuple(bits(1, 60)),
};

/** An exercise that is easy to check by eye, so that the judge's tests do not lean on the real ones. */
export const toy = defineExercise({
  id: 'toy',
  title: 'Toy',
  statement: 'Reverse a word.',
  functions: [
    defineFunction({
      ...shared,
      name: 'reverse',
      returns: { type: 'bits' },
      reference: reverse,
      working: (word) => [`read ${word} from the right`],
      bugs: [
        { id: 'zeros-dropped', message: 'Zeros.', run: (word) => dropZeros(reverse(word)), distort: dropZeros },
        { id: 'unchanged', message: 'Unchanged.', run: (word) => word },
        { id: 'five', message: 'Five.', run: spoilLengthFive },
        { id: 'six', message: 'Six.', run: spoilLengthSix },
      ],
    }),
    defineFunction({ ...shared, name: 'isPalindrome', returns: { type: 'boolean' }, reference: isPalindrome }),
  ],
});
