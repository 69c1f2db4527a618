import { mapping, wholeNumber } from '../../files/fields.js';
import { checkBitCount, hammingEncode, inPositionOrder, isCheckPosition, placeData } from '../../reference/hamming.js';
import { checkBitCountMistakes, hammingEncodeMistakes } from '../../reference/mistakes/hamming.js';
import { drawHammingEncoding } from '../../reference/working/coverage.js';
import { drawTable } from '../../reference/working/table.js';
import { counted, listed } from '../../text/prose.js';
import { bitsForm, differingPlaces } from '../answers/bits.js';
import { COUNT } from '../answers/numbers.js';
import { drawFrom } from './draws.js';
import { facts } from './facts.js';
import { BITS, range } from './fields.js';
import {
  CONVENTION_FIELDS,
  COVERAGE_RULE,
  describeConventions,
  drawMessage,
  markConventions,
  settingFields,
  showWord,
} from './hamming-parts.js';
import { asItIs, defineKind, runMistakes } from './kind.js';

export const hammingCheckBitsKind = defineKind({
  name: 'hamming-check-bits',
  topic: 'hamming',
  example: 'dataBits=32',
  given: () => mapping({ dataBits: wholeNumber(1, 1_000_000_000) }),
  random: () => mapping({ dataBits: range(1, 1_000_000, [5, 130]) }),
  generate: ({ dataBits }, random) => ({ dataBits: drawFrom(random, dataBits) }),
  ask: ({ dataBits }) => [
    `How many check bits does a Hamming code need to correct one error in a word with ${counted(dataBits, 'data bit')}? Do not count an overall parity bit.`,
  ],
  form: () => COUNT,
  solve: ({ dataBits }) => checkBitCount(dataBits),
  slips: ({ dataBits }) => runMistakes(checkBitCountMistakes, [dataBits], asItIs),
  hints: ({ dataBits }) => [
    'r check bits give 2^r syndromes. One must mean "no error", and every position needs its own, check bits included.',
    `Find the least r with 2^r >= ${dataBits} + r + 1.`,
  ],
  explain: ({ dataBits }, checkBits) => [
    `r check bits give 2^r syndromes. They must name each of the ${dataBits} + r positions, and "no error" too.`,
    drawTable(
      [
        ['r', '2^r', `${dataBits} + r + 1`, ''],
        ...[checkBits - 1, checkBits].map((r) => [r, 2 ** r, dataBits + r + 1, r < checkBits ? 'too few' : 'enough']),
      ].map((row) => row.map(String)),
      3,
    ),
  ],
});

export const hammingEncodeKind = defineKind({
  name: 'hamming-encode',
  topic: 'hamming',
  example: 'data=1011 layout=left parity=even',
  given: () => mapping({ data: BITS, ...CONVENTION_FIELDS }),
  random: () => mapping(settingFields()),
  generate: drawMessage,
  ask: (message) => [
    `What is the Hamming codeword for this data? ${describeConventions(message)}`,
    facts({ data: message.data }),
  ],
  form: ({ data }) => bitsForm(data.length + checkBitCount(data.length)),
  solve: (message) => hammingEncode(message.data, message),
  rebuttal: (message, answer) => {
    const right = hammingEncode(message.data, message);
    if (answer.length !== right.length) return undefined;
    const wrong = differingPlaces(inPositionOrder(answer, message.layout), inPositionOrder(right, message.layout));
    const misplaced = wrong.find((position) => !isCheckPosition(position));
    if (misplaced) return `Position ${misplaced} does not hold the data bit that belongs there.`;
    return `The data is in place, but ${listed(wrong.map((at) => `p${at}`))} ${wrong.length > 1 ? 'are' : 'is'} wrong.`;
  },
  slips: (message) => markConventions(runMistakes(hammingEncodeMistakes, [message.data, message], asItIs)),
  hints: (message) => {
    const { data, layout, parity } = message;
    const placed = inPositionOrder(placeData(data, message), layout);
    const gaps = placed.replace(/./g, (bit, index: number) => (isCheckPosition(index + 1) ? '_' : bit));
    return [
      'Positions 1, 2, 4, 8 and so on are kept for check bits. The data fills the rest.',
      ['With the data in place:', showWord({ ...message, word: inPositionOrder(gaps, layout) })],
      `Set each check bit so that its group has an ${parity} count of ones. ${COVERAGE_RULE}`,
    ];
  },
  explain: (message) => [
    `Keep positions 1, 2, 4… for check bits, and fill the rest with the data. Each check bit covers the positions whose number has its bit set, and makes their count of ones ${message.parity}.`,
    drawHammingEncoding(message.data, message),
  ],
});
