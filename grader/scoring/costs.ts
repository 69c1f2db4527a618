import type { Exercise } from '../../exercises/define.js';
import { DEFAULT_COST, STANDARD_COSTS } from '../../exercises/kit/costs.js';
import type { NamedMistake } from '../diagnosis/cause.js';
import { STATE_KEPT } from '../diagnosis/kept-state.js';
import { MEMORY_ERROR } from '../diagnosis/memory-error.js';

/** As a share of the exercise's points, unless the assignment gives another. */
export function costOf({ id, cost }: NamedMistake): number {
  return cost ?? STANDARD_COSTS.get(id) ?? DEFAULT_COST;
}

/** Every mistake that can be named in an exercise, and so be given a cost by an assignment. */
export function mistakesOf({ functions, alternatives = [] }: Exercise): Required<NamedMistake>[] {
  const bugs = [...functions, ...alternatives.flatMap((other) => other.functions)].flatMap((spec) => spec.bugs ?? []);
  const all = [...bugs, MEMORY_ERROR, STATE_KEPT];
  return all
    .filter((mistake) => all.find(({ id }) => id === mistake.id) === mistake)
    .map((mistake) => ({ id: mistake.id, message: mistake.message, cost: costOf(mistake) }));
}
