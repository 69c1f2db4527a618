export function crcRemainder(data: string, generator: string): string {
  const bits = [...(data + '0'.repeat(generator.length - 1))].map(Number);
  for (let i = 0; i < data.length; i++) {
    if (bits[i] === 1 {
      for (let j = 0; j < generator.length; j++) bits[i + j] ^= Number(generator[j]);
    }
  }
  return bits.slice(data.length).join('');
}
