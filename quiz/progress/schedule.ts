/** Chooses what to practise next: weak kinds, then overdue ones, then new ones from easy to hard. */
import type { Random } from '../../reference/random.js';
import { difficultyOf, type Entry, groupBySkill, skillKey } from '../bank/entry.js';
import { fillTo } from '../bank/paper.js';
import type { History } from './history.js';
import { type Skill, STANDINGS, skillOf } from './mastery.js';

export interface Schedule {
  readonly length: number;
  next(histories: readonly History[], now: number): Entry | undefined;
}

/** A kind waits this many questions before it returns, so that its working is no longer on the screen. */
const SPACING = 2;
/** After this many turns in one quiz a kind gives way, so that one hard kind does not take them all. */
const FAIR_TURNS = 2;

/** The first item with the lowest key. Keys compare as words do in a dictionary. */
function firstBy<Item>(items: readonly Item[], keyOf: (item: Item) => number[]): Item | undefined {
  const compare = (a: number[], b: number[]): number => a.map((part, at) => part - (b[at] ?? 0)).find(Boolean) ?? 0;
  return items.map((item) => ({ item, key: keyOf(item) })).sort((a, b) => compare(a.key, b.key))[0]?.item;
}

function skillsIn(histories: readonly History[], now: number): (entry: Entry) => Skill {
  const skills = new Map([...groupBySkill(histories)].map(([key, group]) => [key, skillOf(group, now)]));
  return (entry) => skills.get(skillKey(entry)) ?? skillOf([], now);
}

const urgencyOf = ({ standing }: Skill): number => STANDINGS.indexOf(standing);

export function inOrder(entries: readonly Entry[]): Schedule {
  const waiting = [...entries];
  return { length: entries.length, next: () => waiting.shift() };
}

/** A bank short enough to be asked whole keeps its own order, but for what is weak or overdue. */
export function adaptive(
  entries: readonly Entry[],
  count: number,
  random: Random,
  start: { histories: readonly History[]; now: number },
): Schedule {
  if (entries.length <= count) {
    const skill = skillsIn(start.histories, start.now);
    const urgentFirst = entries.toSorted((a, b) => urgencyOf(skill(a)) - urgencyOf(skill(b)));
    return inOrder(fillTo(count, urgentFirst));
  }
  const asked: Entry[] = [];
  const next = (histories: readonly History[], now: number): Entry | undefined => {
    const skill = skillsIn(histories, now);
    const lastAttempts = new Map(histories.map(({ id, recent }) => [id, recent.at(-1)]));
    const askedKeys = asked.map(skillKey);
    const open = entries.filter((entry) => entry.generated || !asked.includes(entry));
    // A newcomer starts where the bank does.
    const isNewcomer = asked.length === 0 && open.every((entry) => skill(entry).standing === 'new');
    const chosen = firstBy(isNewcomer ? open : random.shuffle(open), (entry) => {
      const own = skill(entry);
      const last = lastAttempts.get(entry.id);
      const turns = askedKeys.filter((key) => key === skillKey(entry)).length;
      const isStillMissed = last !== undefined && last.outcome !== 'right' && !asked.includes(entry);
      return [
        Number(askedKeys.slice(-SPACING).includes(skillKey(entry))),
        Math.floor(turns / FAIR_TURNS),
        urgencyOf(own),
        own.dueAt ?? 0,
        // A missed problem comes back; one that was got right is stale unless it has new numbers.
        isStillMissed ? 0 : last === undefined || entry.generated ? 1 : 2,
        Math.abs(difficultyOf(entry) - Math.min(own.level + 1, 3)),
        Number(entry.topic === asked.at(-1)?.topic),
        last?.at ?? 0,
      ];
    });
    if (chosen) asked.push(chosen);
    return chosen;
  };
  return { length: count, next };
}
