// Marsaglia's xorshift32, started from the bare seed.
const drawsFrom = (seed) => {
  let state = seed || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 4294967296;
  };
};

// Jumps from flip to flip by geometric gaps, and so draws once a flip, not once a bit.
const flipPlaces = (length, ber, draw) => {
  const gap = () => Math.floor(Math.log(draw()) / Math.log1p(-ber));
  const places = [];
  for (let place = gap(); place < length; place += 1 + gap()) places.push(place);
  return places;
};

export const transmit = (bits, ber, seed) => {
  const received = [...bits];
  for (const place of flipPlaces(bits.length, ber, drawsFrom(seed))) received[place] ^= 1;
  return received.join('');
};

// A CRC is linear, so the error pattern alone decides a trial, and no data is needed.
export const simulate = (k, generator, ber, trials, seed) => {
  const draw = drawsFrom(seed);
  const divisor = Number(`0b${generator}`);
  const remainders = [1];
  while (remainders.length < k + generator.length - 1) {
    const doubled = 2 * remainders.at(-1);
    remainders.push(Math.min(doubled, doubled ^ divisor));
  }
  const damaged = Array.from({ length: trials }, () => flipPlaces(remainders.length, ber, draw)).filter(
    (places) => places.length > 0,
  );
  const detected = damaged.filter((places) => places.reduce((sum, place) => sum ^ remainders[place], 0) !== 0);
  return [damaged.length, detected.length, damaged.length - detected.length];
};
