export function parityBit(data: string, parity: string): string {
  let ones = 0;
  for (let index = 0; index < data.length; index++) {
    if (data[index] === '1') ones++;
  }
  if (parity === 'even') return ones % 2 === 0 ? '0' : '1';
  return ones % 2 === 1 ? '0' : '1';
}

export function parityCheck(word: string, parity: string): boolean {
  return parityBit(word.slice(0, word.length - 1), parity) === word[word.length - 1];
}
