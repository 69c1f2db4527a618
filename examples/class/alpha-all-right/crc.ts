function remainderOf(dividend: string, generator: string): string {
  const window: number[] = new Array(generator.length - 1).fill(0);
  for (const bit of dividend) {
    window.push(Number(bit));
    if (window.shift() === 0) continue;
    for (let i = 0; i < window.length; i++) window[i] ^= Number(generator[i + 1]);
  }
  return window.join('');
}

export function crcRemainder(data: string, generator: string): string {
  return remainderOf(data.padEnd(data.length + generator.length - 1, '0'), generator);
}

export function crcEncode(data: string, generator: string): string {
  return `${data}${crcRemainder(data, generator)}`;
}

export function crcCheck(word: string, generator: string): boolean {
  return /^0+$/.test(remainderOf(word, generator));
}
