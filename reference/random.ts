/** Seeded random draws. The same seed gives the same values on every machine. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { type Bits, toBits } from './bits.js';

export interface Random {
  /** From 0 up to, but not including, 1. */
  float(): number;
  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** 32 random bits, as a signed integer. */
  word(): number;
  bits(length: number): Bits;
  pick<Item>(items: readonly Item[]): Item;
  /** A shuffled copy. */
  shuffle<Item>(items: readonly Item[]): Item[];
}

/** MurmurHash3's finaliser: each bit of the input changes about half the bits of the output. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** pure-rand's own seeding starts neighbouring seeds in neighbouring states, so their first draws are alike. */
function startingState(seed: number, stream: number): number[] {
  const inputs = [seed, seed / 2 ** 32, stream, stream / 2 ** 32];
  return [1, 2, 3, 4].map((lane) =>
    inputs.reduce((hash, input) => scramble(hash ^ input), Math.imul(lane, 0x9e3779b9)),
  );
}

/** Each `stream` of a seed is unrelated to the others, so work can be split up without changing its result. */
export function createRandom(seed: number, stream: number = 0): Random {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`seed must be a whole number, not ${seed}`);
  const source = xoroshiro128plusFromState(startingState(seed, stream));
  const integer = (low: number, high: number): number => {
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high) || low > high) {
      throw new RangeError(`there is no whole number to draw from ${low} to ${high}`);
    }
    return uniformInt(source, low, high);
  };
  return {
    float: (): number => uniformFloat64(source),
    integer,
    word: (): number => source.next(),
    bits(length: number): Bits {
      let bits = '';
      while (bits.length < length) bits += toBits(source.next() >>> 0, 32);
      return bits.slice(0, length);
    },
    pick: <Item>(items: readonly Item[]): Item => items[integer(0, items.length - 1)] as Item,
    shuffle<Item>(items: readonly Item[]): Item[] {
      const shuffled = [...items];
      for (let last = shuffled.length - 1; last > 0; last -= 1) {
        const other = integer(0, last);
        [shuffled[last], shuffled[other]] = [shuffled[other] as Item, shuffled[last] as Item];
      }
      return shuffled;
    },
  };
}
