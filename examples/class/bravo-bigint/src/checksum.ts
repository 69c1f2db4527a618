// 2^16 leaves 1 when divided by 65535, so the whole message as one number leaves what the sum of its words does.
export const internetChecksum = (bytes: number[]): number => {
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const message = BigInt(`0x0${hex}${bytes.length % 2 === 1 ? '00' : ''}`);
  return message === 0n ? 0xffff : 0xfffe - Number((message - 1n) % 0xffffn);
};

export const verifyChecksum = (bytes: number[], checksum: number): boolean => checksum === internetChecksum(bytes);
