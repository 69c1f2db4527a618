/** Looks for something that is true of every failing input, and of as few passing ones as can be. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Measure } from '../../exercises/marking.js';
import { counted, listed, withCommas } from '../../text/prose.js';
import { type Classes, hasTrait } from '../cases/classes.js';
import type { Case } from '../cases/verdict.js';

export interface Condition {
  /** Completes "It fails only when …". */
  readonly when: string;
  holds(each: Case): boolean;
  /** How many conditions are joined in it by "and", if more than one. */
  readonly parts?: number;
}

/** A sentence that says which inputs fail. */
export interface Claim {
  readonly text: string;
  /** Set if `text` names a set of inputs, so that "of those" may follow it. */
  readonly namesInputs?: boolean;
  /** Whether the claim allows this input to fail. */
  mayFail(each: Case): boolean;
}

/** Distinct inputs, by how they went. */
export interface TriedInputs {
  readonly failing: readonly Case[];
  readonly passing: readonly Case[];
}

const MOST_LISTED = 4;
const MOST_SIZES = 32;
/** The most chance that the failures would all meet a condition, if they fell at random. */
const LUCK = 0.01;

const UNITS: Partial<Record<string, string>> = {
  bits: 'bit',
  text: 'character',
  bytes: 'byte',
  ints: 'item',
  bitRows: 'row',
};

/** The ways to measure an input: the exercise's own, or else each argument's length or whole-number value. */
export function measuresOf({ clues, params }: ExerciseFunction): readonly Measure[] {
  return (
    clues?.measures ??
    params.flatMap(({ name, type }, index): Measure[] => {
      const of: Measure['of'] = (...args) => {
        const value = args[index] ?? 0;
        return typeof value === 'string' || typeof value === 'object' ? value.length : Number(value);
      };
      return type === 'boolean' || type === 'float' ? [] : [{ subject: `\`${name}\``, unit: UNITS[type], of }];
    })
  );
}

/** `the data has more than 24 bits`, `the width is 8 or 16`. */
export function sized({ subject, unit }: Measure, relation: string, values: readonly number[]): string {
  const last = values.at(-1) ?? 0;
  const amounts = listed([...values.slice(0, -1).map(withCommas), unit ? counted(last, unit) : withCommas(last)], 'or');
  return [subject, unit ? 'has' : 'is', relation, amounts].filter(Boolean).join(' ');
}

export const sizesIn = (cases: readonly Case[], { of }: Measure): number[] =>
  [...new Set(cases.map(({ args }) => of(...args)))].sort((a, b) => a - b);

/** If 24 bits pass and 32 fail, this says "more than 24". "At least 32" would claim that 25 to 31, untried, pass. */
function sizeConditions(measure: Measure, { failing, passing }: TriedInputs): Condition[] {
  const [bad, good] = [sizesIn(failing, measure), sizesIn(passing, measure)];
  const below = good.findLast((size) => size < (bad[0] ?? 0));
  const above = good.find((size) => size > (bad.at(-1) ?? 0));
  const made = (relation: string, values: readonly number[], test: (size: number) => boolean): Condition => ({
    when: sized(measure, relation, values),
    holds: ({ args }) => test(measure.of(...args)),
  });
  const fewer = measure.unit ? 'fewer than' : 'less than';
  // A fault that needs a coincidence, such as two equal rows, is only rarer in large inputs. That is no limit.
  const isBelow = ({ args }: Case): boolean => measure.of(...args) < (above ?? 0);
  const isUpperLimit = above !== undefined && 2 * failing.length >= passing.filter(isBelow).length;
  return [
    ...(below === undefined ? [] : [made('more than', [below], (size) => size > below)]),
    ...(bad.length <= MOST_LISTED ? [made('', bad, (size) => bad.includes(size))] : []),
    ...(isUpperLimit ? [made(fewer, [above], (size) => size < above)] : []),
  ];
}

function traitsOf({ clues, params }: ExerciseFunction, classes: Classes): Condition[] {
  const own = (clues?.traits ?? []).map((trait): Condition => ({ ...trait, holds: (each) => hasTrait(each, trait) }));
  const lines = classes.lines.flatMap(({ when, holds }) => (when ? [{ when, holds }] : []));
  const plain = (clues ? [] : params).flatMap(({ name, type }, index): Condition[] => {
    const is = (what: string, pattern: RegExp): Condition => ({
      when: `\`${name}\` ${what}`,
      holds: ({ args }) => pattern.test(String(args[index])),
    });
    if (type === 'boolean') return [is('is true', /true/), is('is false', /false/)];
    if (type === 'int' || type === 'float') return [is('is negative', /^-/)];
    const length = ({ args }: Case): number => Object(args[index]).length;
    const parities = ['even', 'odd'].map(
      (kind, rest): Condition => ({
        when: `the length of \`${name}\` is ${kind}`,
        holds: (each) => length(each) % 2 === rest,
      }),
    );
    return [is('is all zeros', /^[0,]+$/), is('starts with 0', /^0/), ...parities];
  });
  return [...lines, ...own, ...plain];
}

/** Every trait, and for each size that came up, "has that size" and "has more than that size". */
export function allConditions(spec: ExerciseFunction, classes: Classes, cases: readonly Case[]): Condition[] {
  const bySize = measuresOf(spec).flatMap((measure) =>
    sizesIn(cases, measure)
      .slice(0, MOST_SIZES)
      .flatMap((size): Condition[] => [
        { when: sized(measure, '', [size]), holds: ({ args }) => measure.of(...args) === size },
        { when: sized(measure, 'more than', [size]), holds: ({ args }) => measure.of(...args) > size },
      ]),
  );
  return [...traitsOf(spec, classes), ...bySize];
}

/** The condition that leaves out most passing inputs, if luck cannot account for it. */
function tightest(
  traits: readonly Condition[],
  measures: readonly Measure[],
  sample: TriedInputs,
): Condition | undefined {
  const { failing, passing } = sample;
  const offered = [...traits, ...measures.flatMap((measure) => sizeConditions(measure, sample))];
  const [best] = offered
    .filter(({ holds }) => failing.every(holds))
    .map((condition) => ({ condition, inside: passing.filter(condition.holds).length }))
    .sort((a, b) => a.inside - b.inside);
  if (!best || best.inside === passing.length) return undefined;
  const share = (failing.length + best.inside) / (failing.length + passing.length);
  return best.inside === 0 || share ** failing.length <= LUCK ? best.condition : undefined;
}

/** One condition, or two joined by "and" if the second rules out most of what the first lets through. */
export function conditionFor(spec: ExerciseFunction, classes: Classes, sample: TriedInputs): Condition | undefined {
  const [traits, measures] = [traitsOf(spec, classes), measuresOf(spec)];
  const first = tightest(traits, measures, sample);
  if (!first) return undefined;
  const inside = sample.passing.filter(first.holds);
  const second = tightest(traits, measures, { failing: sample.failing, passing: inside });
  const isTelling = inside.length > sample.failing.length / 2 && inside.length >= 8;
  if (!second || !isTelling || inside.filter(second.holds).length > inside.length / 3) return first;
  const holds = (each: Case): boolean => first.holds(each) && second.holds(each);
  return { when: `${first.when} and ${second.when}`, holds, parts: 2 };
}
