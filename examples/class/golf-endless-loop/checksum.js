const total = (bytes) => bytes.map((byte, i) => byte * (i % 2 ? 1 : 256)).reduce((a, b) => a + b, 0);

export function internetChecksum(bytes) {
  let sum = total(bytes);
  let carry = sum >>> 16;
  do {
    sum = (sum & 0xffff) + carry;
    carry = sum >>> 16;
  } while (carry >= 0);
  return sum ^ 0xffff;
}

export function verifyChecksum(bytes, checksum) {
  const sum = total(bytes) + checksum;
  return sum > 0 && sum % 0xffff === 0;
}
