const isCheck = (position: number): boolean => (position & (position - 1)) === 0;

export function hammingSyndrome(word: string): number {
  let syndrome = 0;
  for (let i = 0; i < word.length; i++) if (word[i] === '1') syndrome ^= i + 1;
  return syndrome;
}

export function hammingEncode(data: string): string {
  let word = '';
  for (const bit of data) {
    while (isCheck(word.length + 1)) word += '0';
    word += bit;
  }
  const failing = hammingSyndrome(word);
  return [...word].map((bit, i) => (isCheck(i + 1) && failing & (i + 1) ? '1' : bit)).join('');
}

export function hammingDecode(word: string): string | null {
  const syndrome = hammingSyndrome(word);
  if (syndrome > word.length) return null;
  const mended = [...word].map((bit, i) => Number(bit) ^ Number(i + 1 === syndrome));
  return mended.filter((_, i) => !isCheck(i + 1)).join('');
}
