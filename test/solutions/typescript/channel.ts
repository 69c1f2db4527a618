/** The linear congruential generator that the statement suggests. */
class Random {
  constructor(private state: number) {}

  next(): number {
    this.state = (1664525 * this.state + 1013904223) % 2 ** 32;
    return this.state / 2 ** 32;
  }
}

function send(bits: string, ber: number, random: Random): string {
  let received = '';
  for (const bit of bits) {
    if (random.next() < ber) received += bit === '1' ? '0' : '1';
    else received += bit;
  }
  return received;
}

function remainder(bits: string, generator: string): number {
  const divisor = Number.parseInt(generator, 2);
  let register = 0;
  for (const bit of bits) {
    register = register * 2 + Number(bit);
    if (register >> (generator.length - 1) === 1) register ^= divisor;
  }
  return register;
}

export function transmit(bits: string, ber: number, seed: number): string {
  return send(bits, ber, new Random(seed));
}

export function simulate(k: number, generator: string, ber: number, trials: number, seed: number): number[] {
  const random = new Random(seed);
  const degree = generator.length - 1;
  let errors = 0;
  let detected = 0;
  for (let trial = 0; trial < trials; trial++) {
    const data = send('0'.repeat(k), 0.5, random);
    const check = remainder(data + '0'.repeat(degree), generator);
    const sent = data + check.toString(2).padStart(degree, '0');
    const received = send(sent, ber, random);
    if (received !== sent) errors++;
    if (remainder(received, generator) !== 0) detected++;
  }
  return [errors, detected, errors - detected];
}
