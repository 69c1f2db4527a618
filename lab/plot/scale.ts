/** Logarithmic axes. */

const MOST_LABELS = 11;

export interface LogScale {
  /** Where a value is drawn. One that is off the axis is drawn off it too, but never absurdly far. */
  at(value: number): number;
  /** The powers of ten that get a label. */
  readonly exponents: readonly number[];
  /** Values that get a faint line. */
  readonly minor: readonly number[];
}

/** Whole decades that hold `least` and `most`, the top no higher than 1. */
export function decadesAround(least: number, most: number): [first: number, last: number] {
  const last = Math.min(0, Math.ceil(Math.log10(most) - 1e-9));
  return [Math.min(last - 1, Math.floor(Math.log10(least) + 1e-9)), last];
}

export function logScale([first, last]: readonly [number, number], start: number, end: number): LogScale {
  const decades = last - first;
  const stride = [1, 2, 5, 10, 20].find((each) => decades / each < MOST_LABELS) ?? 50;
  const all = Array.from({ length: decades + 1 }, (_, index) => first + index);
  const multiples = decades <= 6 ? [2, 3, 4, 5, 6, 7, 8, 9] : stride === 2 ? [1] : [];
  return {
    at(value: number): number {
      const share = Math.max(-100, (Math.log10(value) - first) / decades);
      return Math.round(10 * (start + share * (end - start))) / 10;
    },
    exponents: all.filter((exponent) => exponent % stride === 0),
    minor: all.slice(0, -1).flatMap((exponent) => multiples.map((multiple) => multiple * 10 ** exponent)),
  };
}

/** `count` values from `from` to `to`, each the same multiple of the one before. */
export function logSpaced(from: number, to: number, count: number): number[] {
  const [first, last] = [Math.log10(from), Math.log10(to)];
  return Array.from({ length: count }, (_, index) => 10 ** (first + ((last - first) * index) / (count - 1)));
}
