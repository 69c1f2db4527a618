/** Slow, plain answers that share no code with the analysis. */
import { bits } from '../../support/properties.js';

/** Any generator, those that end in 0 included. */
export const anyGenerator = (maxDegree: number) => bits(1, maxDegree).map((rest) => `1${rest}`);

export const ones = (pattern: string) => pattern.split('1').length - 1;

export function remainder(dividend: bigint, divisor: bigint) {
  const size = (value: bigint) => value.toString(2).length;
  let rest = dividend;
  while (rest > 0n && size(rest) >= size(divisor)) rest ^= divisor << BigInt(size(rest) - size(divisor));
  return rest;
}

export const isMissed = (pattern: string, generator: string) =>
  pattern.includes('1') && remainder(BigInt(`0b${pattern}`), BigInt(`0b${generator}`)) === 0n;

/** Every non-zero multiple of the generator that fits `length` bits, the shortest first. */
export function allMissed(generator: string, length: number) {
  const multiples = [0n];
  for (let shift = 0; shift + generator.length <= length; shift += 1) {
    const row = BigInt(`0b${generator}`) << BigInt(shift);
    for (const earlier of [...multiples]) multiples.push(earlier ^ row);
  }
  return multiples.slice(1).map((multiple) => multiple.toString(2).padStart(length, '0'));
}

export function countsByWeight(generator: string, length: number) {
  const counts = new Array(length + 1).fill(0n);
  for (const pattern of allMissed(generator, length)) counts[ones(pattern)] += 1n;
  return counts;
}

/** The same counts for a small degree at any length, by following how many ways lead to each remainder. */
export function countsByRemainder(generator: string, length: number, maxWeight: number) {
  const size = 2 ** (generator.length - 1);
  const empty = () => Array.from({ length: size }, () => new Array(maxWeight + 1).fill(0n));
  let ways = empty();
  ways[0][0] = 1n;
  for (let bit = 0; bit < length; bit += 1) {
    const next = empty();
    for (let state = 0; state < size; state += 1) {
      const shifted = 2 * state >= size ? (2 * state) ^ Number.parseInt(generator, 2) : 2 * state;
      for (let weight = 0; weight <= maxWeight; weight += 1) {
        next[shifted][weight] += ways[state][weight];
        if (weight < maxWeight) next[shifted ^ 1][weight + 1] += ways[state][weight];
      }
    }
    ways = next;
  }
  return ways[0].with(0, 0n);
}

export const CRC_32 = '100000100110000010001110110110111';
export const koopman = (hex: string) => `${BigInt(hex).toString(2)}1`;
