/** Draws a set of problems that does not depend on who sits it: an exam or a worksheet. */
import { createRandom, type Random } from '../../reference/random.js';
import { drawUntil } from '../kinds/draws.js';
import type { Problem } from '../problem.js';
import { type Entry, groupBySkill } from './entry.js';

export interface Question {
  readonly entry: Entry;
  readonly problem: Problem;
}

/** Each entry once, then the generated ones over again, up to `count`. */
export function fillTo(count: number, entries: readonly Entry[]): Entry[] {
  const generated = entries.filter((entry) => entry.generated);
  const filled = entries.slice(0, count);
  while (filled.length < count && generated.length > 0) filled.push(...generated.slice(0, count - filled.length));
  return filled;
}

/** The first of each group, then the second of each, and so on. */
function interleave<Item>(groups: readonly (readonly Item[])[]): Item[] {
  return groups
    .flatMap((group) => group.map((item, round) => ({ item, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ item }) => item);
}

/** Spread over the topics, then over their kinds, with generated problems preferred. It keeps the bank's order. */
export function drawPaper(entries: readonly Entry[], count: number, random: Random): Entry[] {
  const shuffled = random.shuffle(entries).sort((a, b) => Number(b.generated) - Number(a.generated));
  const topics = random.shuffle([...new Set(entries.map(({ topic }) => topic))]);
  const spread = topics.map((topic) =>
    interleave(random.shuffle([...groupBySkill(shuffled.filter((entry) => entry.topic === topic)).values()])),
  );
  const chosen = new Set(interleave(spread).slice(0, count));
  return fillTo(
    count,
    entries.filter((entry) => chosen.has(entry)),
  );
}

/** FNV-1a. */
function hashOf(text: string): number {
  return [...text].reduce((hash, each) => Math.imul(hash ^ (each.codePointAt(0) ?? 0), 0x01000193) >>> 0, 0x811c9dc5);
}

export const wordingOf = (problem: Problem): string => problem.prompt().flat().join('\n');

/**
 * Poses entries for one sitting, avoiding repeats. An entry's numbers depend on the seed, its id and the `sitting`
 * alone, so they are the same whatever else is asked.
 */
export function createPoser(seed: number, sitting: number = 0): (entry: Entry) => Question {
  const streams = new Map<Entry, { random: Random; asked: Set<string> }>();
  return (entry) => {
    const stream = streams.get(entry) ?? {
      random: createRandom(seed, sitting * 2 ** 32 + hashOf(entry.id)),
      asked: new Set(),
    };
    streams.set(entry, stream);
    const problem = drawUntil(
      () => entry.pose(stream.random),
      (drawn) => !entry.generated || !stream.asked.has(wordingOf(drawn)),
    );
    stream.asked.add(wordingOf(problem));
    return { entry, problem };
  };
}
