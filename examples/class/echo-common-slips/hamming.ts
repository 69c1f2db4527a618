const isData = (index: number): boolean => Math.log2(index + 1) % 1 !== 0;

export function hammingSyndrome(word: string): number {
  return word.split('').reduce((syndrome, bit, index) => syndrome ^ (Number(bit) * (index + 1)), 0);
}

export function hammingEncode(data: string): string {
  const word: string[] = [];
  for (let taken = 0; taken < data.length; ) word.push(isData(word.length) ? data[taken++] : '0');
  const checks = hammingSyndrome(word.join('')).toString(2).split('').reverse();
  for (const [power, bit] of checks.entries()) word[2 ** power - 1] = bit;
  return word.join('');
}

export function hammingDecode(word: string): string | null {
  const bits = word.split('');
  const data = bits.filter((_, index) => isData(index));
  const position = hammingSyndrome(word);
  if (position > word.length) return null;
  if (position > 0) bits[position - 1] = bits[position - 1] === '1' ? '0' : '1';
  return data.join('');
}
