import * as z from 'zod';
import { expecting, flag, mapping, wholeNumber } from '../../files/fields.js';
import { fromBits, toBits } from '../../reference/bits.js';
import { allOnes } from '../../reference/checksum.js';
import { CRC_MODELS, type CrcModel, findCrcModel } from '../../reference/crc-catalogue.js';
import { type CrcParameters, crcBitwise, crcModelWorking } from '../../reference/crc-model.js';
import { crcModelMistakes } from '../../reference/mistakes/crc-model.js';
import { MAX_GENERATOR_DEGREE, type Parsed } from '../../reference/notation.js';
import { drawCrcModel, drawRegisterShifts } from '../../reference/working/register.js';
import { formatHex } from '../../reference/working/table.js';
import { suggestName } from '../../text/nearest.js';
import { withCommas } from '../../text/prose.js';
import { hexForm } from '../answers/bits.js';
import { understood, unreadable } from '../answers/form.js';
import { drawBits, drawFrom, drawGenerator } from './draws.js';
import { facts } from './facts.js';
import { checked, digitsOf, parsedText, range } from './fields.js';
import { asItIs, defineKind, runMistakes } from './kind.js';

interface Job {
  readonly parameters: CrcParameters & { readonly name?: string };
  readonly bytes: readonly number[];
  readonly text?: string | undefined;
}

const MOST_BYTES = 16_384;
const MOST_BYTES_BY_HAND = 2;
const PARAMETER_NAMES = ['width', 'poly', 'init', 'refIn', 'refOut', 'xorOut'] as const;
const HOW_TO_SHIFT =
  "For each input bit, compare it with the register's top bit, then shift the register left. If the two differed, XOR with poly.";

function readModel(text: string): Parsed<CrcModel> {
  const model = findCrcModel(text);
  if (model) return understood(model);
  const names = CRC_MODELS.flatMap(({ name, aliases }) => [name, ...aliases]);
  return unreadable(`No model has that name. ${suggestName(text, names)} Or give width and poly in its place.`);
}

/** One digit means the same in hex and decimal. More need a prefix: 1021 could be either. */
function readValue(text: string): Parsed<bigint> {
  const digits = digitsOf(text);
  const isClear = /^(0x[\da-f]+|0b[01]+|0*\d)$/.test(digits);
  return isClear ? understood(BigInt(digits)) : unreadable('Write this in hex after 0x, such as 0x1021.');
}

function readHexBytes(text: string): Parsed<number[]> {
  const groups = text
    .normalize('NFKC')
    .toLowerCase()
    .split(/[\s,:_-]+/)
    .map((group) => group.replace(/^0x/, ''));
  const isWhole = groups.every((group) => /^[\da-f]*$/.test(group) && group.length % 2 === 0);
  if (!isWhole) return unreadable('Give two hex digits for each byte, such as 31 32 33.');
  return understood([...Buffer.from(groups.join(''), 'hex')]);
}

function givenJob(): z.ZodType<Job> {
  const value = parsedText('hex after 0x', readValue).optional();
  const reflects = flag().optional();
  const fields = mapping({
    model: parsedText("a model's name, such as CRC-32", readModel).optional(),
    width: wholeNumber(1, MAX_GENERATOR_DEGREE).optional(),
    poly: value,
    init: value,
    refIn: reflects,
    refOut: reflects,
    xorOut: value,
    text: z.string(expecting('some text')).optional(),
    hex: parsedText('bytes in hex', readHexBytes).optional(),
  });
  return checked(fields, (given, refuse) => {
    const { model, width, poly, init = 0n, refIn = false, refOut = false, xorOut = 0n, text, hex } = given;
    if ((text === undefined) === (hex === undefined)) refuse('Give the message as either text or hex.');
    const bytes = hex ?? [...Buffer.from(text ?? '')];
    if (bytes.length > MOST_BYTES) refuse(`Give at most ${withCommas(MOST_BYTES)} bytes.`, hex ? 'hex' : 'text');
    if (model) {
      const clash = PARAMETER_NAMES.find((name) => given[name] !== undefined);
      return clash ? refuse('The model sets this. Remove one of the two.', clash) : { parameters: model, bytes, text };
    }
    if (width === undefined || poly === undefined) return refuse('Give a model, or else both width and poly.');
    for (const [name, number] of Object.entries({ poly, init, xorOut })) {
      const fix = name === 'poly' ? 'Leave out the top term' : 'Shorten it';
      if (number > allOnes(width)) refuse(`This does not fit ${width} bits. ${fix}, or raise width.`, name);
    }
    return { parameters: { width, poly, init, refIn, refOut, xorOut }, bytes, text };
  });
}

