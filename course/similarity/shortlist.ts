/** Keeps the likeliest pairs of students, since a class of 1,000 has half a million. */
import { compareText } from '../../grader/work/tree.js';
import type { MatchedLines, SimilarPair } from './similarity.js';

/** A pair in one exercise. Its matches are found only if it is shown. */
export interface CandidatePair extends Omit<SimilarPair, 'matches'> {
  matches(): MatchedLines[];
}

export const MOST_FLAGGED = 2000;
/** Matching lines are found for every flagged pair, and for this many of the others. */
const MOST_WITH_MATCHES = 50;

const likeliestFirst = (one: CandidatePair, other: CandidatePair): number =>
  other.score - one.score || compareText(one.a, other.a) || compareText(one.b, other.b);

function inNameOrder(candidate: CandidatePair): CandidatePair {
  if (compareText(candidate.a, candidate.b) <= 0) return candidate;
  const matches = (): MatchedLines[] => candidate.matches().map(({ a, b }) => ({ a: b, b: a }));
  return { ...candidate, a: candidate.b, b: candidate.a, matches };
}

const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

export class Shortlist {
  /** By pair of students, likeliest first. */
  private candidates = new Map<string, [CandidatePair, ...CandidatePair[]]>();
  private lowestKept = 0;
  /** Whether more pairs were flagged than are listed. */
  hasOverflowed = false;

  /** `groups` is by student, for those who worked in one. */
  constructor(
    private readonly mostUnflagged: number,
    private readonly groups: ReadonlyMap<string, string | undefined>,
  ) {}

  wants({ score, flagged }: Pick<SimilarPair, 'score' | 'flagged'>): boolean {
    return flagged || score > this.lowestKept;
  }

  add(unordered: CandidatePair): void {
    const group = this.groups.get(unordered.a);
    if (group !== undefined && group === this.groups.get(unordered.b)) return;
    const candidate = inNameOrder(unordered);
    const key = JSON.stringify([candidate.a, candidate.b]);
    const all: [CandidatePair, ...CandidatePair[]] = [candidate, ...(this.candidates.get(key) ?? [])];
    all.sort(likeliestFirst);
    // A pair with no exercise comes up under each one, with the same files.
    this.candidates.set(key, candidate.exercise === undefined ? [all[0]] : all);
    if (this.candidates.size > 2 * (MOST_FLAGGED + this.mostUnflagged)) this.trim();
  }

  private trim(): void {
    const sorted = [...this.candidates].sort(([, [one]], [, [other]]) => likeliestFirst(one, other));
    const flagged = sorted.filter(([, [best]]) => best.flagged);
    const others = sorted.slice(flagged.length, flagged.length + this.mostUnflagged);
    this.hasOverflowed ||= flagged.length > MOST_FLAGGED;
    if (others.length === this.mostUnflagged) this.lowestKept = others.at(-1)?.[1][0].score ?? 1;
    this.candidates = new Map([...flagged.slice(0, MOST_FLAGGED), ...others]);
  }

  /** A pair has the score of its likeliest exercise, and the reasons and matches of each flagged one. */
  pairs(): SimilarPair[] {
    this.trim();
    let unflagged = 0;
    return [...this.candidates.values()].map(([best, ...rest]) => {
      const shown = [best, ...rest.filter(({ flagged }) => flagged)];
      if (!best.flagged) unflagged += 1;
      return {
        ...best,
        score: Number(best.score.toFixed(4)),
        reasons: distinct(shown.flatMap(({ reasons }) => reasons)),
        matches: unflagged > MOST_WITH_MATCHES ? [] : distinct(shown.flatMap((candidate) => candidate.matches())),
      };
    });
  }
}
