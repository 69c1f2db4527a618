/** Long division in place, on an array of digits. */
function divide(dividend: string, generator: string): string {
  const digits = dividend.split('').map(Number);
  const divisor = generator.split('').map(Number);
  const steps = digits.length - divisor.length + 1;
  for (let step = 0; step < steps; step++) {
    if (digits[step] === 0) continue;
    for (let offset = 0; offset < divisor.length; offset++) digits[step + offset] ^= divisor[offset];
  }
  return digits.slice(steps).join('');
}

export function crcRemainder(data: string, generator: string): string {
  return divide(data + '0'.repeat(generator.length - 1), generator);
}

export function crcEncode(data: string, generator: string): string {
  return data + crcRemainder(data, generator);
}

export function crcCheck(word: string, generator: string): boolean {
  return !divide(word, generator).includes('1');
}
