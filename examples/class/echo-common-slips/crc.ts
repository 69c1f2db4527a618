function divide(dividend: string, generator: string): string {
  const bits = [...dividend];
  for (let i = 0; i + generator.length <= bits.length; i++) {
    if (bits[i] !== '1') continue;
    for (const [j, bit] of [...generator].entries()) bits[i + j] = bits[i + j] === bit ? '0' : '1';
  }
  return BigInt(`0b${bits.join('')}`).toString(2);
}

export function crcRemainder(data: string, generator: string): string {
  return divide(data + generator.slice(1).replaceAll('1', '0'), generator);
}

export function crcEncode(data: string, generator: string): string {
  return data + crcRemainder(data, generator);
}

export function crcCheck(word: string, generator: string): boolean {
  return divide(word, generator) === '0';
}
