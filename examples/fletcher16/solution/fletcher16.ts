// A byte is in the second sum once for each step from its own to the last.
export function fletcher16(bytes: number[]): number {
  const first = bytes.reduce((sum, byte) => sum + byte, 0);
  const second = bytes.reduce((sum, byte, index) => sum + byte * (bytes.length - index), 0);
  return ((second % 255) << 8) | (first % 255);
}
