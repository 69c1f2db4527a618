import type * as z from 'zod';
import { mapping } from '../../files/fields.js';
import { type Bits, toBits } from '../../reference/bits.js';
import {
  flipPosition,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
  inPositionOrder,
  isCheckPosition,
  isHammingLength,
} from '../../reference/hamming.js';
import { hammingDecodeMistakes, hammingSyndromeMistakes } from '../../reference/mistakes/hamming.js';
import type { Random } from '../../reference/random.js';
import { drawHammingCheck } from '../../reference/working/coverage.js';
import { counted } from '../../text/prose.js';
import { bitsForm } from '../answers/bits.js';
import { positionForm } from '../answers/numbers.js';
import { orWords, UNCORRECTABLE } from '../answers/words.js';
import type { Step } from '../problem.js';
import { damage, drawFrom, drawUntil } from './draws.js';
import { facts } from './facts.js';
import { BITS, checked, type Range, range } from './fields.js';
import {
  CONVENTION_FIELDS,
  COVERAGE_RULE,
  describeChecks,
  describeConventions,
  drawMessage,
  type HammingSettings,
  markConventions,
  type Received,
  settingFields,
  showWord,
} from './hamming-parts.js';
import { asItIs, defineKind, runMistakes } from './kind.js';

type ReceivedSettings = HammingSettings & { readonly flips: Range };

const PAST_THE_END = '"uncorrectable" if the checks point past the end';

const checksIn = (word: Bits): number => word.length.toString(2).length;
const syndromeOf = (received: Received): number => hammingSyndrome(received.word, received);

function givenWord(): z.ZodType<Received> {
  return checked(mapping({ word: BITS, ...CONVENTION_FIELDS }), (received, refuse) => {
    const { length } = received.word;
    const advice = 'Check it for a lost bit. If its last bit is an overall parity bit, use secded-classify.';
    return isHammingLength(length)
      ? received
      : refuse(`No Hamming word has ${counted(length, 'bit')}. ${advice}`, 'word');
  });
}

const receivedSettings = (): z.ZodType<ReceivedSettings> => mapping({ ...settingFields(), flips: range(0, 2, [1, 1]) });

/** Two flips are used only where they can be seen for what they are: elsewhere the "right" answer would mislead. */
function drawReceived(settings: ReceivedSettings, random: Random): Received {
  const { data, ...conventions } = drawMessage(settings, random);
  const sent = hammingEncode(data, conventions);
  const flips = drawFrom(random, settings.flips);
  const isFull = isCheckPosition(sent.length + 1);
  if (flips < 2 || isFull) return { word: damage(random, sent, Math.min(flips, 1)), ...conventions };
  const pointsPastEnd = (word: Bits): boolean => hammingSyndrome(word, conventions) > word.length;
  return { word: drawUntil(() => damage(random, sent, 2), pointsPastEnd), ...conventions };
}

function receiverHints(received: Received): string[] {
  return [
    `Check each group for ${received.parity} parity. ${COVERAGE_RULE}`,
    'The numbers of the checks that fail add up to the position of the flipped bit.',
    `Here ${describeChecks(received)}.`,
  ];
}

function receiverWorking(received: Received): Step[] {
  const { word, parity } = received;
  const syndrome = syndromeOf(received);
  return [
    `Count the ones in each check bit's group. A group fails if its count is not ${parity}, and the failing checks add up to the syndrome.`,
    drawHammingCheck(word, received),
    `In binary that is ${toBits(syndrome, checksIn(word))}: a 1 for each check that fails, with p1 on the right.`,
    syndrome === 0
      ? 'Every check holds, so no error is seen.'
      : syndrome > word.length
        ? `The word has no position ${syndrome}, so more than one bit was flipped and it cannot be corrected.`
        : `Position ${syndrome} is the only one in every failing group and no other, so that bit was flipped.`,
  ];
}

export const hammingLocateKind = defineKind({
  name: 'hamming-locate',
  topic: 'hamming',
  example: 'word=00101001001',
  given: givenWord,
  random: receivedSettings,
  generate: drawReceived,
  ask: (received) => [
    `This Hamming word arrives. At which position is the flipped bit? ${describeConventions(received)}`,
    showWord(received),
  ],
  form: ({ word }) => orWords(positionForm(checksIn(word)), UNCORRECTABLE, PAST_THE_END),
  solve: (received) => (syndromeOf(received) > received.word.length ? 'uncorrectable' : syndromeOf(received)),
  rebuttal: (received, answer) =>
    answer === syndromeOf(received)
      ? `That is the syndrome, but the word has only ${received.word.length} positions.`
      : `In this word ${describeChecks(received)}.`,
  slips: (received) =>
    markConventions(runMistakes(hammingSyndromeMistakes, [received.word, received], asItIs))
      .filter(({ answer }) => answer !== syndromeOf(received))
      .map((slip) => (slip.answer > received.word.length ? { ...slip, answer: 'uncorrectable' as const } : slip)),
  hints: receiverHints,
  explain: receiverWorking,
});

/** Bugs that a program has, but nobody with a pencil. */
const CODE_ONLY = ['last-position-never-corrected'];

export const hammingDecodeKind = defineKind({
  name: 'hamming-decode',
  topic: 'hamming',
  example: 'word=0110111',
  given: givenWord,
  random: receivedSettings,
  generate: (settings, random) =>
    drawUntil(
      () => drawReceived(settings, random),
      // A flipped check bit leaves the data as it was, so that case is kept rare.
      (received) => syndromeOf(received) === 0 || !isCheckPosition(syndromeOf(received)) || random.float() < 0.2,
    ),
  ask: (received) => [
    `This Hamming word arrives. Correct it if need be: what are its data bits? ${describeConventions(received)}`,
    showWord(received),
  ],
  form: ({ word }) => orWords(bitsForm(word.length - checksIn(word)), UNCORRECTABLE, PAST_THE_END),
  solve: (received) => hammingDecode(received.word, received) ?? 'uncorrectable',
  slips: (received) =>
    markConventions(
      runMistakes(
        hammingDecodeMistakes.filter(({ id }) => !CODE_ONLY.includes(id)),
        [received.word, received],
        (data) => data ?? 'uncorrectable',
      ),
    ),
  hints: (received) => [...receiverHints(received), 'Flip that bit, then drop positions 1, 2, 4, 8 and so on.'],
  explain: (received, data) => {
    const { word, layout } = received;
    if (data === 'uncorrectable') return receiverWorking(received);
    const syndrome = syndromeOf(received);
    const corrected = syndrome === 0 ? word : flipPosition(word, syndrome, received);
    const kept = inPositionOrder(corrected, layout).replace(/./g, (bit, at: number) =>
      isCheckPosition(at + 1) ? '.' : bit,
    );
    return [
      ...receiverWorking(received),
      `${syndrome === 0 ? 'Drop' : 'Flip it back, then drop'} the check bits and read the data from ${layout === 'mirrored' ? 'right to left' : 'left to right'}.`,
      facts({ corrected, data: inPositionOrder(kept, layout) }),
    ];
  },
});
