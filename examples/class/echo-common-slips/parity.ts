let ones = 0;

export function parityBit(data: string, parity: string): string {
  for (const bit of data) if (bit === '1') ones++;
  return String((ones + (parity === 'odd' ? 1 : 0)) % 2);
}

export function parityCheck(word: string, parity: string): boolean {
  return word.split('1').length % 2 === (parity === 'even' ? 1 : 0);
}
