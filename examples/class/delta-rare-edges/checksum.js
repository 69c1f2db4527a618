export function internetChecksum(bytes) {
  let sum = 0;
  bytes.forEach((byte, i) => {
    sum += i % 2 === 0 ? byte << 8 : byte;
  });
  sum = (sum & 0xffff) + (sum >>> 16);
  return ~sum & 0xffff;
}

export function verifyChecksum(bytes, checksum) {
  return internetChecksum(bytes) === checksum;
}
