/** Narrows a bank to what was asked for. */
import { InputError } from '../../text/errors.js';
import { looseName, matchName, nearestName, suggestName } from '../../text/nearest.js';
import type { Entry } from './entry.js';

/** The names that `--topic` finds an entry by. */
function namesOf({ topic, kind, tags }: Entry): string[] {
  return [topic, kind, ...(kind === 'choice' ? ['concepts'] : []), ...tags];
}

export function isAbout(entry: Entry, name: string): boolean {
  return namesOf(entry).some((own) => looseName(own) === looseName(name));
}

export function withTopics(entries: readonly Entry[], wanted: readonly string[]): readonly Entry[] {
  if (wanted.length === 0 || wanted.some((name) => looseName(name) === 'all')) return entries;
  for (const name of wanted) {
    if (entries.some((entry) => isAbout(entry, name))) continue;
    const nearest = nearestName(name, entries.flatMap(namesOf));
    const fix = suggestName(name, nearest ? [nearest] : [...new Set(entries.map(({ topic }) => topic))]);
    throw new InputError(`The bank has no topic, kind or tag "${name}". ${fix}`);
  }
  return entries.filter((entry) => wanted.some((name) => isAbout(entry, name)));
}

/** The entries with these ids, in the order given. */
export function withIds(entries: readonly Entry[], wanted: readonly string[]): Entry[] {
  const ids = entries.map(({ id }) => id);
  return wanted.map((name) => {
    const entry = entries[ids.indexOf(matchName(name, ids) ?? '')];
    if (entry) return entry;
    const nearest = nearestName(name, ids);
    const fix = nearest ? `Did you mean "${nearest}"?` : 'See the ids with: checkbits bank list';
    throw new InputError(`No problem has the id "${name}". ${fix}`);
  });
}
