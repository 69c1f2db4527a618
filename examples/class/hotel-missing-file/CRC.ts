export function crcRemainder(data: string, generator: string): string {
  const taps = Array.from(generator.slice(1), Number);
  let register = taps.map(() => 0);
  for (const bit of data) {
    const feedback = register[0] ^ Number(bit);
    register = taps.map((tap, i) => (register[i + 1] ?? 0) ^ (tap & feedback));
  }
  return register.join('');
}

export function crcEncode(data: string, generator: string): string {
  return data.concat(crcRemainder(data, generator));
}

export function crcCheck(word: string, generator: string): boolean {
  const cut = word.length - generator.length + 1;
  return crcRemainder(word.slice(0, cut), generator) === word.slice(cut);
}
