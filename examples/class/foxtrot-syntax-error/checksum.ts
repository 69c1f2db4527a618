export function internetChecksum(bytes: number[]): number {
  const sum = bytes.reduce((total, byte, i) => total + (i % 2 ? byte : byte << 8), 0);
  return ~sum & 0xffff;
}

export function verifyChecksum(bytes: number[], checksum: number): boolean {
  return (internetChecksum(bytes) ^ checksum) === 0;
}
