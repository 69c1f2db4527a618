import type { Bits } from '../../reference/bits.js';
import {
  flipPosition,
  type HammingConventions,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
} from '../../reference/hamming.js';
import { drawHammingCheck, drawHammingEncoding } from '../../reference/working/coverage.js';
import { defineFunction, type ExerciseFunction } from '../define.js';
import { fitted } from '../kit/fitted.js';
import { ifReadable } from '../kit/working.js';
import { defineExerciseMaker } from '../maker.js';
import { asCase, decoderCases, encoderCases } from './cases.js';
import { decoderBugs } from './decoder-bugs.js';
import { encoderBugs, encoderMistakes } from './encoder-bugs.js';
import { decoderFit, encoderFit } from './fit.js';
import { type HammingExerciseOptions, inChosenLayout, MOST_DATA_BITS, OPTIONS } from './options.js';
import { decoderMarking, encoderMarking, syndromeMarking } from './rubric.js';
import { statement } from './statement.js';
import { syndromeBugs } from './syndrome-bugs.js';
import { decoderViews, encoderViews, syndromeViews } from './views.js';

function functions(conventions: HammingConventions, options: HammingExerciseOptions): ExerciseFunction[] {
  const encoded = (data: Bits): Bits => hammingEncode(data, conventions);
  const flip = (word: Bits, position: number): Bits => flipPosition(word, position, conventions);
  const receiver = {
    params: [{ name: 'word', type: 'bits' }],
    examples: [encoded('1011'), flip(encoded('1011'), 6), flip(flip(encoded('10011010'), 5), 8)].map(asCase),
    ...decoderCases(conventions),
    working: (word: Bits): readonly string[] => ifReadable(drawHammingCheck(word, conventions)),
  } as const;

  const encode = defineFunction({
    name: 'hammingEncode',
    summary: 'The codeword for data, with check bits at positions 1, 2, 4, 8 and so on.',
    params: [{ name: 'data', type: 'bits' }],
    returns: { type: 'bits' },
    reference: encoded,
    examples: [['1011'], ['10011010'], ['01101']],
    ...encoderCases(MOST_DATA_BITS),
    working: (data) => ifReadable(drawHammingEncoding(data, conventions)),
    bugs: encoderBugs(conventions, encoded, encoderMistakes),
    ...encoderViews(conventions),
    ...encoderMarking(conventions),
  });

  const syndrome = defineFunction({
    name: 'hammingSyndrome',
    summary: "The sum of the failing checks' positions: 0 for a clean word. It may be larger than the word's length.",
    returns: { type: 'int' },
    ...receiver,
    reference: (word) => hammingSyndrome(word, conventions),
    bugs: syndromeBugs(conventions),
    ...syndromeViews(conventions),
    ...syndromeMarking(conventions),
  });

  const decode = defineFunction({
    name: 'hammingDecode',
    summary: 'The data bits, once the position that the syndrome names is flipped. Null if that is past the end.',
    returns: { type: 'bits', nullable: true },
    ...receiver,
    reference: (word) => hammingDecode(word, conventions),
    bugs: decoderBugs(conventions),
    ...decoderViews(conventions),
    ...decoderMarking(conventions),
  });

  const received = decoderFit(options, conventions);
  return [fitted(encode, encoderFit(options)), fitted(syndrome, received), fitted(decode, received)];
}

export const hammingMaker = defineExerciseMaker({
  id: 'hamming',
  options: OPTIONS,
  make: (options, inherited) =>
    inChosenLayout(options, inherited, { id: 'hamming', title: 'Hamming code', statement, functions }),
});
