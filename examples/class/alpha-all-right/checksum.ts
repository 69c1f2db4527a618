function sumOf(bytes: number[], start: number): number {
  let sum = start;
  for (let i = 0; i < bytes.length; i += 2) {
    sum += bytes[i] * 256 + (bytes[i + 1] ?? 0);
    if (sum > 0xffff) sum -= 0xffff;
  }
  return sum;
}

export function internetChecksum(bytes: number[]): number {
  return sumOf(bytes, 0) ^ 0xffff;
}

export function verifyChecksum(bytes: number[], checksum: number): boolean {
  return sumOf(bytes, checksum) === 0xffff;
}
