import { type Bits, flipBit, weight, zeros } from '../../reference/bits.js';
import { type ChannelCounts, simulate } from '../../reference/channel.js';
import { crcCheck } from '../../reference/crc.js';
import { createRandom } from '../../reference/random.js';
import type { KnownBug } from '../define.js';
import { whenEvery } from '../kit/bugs.js';
import { range } from '../kit/patterns.js';
import { plausibleCounts } from './binomial.js';
import { mayStick, seedBugs } from './seeds.js';
import { barelyDiffer, isNearbySeed, judgeCounts, type SimulateCase } from './simulate-judge.js';
import { BER_AS_PERCENTAGE } from './transmit-bugs.js';

type SimulateBug = KnownBug<SimulateCase>;
type CountsRule = (counts: ChannelCounts, ...args: SimulateCase) => boolean;

const isRight: CountsRule = (counts, ...args) => judgeCounts(args, counts) === undefined;

/** Knows a bug by a rule that the counts of every call obey. */
function obeying(rule: CountsRule): NonNullable<SimulateBug['recognise']> {
  return whenEvery<SimulateCase>(({ args, actual }) => {
    if (!Array.isArray(actual) || actual.length !== 3 || !actual.every(Number.isInteger)) return false;
    return mayStick(args[4], args[2]) || rule([actual[0], actual[1], actual[2]], ...args);
  });
}

/** A simulation whose channel gives the error patterns that `spoil` makes from the true ones. */
function spoiling(spoil: (pattern: Bits, k: number) => Bits): SimulateBug['run'] {
  return (k, generator, ber, trials, seed) => {
    const random = createRandom(seed);
    let [detected, undetected] = [0, 0];
    for (let trial = 0; trial < trials; trial += 1) {
      const pattern = spoil(
        zeros(k + generator.length - 1).replace(/0/g, () => (random.float() < ber ? '1' : '0')),
        k,
      );
      if (!crcCheck(pattern, generator)) detected += 1;
      else if (weight(pattern) > 0) undetected += 1;
    }
    return [detected + undetected, detected, undetected];
  };
}

/** A right simulation whose counts are then reported wrongly. */
function reporting(report: (counts: ChannelCounts, trials: number) => ChannelCounts): SimulateBug['run'] {
  return (...args) => report(simulate(...args), args[3]);
}

function errorsFit(errors: number, exposedBits: number, ber: number, trials: number): boolean {
  const [least, most] = plausibleCounts(trials, [1 - (1 - ber) ** exposedBits]);
  return errors >= least && errors <= most;
}

export const simulateBugs: readonly SimulateBug[] = [
  ...seedBugs<SimulateCase>(
    ([k, generator, ber, trials], seed) => simulate(k, generator, ber, trials, seed),
    ({ args: [, , ber, trials], right }) => right && ber > 0 && ber < 1 && trials >= 1000,
    ([k, generator, ber, trials]) => simulate(k, generator, Math.ceil(ber), trials, 0),
  ),
  {
    id: 'reseeded-each-trial',
    message:
      'Each trial starts a new generator, from a seed such as seed + trial. Nearby seeds then repeat nearly all of the same trials. Start one generator in each call, and let it run on.',
    run(k, generator, ber, trials, seed) {
      const each = range(0, trials - 1).map((trial) => simulate(k, generator, ber, 1, seed + trial));
      return [0, 1, 2].map((index) => each.filter((counts) => counts[index] === 1).length);
    },
    recognise(observations) {
      const nearby = new Map(
        observations.filter(({ args }) => isNearbySeed(args[4])).map(({ args, actual }) => [args[4], actual]),
      );
      const errors = [...nearby.values()].map((counts) => (Array.isArray(counts) ? Number(counts[0]) : Number.NaN));
      return errors.length > 4 && new Set(errors).size > 1 && barelyDiffer(errors);
    },
  },
  {
    ...BER_AS_PERCENTAGE,
    run: (k, generator, ber, trials, seed) => simulate(k, generator, ber / 100, trials, seed),
    recognise: obeying(([errors], k, generator, ber, trials) =>
      errorsFit(errors, k + generator.length - 1, ber / 100, trials),
    ),
  },
  {
    id: 'clean-block-counted-undetected',
    message:
      'A block that arrives whole is counted as undetected. It is accepted, but there was no error to miss: count it nowhere.',
    run: reporting(([errors, detected], trials) => [errors, detected, trials - detected]),
    recognise: obeying(
      ([, detected, undetected], k, generator, ber, trials) =>
        detected + undetected === trials &&
        (ber > 0 || detected === 0) &&
        (ber < 1 || detected === simulate(k, generator, 1, 1, 1)[1] * trials),
    ),
  },
  {
    id: 'only-data-bits-exposed',
    message: 'Only the data bits are exposed to errors. The check bits cross the same channel, and can flip too.',
    symptom:
      'The count of errors is what the data bits alone would give. Either the check bits do not cross the channel, or a flip among them is not counted.',
    run: spoiling((pattern, k) => pattern.slice(0, k).padEnd(pattern.length, '0')),
    recognise: obeying(([errors], k, _, ber, trials) => errorsFit(errors, k, ber, trials)),
  },
  {
    id: 'at-most-one-flip',
    message:
      'No error ever goes undetected, as when at most one bit of a block is flipped. Every bit takes its own chance, and only the remainder decides what is detected.',
    run: spoiling((pattern) => (weight(pattern) > 1 ? flipBit(zeros(pattern.length), pattern.indexOf('1')) : pattern)),
    recognise: obeying(
      ([errors, detected, undetected], _, __, ber, trials) =>
        undetected === 0 && errors === detected && (ber < 1 || errors === trials),
    ),
  },
  {
    id: 'same-noise-every-trial',
    message:
      'Every trial ends the same way. If each one starts a generator from the same seed, each gets the same errors: start it once.',
    run: (k, generator, ber, trials, seed) => simulate(k, generator, ber, 1, seed).map((count) => count * trials),
    recognise: obeying(
      (counts, ...args) =>
        counts.every((count) => count === 0 || count === args[3]) && (args[2] % 1 !== 0 || isRight(counts, ...args)),
    ),
  },
  {
    id: 'counts-out-of-order',
    message: 'Detected and undetected are swapped. A remainder that is not zero means that the error is detected.',
    run: reporting(([errors, detected, undetected]) => [errors, undetected, detected]),
    recognise: obeying(([errors, undetected, detected], ...args) => isRight([errors, detected, undetected], ...args)),
  },
  {
    id: 'flipped-bits-counted',
    message:
      '`errors` counts flipped bits. It should count trials: one for a damaged block, however many bits flipped.',
    run: (k, generator, ber, trials, seed) => {
      const [, detected, undetected] = simulate(k, generator, ber, trials, seed);
      return [Math.round((k + generator.length - 1) * ber * trials), detected, undetected];
    },
    recognise: obeying(([errors], k, generator, ber, trials) => {
      const [least, most] = plausibleCounts((k + generator.length - 1) * trials, [ber]);
      return errors >= least && errors <= most;
    }),
  },
];
