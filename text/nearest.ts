import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 100;

/** A name without the case, spaces, `-` and `_` that people vary. */
export function looseName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The choice that `name` spells, however it is cased or spaced. */
export function matchName<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
  const loose = looseName(name);
  return choices.find((choice) => choice === name) ?? choices.find((choice) => looseName(choice) === loose);
}

/** The choice that `name` is most likely a slip for, if any is close. */
export function nearestName<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
  const loose = looseName(name.slice(0, LONGEST_NAME));
  let nearest: Choice | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const choice of choices) {
    const other = looseName(choice.slice(0, LONGEST_NAME));
    const edits = distance(loose, other);
    const contained = Math.min(loose.length, other.length) >= 3 && (loose.includes(other) || other.includes(loose));
    const close = contained || edits <= Math.max(loose.length, other.length) / 2;
    if (close && edits < least) [nearest, least] = [choice, edits];
  }
  return nearest;
}

/** The fix for an unknown name, as a sentence: the nearest choice, or else all of them. */
export function suggestName(name: string, choices: readonly string[]): string {
  const nearest = nearestName(name, choices);
  return nearest ? `Did you mean "${nearest}"?` : `Use one of: ${choices.join(', ')}.`;
}
