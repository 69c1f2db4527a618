import type * as z from 'zod';
import { mapping, wholeNumber } from '../../files/fields.js';
import { errorProbability } from '../../reference/analysis/probability.js';
import { errorChanceMistakes, undetectedChanceMistakes } from '../../reference/mistakes/chances.js';
import type { Random } from '../../reference/random.js';
import { drawMultiples } from '../../reference/working/codewords.js';
import { drawTable } from '../../reference/working/table.js';
import { counted } from '../../text/prose.js';
import { tidyAnswer, unreadable } from '../answers/form.js';
import { formatChance, PROBABILITY, readProbability } from '../answers/probability.js';
import { drawFrom, drawUntil } from './draws.js';
import { facts, showGenerator } from './facts.js';
import { GENERATOR, parsedText, type Range, range, rangeOf } from './fields.js';
import { asItIs, defineKind, runMistakes } from './kind.js';
import { estimator, type Link, leadingTerms, missedChance } from './missed-chance.js';
import {
  canListMultiples,
  degreeRange,
  drawCode,
  HOW_TO_MULTIPLY,
  LENGTH,
  MISSED_RULE,
  withPossibleLength,
  withRoomForData,
} from './short-codes.js';

const LEAST_BER = 1e-18;

const BER = parsedText('a bit error rate, such as 0.001', (text) => {
  const parsed = readProbability(tidyAnswer(text));
  const isInRange = parsed.ok && parsed.value <= 1 && (parsed.value === 0 || parsed.value >= LEAST_BER);
  return isInRange ? parsed : unreadable(`Give a chance from ${LEAST_BER} to 1, such as 0.001, 1e-3 or 0.1%.`);
});

const berRange = (usual: Range): z.ZodType<Range> => rangeOf(BER).default(usual);

/** A round rate, such as 0.002, or one of the range's ends. */
function drawBer(random: Random, [low, high]: Range): number {
  const round = Array.from({ length: 18 }, (_, power) => [1, 2, 5].map((digit) => Number(`${digit}e-${power + 1}`)));
  return random.pick([...new Set([low, high, ...round.flat().filter((ber) => ber > low && ber < high)])]);
}

const channelRule = (ber: number): string => `Each bit flips on its own with chance ${ber}.`;

const showCount = (count: bigint): string => (count < 10n ** 12n ? String(count) : Number(count).toExponential(3));

function drawCounts(link: Link): string[] {
  const rows = leadingTerms(link).map(({ flips, count }) => [String(flips), showCount(count)]);
  return drawTable([['flips', 'patterns missed'], ...rows], 2);
}

export const channelErrorKind = defineKind({
  name: 'channel-error',
  topic: 'channel',
  example: 'length=25 ber=0.001',
  given: () => mapping({ length: wholeNumber(1, 1_000_000_000_000), ber: BER }),
  random: () => mapping({ length: range(2, 1_000_000, [8, 200]), ber: berRange([0.001, 0.02]) }),
  generate: (settings, random) =>
    drawUntil(
      () => ({ length: drawFrom(random, settings.length), ber: drawBer(random, settings.ber) }),
      // Below this range n × p is near enough, and above it the answer is all but 1.
      ({ length, ber }) => length * ber > 0.05 && length * ber < 2,
    ),
  ask: ({ length, ber }) => [
    `A block of ${counted(length, 'bit')} is sent. ${channelRule(ber)} What is the chance that the block arrives damaged?`,
  ],
  form: () => PROBABILITY,
  solve: ({ length, ber }) => errorProbability(length, ber),
  slips: ({ length, ber }) => runMistakes(errorChanceMistakes, [length, ber], asItIs),
  hints: ({ length, ber }) => [
    'There are many ways to be damaged and only one to be clean, so find the chance of a clean block first.',
    `A block is clean if every bit is: (1 - ${ber})^${length}.`,
  ],
  explain: ({ length, ber }, chance) => [
    'A block is clean only if every bit is. The bits are independent, so their chances multiply.',
    facts({
      'one bit clean': `1 - ${ber}`,
      'all clean': `(1 - ${ber})^${length}${chance < 1e-3 ? '' : ` = ${Number(((1 - ber) ** length).toPrecision(7))}`}`,
      damaged: `1 - (1 - ${ber})^${length} = ${formatChance(chance)}`,
    }),
    ...(length * ber < 0.5
      ? [
          `As a check, ${length} × ${ber} = ${formatChance(length * ber)}. That estimate is never too low, and is close while it is small.`,
        ]
      : []),
  ],
});

export const channelUndetectedKind = defineKind({
  name: 'channel-undetected',
  topic: 'channel',
  example: 'generator=110101 length=25 ber=0.001',
  given: () => withRoomForData(mapping({ generator: GENERATOR, length: LENGTH, ber: BER })),
  random: () =>
    withPossibleLength(
      mapping({ degree: degreeRange(), length: rangeOf(wholeNumber(3, 32)).optional(), ber: berRange([0.001, 0.05]) }),
    ),
  generate: (settings, random) => ({ ...drawCode(settings, random), ber: drawBer(random, settings.ber) }),
  ask: (link) => [
    `A CRC codeword of ${link.length} bits is sent. ${channelRule(link.ber)} What is the chance that it arrives damaged and is accepted?`,
    facts({ generator: showGenerator(link.generator) }),
    ...(canListMultiples(link)
      ? []
      : ['The lightest error patterns that it misses have been counted:', drawCounts(link)]),
  ],
  form: () => PROBABILITY,
  solve: missedChance,
  slips: ({ generator, length, ber }) =>
    runMistakes(undetectedChanceMistakes, [generator, length, ber, estimator({ generator, length })], asItIs),
  hints: (link) => [
    ...(canListMultiples(link) ? [`${MISSED_RULE} List them, and count the ones in each. ${HOW_TO_MULTIPLY}`] : []),
    `One given pattern of w flips has the chance p^w × (1 - p)^(${link.length} - w).`,
    ['Multiply each count by that chance, and add up. The lightest patterns matter most.', drawCounts(link)],
  ],
  explain: (link, chance) => {
    const { generator, length, ber } = link;
    const terms = leadingTerms(link);
    const rest = chance - terms.reduce((sum, term) => sum + term.chance, 0);
    const rows = [
      ['flips', 'patterns', 'chance of each', 'together'],
      ...terms.map((term) => [
        String(term.flips),
        showCount(term.count),
        `p^${term.flips} (1-p)^${length - term.flips}`,
        formatChance(term.chance),
      ]),
      ...(rest > chance / 10_000 ? [['others', '', '', formatChance(rest)]] : []),
      ['sum', '', '', formatChance(chance)],
    ];
    return [
      `${MISSED_RULE} The all-zero pattern does not count, since it damages nothing.`,
      ...(canListMultiples(link) ? [drawMultiples(generator, length)] : []),
      `With p = ${ber}, add up the chances of those patterns.`,
      drawTable(rows, 3),
    ];
  },
});
