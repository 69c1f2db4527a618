function reflect(value: number, width: number): number {
  let reflected = 0;
  for (let bit = 0; bit < width; bit++) reflected = (reflected << 1) | ((value >>> bit) & 1);
  return reflected;
}

export function crcModel(
  bytes: number[],
  width: number,
  poly: number,
  init: number,
  refIn: boolean,
  refOut: boolean,
  xorOut: number,
): number {
  const mask = 0xffffffff >>> (32 - width);
  let register = init;
  for (const byte of bytes) {
    const entering = refIn ? reflect(byte, 8) : byte;
    for (let bit = 7; bit >= 0; bit--) {
      const feedback = ((register >>> (width - 1)) ^ (entering >> bit)) & 1;
      register = (register << 1) & mask;
      if (feedback === 1) register ^= poly;
    }
  }
  if (refOut) register = reflect(register, width);
  return (register ^ xorOut) >>> 0;
}
