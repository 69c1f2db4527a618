/** zod schemas for the values that problems are made of. Each takes text as it was typed. */
import * as z from 'zod';
import { expecting, oneOf, wholeNumber } from '../../files/fields.js';
import { type Bits, isBits } from '../../reference/bits.js';
import { type Parsed, parseGenerator } from '../../reference/notation.js';
import { PARITIES } from '../../reference/parity.js';
import { counted, withCommas } from '../../text/prose.js';
import { tidyAnswer, understood, unreadable } from '../answers/form.js';

export const MOST_BITS = 16_384;

export type Range = readonly [low: number, high: number];
export type Refuse = (message: string, ...path: (string | number)[]) => never;

/** Goes on from a valid value to checks that span its fields. `refuse` records a fault and gives a value to return. */
export function checked<In, Out>(schema: z.ZodType<In>, check: (value: In, refuse: Refuse) => Out): z.ZodType<Out> {
  return schema.transform((value, context) =>
    check(value, (message, ...path) => {
      context.issues.push({ code: 'custom', message, path, input: value });
      return z.NEVER;
    }),
  );
}

/** Text that one of our own parsers reads. */
export function parsedText<Value>(wanted: string, parse: (text: string) => Parsed<Value>): z.ZodType<Value> {
  return checked(z.string(expecting(wanted)), (text, refuse) => {
    const parsed = parse(text);
    return parsed.ok ? parsed.value : refuse(parsed.reason);
  });
}

/** Digits without the spaces and `_` that group them. */
export const digitsOf = (text: string): string => tidyAnswer(text).replace(/[ _]/g, '');

export function bitsField(least: number, most: number): z.ZodType<Bits> {
  return parsedText('bits, such as 1011', (text) => {
    const digits = digitsOf(text);
    const hex = /^0x([\da-f]+)$/.exec(digits)?.[1];
    const bits = hex
      ? hex.replace(/./g, (digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0'))
      : digits.replace(/^0b/, '');
    if (!isBits(bits)) return unreadable(expecting('only 0 and 1, or hex after 0x').error({ input: text }));
    if (bits.length >= least && bits.length <= most) return understood(bits);
    return unreadable(`This has ${counted(bits.length, 'bit')}. Give from ${least} to ${withCommas(most)}.`);
  });
}

export const BITS = bitsField(1, MOST_BITS);
export const GENERATOR = parsedText('a generator, such as 1011 or x^3 + x + 1', parseGenerator);
export const PARITY = oneOf(PARITIES).default('even');
export const ANY_PARITY = oneOf([...PARITIES, 'any']).default('even');

/** A list, or one text with commas between its items. */
export function listField<Item>(item: z.ZodType<Item>, least: number, most: number): z.ZodType<Item[]> {
  const wanted = expecting(`a list of ${least} to ${withCommas(most)} items`);
  const size = `Give from ${least} to ${withCommas(most)} items, with commas between.`;
  const split = (input: unknown): unknown =>
    typeof input === 'string' && input ? input.replace(/^\[(.*)\]$/, '$1').split(',') : input;
  return z.preprocess(split, z.array(item, wanted).min(least, size).max(most, size));
}

/** Rows or codewords: bit strings that are all as long as the first. */
export function equalLengths(list: z.ZodType<Bits[]>): z.ZodType<Bits[]> {
  return checked(list, (items, refuse) => {
    const length = items[0]?.length;
    for (const [index, item] of items.entries()) {
      if (item.length === length) continue;
      refuse(
        `Item ${index + 1} has ${counted(item.length, 'bit')} and the first has ${length}. Make them equal.`,
        index,
      );
    }
    return items;
  });
}

/** `[low, high]`, or one value for both. */
export function rangeOf(bound: z.ZodType<number>): z.ZodType<Range> {
  const pair = z.preprocess(
    (input) =>
      typeof input === 'string' ? (/^(\d+) ?(?:-|–|\.\.|to) ?(\d+)$/.exec(input)?.slice(1) ?? [input, input]) : input,
    z.tuple([bound, bound], expecting('one number, or two as [low, high]')),
  );
  return checked(pair, ([low, high], refuse) =>
    low > high ? refuse(`The range runs backwards. Write [${high}, ${low}].`) : ([low, high] as const),
  );
}

export function range(least: number, most: number, usual: Range): z.ZodType<Range> {
  return rangeOf(wholeNumber(least, most)).default(usual);
}
