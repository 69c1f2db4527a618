export function internetChecksum(bytes: number[]): number {
  let sum = 0;
  let index = 0;
  while (index + 1 < bytes.length) {
    sum += (bytes[index] << 8) | bytes[index + 1];
    index += 2;
  }
  if (index < bytes.length) sum += bytes[index] << 8;
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return ~sum & 0xffff;
}

export function verifyChecksum(bytes: number[], checksum: number): boolean {
  return internetChecksum(bytes) === checksum;
}
