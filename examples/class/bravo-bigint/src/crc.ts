import { toBits, toValue } from './bits.js';

const modulo = (bits: string, generator: string): bigint => {
  const divisor = toValue(generator);
  const top = 1n << BigInt(generator.length - 1);
  return [...bits].reduce((rest, bit) => {
    const window = 2n * rest + BigInt(bit);
    return window & top ? window ^ divisor : window;
  }, 0n);
};

export const crcRemainder = (data: string, generator: string): string =>
  toBits(modulo(data + toBits(0n, generator.length - 1), generator), generator.length - 1);
export const crcEncode = (data: string, generator: string): string => data + crcRemainder(data, generator);
export const crcCheck = (word: string, generator: string): boolean => modulo(word, generator) === 0n;