function showJob({ parameters, bytes, text }: Job): string[] {
  const { name, width, poly, init, refIn, refOut, xorOut } = parameters;
  return facts({
    ...(text ? { text: `${JSON.stringify(text)} in UTF-8` } : {}),
    bytes: bytes.map((byte) => formatHex(byte, 8).slice(2)).join(' ') + (bytes.length > 0 ? '  (hex)' : 'none'),
    ...(name ? { model: name } : {}),
    width,
    poly: `${formatHex(poly, width)}  (without the top term)`,
    init: formatHex(init, width),
    refIn: refIn ? 'true: each byte enters lowest bit first' : 'false: each byte enters highest bit first',
    refOut: refOut ? 'true: the register is reversed at the end' : 'false',
    xorOut: formatHex(xorOut, width),
  });
}

export const crcModelKind = defineKind({
  name: 'crc-model',
  topic: 'crc',
  example: 'model=CRC-32 text=123456789',
  given: givenJob,
  random: () => mapping({ width: range(3, 16, [3, 5]), bytes: range(1, 4, [1, 1]) }),
  generate: (settings, random): Job => {
    const width = drawFrom(random, settings.width);
    const reflects = random.pick([false, true]);
    // One of the three extras is always in play: without any, this would be the textbook division again.
    const [init = 0n, xorOut = 0n] = random.shuffle([allOnes(width), random.pick([0n, allOnes(width)])]);
    const poly = fromBits(drawGenerator(random, width).slice(1));
    return {
      parameters: { width, poly, init, refIn: reflects, refOut: reflects, xorOut },
      bytes: Array.from({ length: drawFrom(random, settings.bytes) }, () => Number(fromBits(drawBits(random, 8)))),
    };
  },
  ask: (job) => ['What is the CRC of these bytes, with these parameters?', showJob(job)],
  form: ({ parameters }) => hexForm(parameters.width),
  solve: ({ bytes, parameters }) => crcBitwise(bytes, parameters),
  slips: ({ bytes, parameters }) => runMistakes(crcModelMistakes, [bytes, parameters], asItIs),
  hints: ({ bytes, parameters }) => [
    `Start the register at init. ${HOW_TO_SHIFT}`,
    'After the last bit, reverse the register if refOut is true, and only then XOR it with xorOut.',
    `After the last bit the register holds ${toBits(crcModelWorking(bytes, parameters).register, parameters.width)}.`,
  ],
  explain: ({ bytes, parameters }) => {
    const { width, refIn, refOut, xorOut } = parameters;
    const byHand = bytes.length > 0 && bytes.length <= MOST_BYTES_BY_HAND && width <= 16;
    const ending = [...(refOut ? ['reversed'] : []), ...(xorOut === 0n ? [] : ['XORed with xorOut'])].join(', then ');
    return [
      `The register starts at init, and each byte enters ${refIn ? 'lowest' : 'highest'} bit first. ${HOW_TO_SHIFT}`,
      ...(byHand ? [drawRegisterShifts(bytes, parameters)] : []),
      ending ? `After the last byte the register is ${ending}.` : 'After the last byte the register is the CRC.',
      drawCrcModel(bytes, parameters),
    ];
  },
});
