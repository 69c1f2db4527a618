import { oddness, toValue } from './bits.js';

export const parityBit = (data: string, parity: string): string =>
  String(oddness(toValue(data)) ^ Number(parity === 'odd'));
export const parityCheck = (word: string, parity: string): boolean => parityBit(word, parity) === '0';
