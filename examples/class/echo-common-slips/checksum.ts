export function internetChecksum(bytes: number[]): number {
  let sum = 0;
  for (let i = 0; i < bytes.length; i += 2) {
    const word = i + 1 < bytes.length ? bytes[i] * 256 + bytes[i + 1] : bytes[i];
    sum = sum + word > 65535 ? sum + word - 65535 : sum + word;
  }
  return 65535 - sum;
}

export function verifyChecksum(bytes: number[], checksum: number): boolean {
  return checksum - internetChecksum(bytes) === 0;
}
