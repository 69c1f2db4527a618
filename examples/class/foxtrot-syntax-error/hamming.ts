export function hammingEncode(data: string): string {
  const [a, b, c, d] = Array.from(data, Number);
  return [a ^ b ^ d, a ^ c ^ d, a, b ^ c ^ d, b, c, d].join('');
}

export function hammingSyndrome(word: string): number {
  return [...word].flatMap((bit, i) => (bit === '1' ? [i + 1] : [])).reduce((a, b) => a ^ b, 0);
}

export function hammingDecode(word: string): string | null {
  throw new Error(`TODO: decode ${word}`);
}
