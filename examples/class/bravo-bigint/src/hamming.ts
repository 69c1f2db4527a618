import { oddness, toBits, toValue } from './bits.js';

const checksOf = (word: string): number[] => Array.from(word.length.toString(2), (_, power) => 2 ** power);

const groupMask = (check: number, length: number): bigint =>
  toValue(('0'.repeat(check) + '1'.repeat(check)).repeat(length / check + 1).slice(1, length + 1));

const failingChecks = (word: string): number[] =>
  checksOf(word).filter((check) => oddness(toValue(word) & groupMask(check, word.length)));

const flip = (word: string, position: number): string =>
  toBits(toValue(word) ^ (1n << BigInt(word.length - position)), word.length);

export const hammingEncode = (data: string): string => {
  let word = data;
  for (let check = 1; check <= word.length; check *= 2) word = `${word.slice(0, check - 1)}0${word.slice(check - 1)}`;
  return failingChecks(word).reduce(flip, word);
};

export const hammingSyndrome = (word: string): number => failingChecks(word).reduce((sum, check) => sum + check, 0);

export const hammingDecode = (word: string): string | null => {
  const syndrome = hammingSyndrome(word);
  if (syndrome > word.length) return null;
  const mended = syndrome === 0 ? word : flip(word, syndrome);
  return checksOf(word)
    .map((check) => mended.slice(check, 2 * check - 1))
    .join('');
};
