// Table-driven. Reflected input uses a register that shifts right; other input, one held at the top of 32 bits.
const mirror = (value, width) =>
  Number.parseInt([...(value >>> 0).toString(2).padStart(width, '0')].reverse().join(''), 2);

const tableOf = (start, step) =>
  Uint32Array.from({ length: 256 }, (_, byte) => {
    let register = start(byte);
    for (let round = 0; round < 8; round += 1) register = step(register);
    return register;
  });

const shiftingRight = (bytes, width, poly, init) => {
  const taps = mirror(poly, width);
  const table = tableOf(Number, (register) => (register >>> 1) ^ (register & 1 ? taps : 0));
  return bytes.reduce((register, byte) => (register >>> 8) ^ table[(register ^ byte) & 255], mirror(init, width));
};

const shiftingLeft = (bytes, width, poly, init) => {
  const spare = 32 - width;
  const table = tableOf(
    (byte) => byte << 24,
    (register) => (register << 1) ^ (register < 0 ? poly << spare : 0),
  );
  return bytes.reduce((register, byte) => (register << 8) ^ table[(register >>> 24) ^ byte], init << spare) >>> spare;
};

export const crcModel = (bytes, width, poly, init, refIn, refOut, xorOut) => {
  const register = (refIn ? shiftingRight : shiftingLeft)(bytes, width, poly, init);
  return ((refIn === refOut ? register : mirror(register, width)) ^ xorOut) >>> 0;
};
