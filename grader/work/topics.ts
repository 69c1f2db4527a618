/** Tells from a file's words which exercises it may be an answer to. Running it settles the matter later. */
import type { ExerciseShape } from '../../exercises/signature.js';
import { looseName } from '../../text/nearest.js';
import { stemOf } from './copies.js';

interface TopicWords {
  /** Words that name the topic. */
  readonly names: RegExp;
  /** Words that programs on the topic use, though others may too. */
  readonly hints: RegExp;
  /** The topic's exercises. The first whose sign is in the text is the likeliest, and the last needs none. */
  readonly exercises: readonly (readonly [id: string, sign?: RegExp])[];
  /** A topic whose words this one uses as well: a Hamming program speaks of parity. */
  readonly covers?: string;
}

/** Each is matched against lower-case words, with camelCase and snake_case split. */
const TOPICS: Record<string, TopicWords> = {
  crc: {
    names: /\bcrc|cyclic redundan/g,
    hints:
      /\b(divisor|generator|poly\w*|remainder|rem|mod ?2\w*|divid\w+|division|fcs|gf ?2|key|dataword|quotient|frame)\b/g,
    exercises: [
      // "undetected" after the first "ber". The lookahead keeps each later "ber" from being tried, in quadratic time.
      ['channel', /^(?=(.*?\b(?:ber|bit error (?:rate|prob\w*))\b))\1.*\bundetected\b/s],
      ['crc-model', /\b(ref ?in|xor ?out|0xedb88320)\b/],
      ['crc'],
    ],
    covers: 'checksum',
  },
  hamming: {
    names: /\bhamm?ing(?! (dist|weight))|\bham\b|\bsecded\b/g,
    hints: /\b(syndrome|redundan(t|cy)|parity bits|position|p ?[1248]|r ?[1248]|check bits|powers? of (2|two))\b/g,
    exercises: [['secded', /\b(sec ?ded|overall parity|extended hamming)\b/], ['hamming']],
    covers: 'parity',
  },
  checksum: {
    names: /\bche?c?k ?sum|\bcsum\b/g,
    hints: /\b(complement|carry|wrap\w*|segments?|sum|end around)\b/g,
    exercises: [['checksum', /\b(0xffff|65535|rfc ?1071|bytearray|uint8 ?(t|array))\b/], ['word-checksum']],
  },
  parity: {
    names: /\bparity|\b[lv]rc\b/g,
    hints: /\b(even|odd|ones)\b/g,
    exercises: [['parity2d', /\b(2 ?d|two dimension\w*|lrc|(row|col|column) parity)\b/], ['parity']],
  },
};

/** These ids name a whole topic as well as one exercise. */
export const TOPIC_NAMES: readonly string[] = Object.keys(TOPICS);

const MOST_CHARACTERS = 100_000;
const WEIGHTS = { fileName: 12, name: 3, hint: 1 };
/** The least strength that counts: one word from a topic's `names`, or three from its `hints`. */
const ENOUGH = 3;

export interface Leaning {
  /** The ids of the topic's exercises, the likeliest first. */
  readonly ids: readonly string[];
  readonly strength: number;
}

function wordsOf(text: string): string {
  return text
    .slice(0, MOST_CHARACTERS)
    .replace(/\\[nt]|[_-]/g, ' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
}

function strengthOf({ names, hints }: TopicWords, fileName: string, words: string): number {
  const inName = fileName.match(names) ? WEIGHTS.fileName : 0;
  return (
    inName +
    WEIGHTS.name * Math.min(3, words.match(names)?.length ?? 0) +
    WEIGHTS.hint * new Set(words.match(hints)).size
  );
}

/** The built-in topics that a file is about, the strongest first. A menu of several codes has several. */
export function leaningsOf(path: string, text: string): Leaning[] {
  const fileName = wordsOf(stemOf(path)).replace(/\d+/g, ' $& ');
  const words = wordsOf(text);
  const scored = Object.entries(TOPICS)
    .map(([name, topic]) => ({ name, topic, strength: strengthOf(topic, fileName, words) }))
    .filter(({ strength }) => strength >= ENOUGH)
    .sort((a, b) => b.strength - a.strength);
  const isCovered = ({ name, topic: own }: (typeof scored)[number]): boolean =>
    !fileName.match(own.names) &&
    scored.some(
      ({ topic }) =>
        topic.covers === name &&
        (`${fileName} ${words}`.match(topic.names) ||
          (words.match(topic.hints)?.length ?? 0) > 3 * (words.match(own.hints)?.length ?? 0) + 3),
    );
  const kept = scored.filter((each) => !isCovered(each));
  return kept
    .filter(({ topic, strength }, index) => index === 0 || (words.match(topic.names) && strength >= 3 * ENOUGH))
    .map(({ topic: { exercises }, strength }) => {
      const likeliest = exercises.find(([, sign]) => sign?.test(`${fileName} ${words}`) ?? true);
      const plainFirst = exercises.toReversed().filter((each) => each !== likeliest);
      return { ids: [...(likeliest ? [likeliest] : []), ...plainFirst].map(([id]) => id), strength };
    });
}

/** The built-in exercises on the same topic as `id`, itself included. */
export function siblingsOf(id: string): string[] {
  const topic = Object.values(TOPICS).find(({ exercises }) => exercises.some(([each]) => each === id));
  return topic?.exercises.map(([each]) => each) ?? [id];
}

/** Whether a file's name or text has an exercise's id in it. For an instructor's own exercise, that is all there is to go by. */
export function mentionsId({ id }: ExerciseShape, path: string, text: string): boolean {
  return looseName(stemOf(path) + text.slice(0, MOST_CHARACTERS)).includes(looseName(id));
}
