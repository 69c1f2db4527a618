export function parityCheck(word: string, parity: string): boolean {
  const ones = [...word].filter((bit) => bit === '1').length;
  return ones % 2 === (parity === 'odd' ? 1 : 0);
}

export function parityBit(data: string, parity: string): string {
  return parityCheck(data, parity) ? '0' : '1';
}
