export function internetChecksum(bytes: number[]): number {
  const halves = [0, 0];
  for (const [i, byte] of bytes.entries()) halves[i % 2] += byte;
  const fold = (sum: number): number => (sum < 65536 ? sum : fold((sum % 65536) + Math.floor(sum / 65536)));
  return 65535 - fold(halves[0] * 256 + halves[1]);
}
