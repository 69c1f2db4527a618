const REMAINDER: Record<string, number> = { even: 0, odd: 1 };

export function parityCheck(word: string, parity: string): boolean {
  return Array.from(word, Number).reduce((a, b) => a + b) % 2 === REMAINDER[parity];
}

export function parityBit(data: string, parity: string): string {
  return parityCheck(`${data}1`, parity) ? '1' : '0';
}
