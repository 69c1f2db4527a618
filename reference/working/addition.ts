import { toBits } from '../bits.js';
import { allOnes, checksumWorking } from '../checksum.js';
import { formatHex } from './table.js';

/** A ones' complement sum as on a whiteboard: each word added, each carry wrapped round, then the complement. */
export function drawChecksum(words: readonly bigint[], wordBits: number, lastLabel: string = 'checksum'): string[] {
  const { additions, sum, checksum } = checksumWorking(words, wordBits);
  const withHex = wordBits >= 8 && wordBits <= 32 && wordBits % 4 === 0;
  const row = (sign: string, value: bigint, note: string): string => {
    const hex = withHex ? `  ${formatHex(value, wordBits).padStart(wordBits / 4 + 3)}` : '';
    return `${sign} ${toBits(value, wordBits).padStart(wordBits + 1)}${hex}  ${note}`.trimEnd();
  };
  const rule = `  ${'-'.repeat(wordBits + 1)}`;
  const lines = additions.flatMap(({ word, raw, sum: wrapped }, index) => {
    if (index === 0) return [row(' ', word, 'word 1')];
    const added = [row('+', word, `word ${index + 1}`), rule];
    if (raw <= allOnes(wordBits)) return [...added, row(' ', raw, '')];
    return [
      ...added,
      row(' ', raw, 'a carry out of the top'),
      `+ ${'1'.padStart(wordBits + 1)}  wraps round`,
      rule,
      row(' ', wrapped, ''),
    ];
  });
  return [...lines, '', row(' ', sum, 'sum'), row(' ', checksum, `every bit flipped: ${lastLabel}`)];
}
