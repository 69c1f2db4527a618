import { toBits } from '../bits.js';
import { allOnes, checksumWorking } from '../checksum.js';
import { elide, formatHex } from './table.js';

const WIDEST_BINARY = 48;

/** A ones' complement sum as on a whiteboard: each word added, each carry wrapped round, then the complement. */
export function drawChecksum(words: readonly bigint[], wordBits: number, lastLabel: string = 'checksum'): string[] {
  const { additions, sum, checksum } = checksumWorking(words, wordBits);
  const withHex = wordBits >= 8 && wordBits <= 32 && wordBits % 4 === 0;
  const hexOnly = wordBits > WIDEST_BINARY;
  const columns = hexOnly ? Math.ceil(wordBits / 4) + 3 : wordBits + 1;
  const row = (sign: string, value: bigint, note: string): string => {
    const hex = withHex ? `  ${formatHex(value, wordBits).padStart(wordBits / 4 + 3)}` : '';
    return `${sign} ${(hexOnly ? formatHex : toBits)(value, wordBits).padStart(columns)}${hex}  ${note}`.trimEnd();
  };
  const rule = `  ${'-'.repeat(columns)}`;
  const lines = additions.flatMap(({ word, raw, sum: wrapped }, index) => {
    if (index === 0) return [row(' ', word, 'word 1')];
    const added = [row('+', word, `word ${index + 1}`), rule];
    if (raw <= allOnes(wordBits)) return [...added, row(' ', raw, '')];
    return [
      ...added,
      row(' ', raw, 'a carry out of the top'),
      `+ ${'1'.padStart(columns)}${withHex ? '1'.padStart(wordBits / 4 + 5) : ''}  wraps round`,
      rule,
      row(' ', wrapped, ''),
    ];
  });
  return [...elide(lines), '', row(' ', sum, 'sum'), row(' ', checksum, `inverted: ${lastLabel}`)];
}
