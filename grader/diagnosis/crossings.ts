import { groupedBy, spread } from '../cases/spread.js';
import { Case, distinct } from '../cases/verdict.js';

const MOST_VALUES = 24;

/**
 * New inputs that pair one case's first argument with another's other arguments. In the fixed cases, short data mostly
 * comes with a short generator, so a claim about the data's length may really be about the generator's.
 */
export function crossings(cases: readonly Case[]): Case[] {
  const spec = cases[0]?.spec;
  if (!spec || spec.statistical || !spec.rubric?.quick || spec.params.length < 2) return [];
  const oneOfEach = (keyOf: (each: Case) => unknown): Case[] =>
    spread([...groupedBy(cases, keyOf).values()].flatMap((same) => same.slice(-1))).slice(0, MOST_VALUES);
  const lengthOf = (value: unknown): unknown => Object(value).length ?? value;
  const firsts = oneOfEach(({ args }) => lengthOf(args[0])).filter(({ size }) => size.length < 100);
  const rests = oneOfEach(({ args }) => String(args.slice(1).map(lengthOf)));
  const crossed = firsts.flatMap(({ args }) => rests.map((other) => [...args.slice(0, 1), ...other.args.slice(1)]));
  return distinct(crossed.filter((args) => spec.accepts(...args)).map((args) => new Case(spec, args)));
}
