/** Finds an answer's pattern in printed text, forgiving case and spacing. It takes linear time. */
import type { Notation } from './printed-values.js';

/** Words that must be printed, or the place of a value. */
export type PatternPart = string | Notation;

export interface PatternMatch {
  /** The text of each value, in order. */
  readonly values: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** In a pattern's words, this stands for any text. */
export const ANY_TEXT = '...';

/** With a pattern of only `{result:hex}`, the `a` of `a sum` must not be read as ten. */
const NOT_THE_ARTICLE = '(?!a [a-z])';
const SPACE = /\s*/y;
const compiled = new Map<string, RegExp>();
const MOST_COMPILED = 2000;
const LONGEST_WORDS = 500;

function compile(source: string, flags: 'iy' | 'ig'): RegExp {
  if (compiled.size > MOST_COMPILED) compiled.clear();
  const expression = compiled.get(flags + source) ?? new RegExp(source, flags);
  compiled.set(flags + source, expression);
  return expression;
}

function matchAt(expression: RegExp, text: string, at: number): RegExpExecArray | null {
  expression.lastIndex = at;
  try {
    return expression.exec(text);
  } catch (error) {
    // A list of millions of values overflows the engine's stack. No right answer is that long.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** A regular expression for words in any spacing. `detected` is not found in `undetected`, nor `1` in `10`. */
function wordsSource(words: string): string {
  const characters = [...words.replace(/\s/g, '')];
  const before = /[a-z]/i.test(characters[0] ?? '') ? '(?<![a-z])' : /\d/.test(characters[0] ?? '') ? '(?<!\\d)' : '';
  const after = /\d$/.test(words) ? '(?!\\d)' : '';
  return before + characters.map((each) => each.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')).join('\\s*') + after;
}

function pastSpace(text: string, at: number): number {
  SPACE.lastIndex = at;
  SPACE.test(text);
  return SPACE.lastIndex;
}

type PartReader = (text: string, at: number) => string | undefined;

function readerOf(part: PatternPart, next: PatternPart | undefined): PartReader {
  const source = typeof part === 'string' ? wordsSource(part).replace(/^\(\?<!.*?\)/, '') : part.source;
  if (source) {
    const expression = compile(source, 'iy');
    return (text, at) => matchAt(expression, text, at)?.[0];
  }
  // Text runs to the words that follow it in the pattern, or else to the end of its line.
  const stop = compile(typeof next === 'string' ? `\\n|${wordsSource(next)}` : '\\n', 'ig');
  return (text, at) => text.slice(at, matchAt(stop, text, at)?.index).trimEnd();
}

/** Parts with no `...` among them. They are compiled once, since a flood of output may match a million times. */
interface Clause {
  readonly opening: RegExp;
  readonly parts: readonly { readonly isValue: boolean; readonly read: PartReader }[];
}

function clauseOf(parts: readonly PatternPart[]): Clause {
  const [first] = parts;
  const source =
    typeof first === 'string'
      ? wordsSource(first)
      : first?.source && `(?<![\\w.])${parts.length === 1 ? NOT_THE_ARTICLE : ''}${first.source}`;
  return {
    opening: compile(source || '\\S', 'ig'),
    parts: parts.map((part, index) => ({ isValue: typeof part !== 'string', read: readerOf(part, parts[index + 1]) })),
  };
}

/** The first match, from `from` on. */
function findClause({ opening, parts }: Clause, text: string, from: number): PatternMatch | undefined {
  for (let start = matchAt(opening, text, from)?.index; start !== undefined; ) {
    const values: string[] = [];
    let end = start;
    const fits = parts.every(({ isValue, read }) => {
      const at = pastSpace(text, end);
      const found = read(text, at);
      if (!found) return false;
      if (isValue) values.push(found);
      end = at + found.length;
      return true;
    });
    if (fits) return { values, start, end };
    start = matchAt(opening, text, Math.max(end, start + 1))?.index;
  }
  return undefined;
}

/**
 * Words that hold a long input, as `{data} gives` may, are too long for one regular expression. Each piece but the last
 * ends in a space, so that `wordsSource` lets a digit follow it.
 */
function inPieces(words: string): string[] {
  if (words.length <= LONGEST_WORDS) return [words];
  const pieces = words.replace(/\s/g, '').match(new RegExp(`.{1,${LONGEST_WORDS}}`, 'gu')) ?? [];
  return pieces.map((piece, index) => (index < pieces.length - 1 ? `${piece} ` : piece));
}

/** The pattern, split at each `...`. */
function clausesOf(pattern: readonly PatternPart[]): PatternPart[][] {
  const clauses: PatternPart[][] = [[]];
  for (const part of pattern) {
    for (const [index, piece] of (typeof part === 'string' ? part.split(ANY_TEXT) : [part]).entries()) {
      if (index > 0) clauses.push([]);
      if (typeof piece !== 'string') clauses.at(-1)?.push(piece);
      else if (piece.trim()) clauses.at(-1)?.push(...inPieces(piece));
    }
  }
  return clauses.filter((clause) => clause.length > 0);
}

/** Every match, in order. None overlap. */
export function findMatches(pattern: readonly PatternPart[], text: string): PatternMatch[] {
  const clauses = clausesOf(pattern).map(clauseOf);
  const matches: PatternMatch[] = [];
  while (clauses.length > 0) {
    let found: PatternMatch | undefined;
    for (const clause of clauses) {
      const next = findClause(clause, text, (found ?? matches.at(-1))?.end ?? 0);
      if (!next) return matches;
      found = found ? { values: [...found.values, ...next.values], start: found.start, end: next.end } : next;
    }
    if (found) matches.push(found);
  }
  return matches;
}

export type PrintedVerdict = 'accept' | 'reject' | 'both';

/** Which words are in the text. They are read from left to right, and at each place the longest match wins. */
export function verdictIn(
  text: string,
  accept: readonly string[],
  reject: readonly string[],
): PrintedVerdict | undefined {
  const size = (words: string): number => words.replace(/\s/g, '').length;
  const phrases = [
    ...accept.map((words) => ({ words, verdict: 'accept' as const })),
    ...reject.map((words) => ({ words, verdict: 'reject' as const })),
  ]
    .filter(({ words }) => size(words) > 0)
    .sort((a, b) => size(b.words) - size(a.words));
  if (phrases.length === 0) return undefined;
  const expression = compile(phrases.map(({ words }) => `(${wordsSource(words)})`).join('|'), 'ig');
  const said = new Set<PrintedVerdict | undefined>();
  for (let found = matchAt(expression, text, 0); found; ) {
    said.add(phrases[found.slice(1).findIndex((group) => group !== undefined)]?.verdict);
    found = matchAt(expression, text, found.index + found[0].length);
  }
  return said.size > 1 ? 'both' : [...said][0];
}
