/** Measures the channel laboratory, in CPU time on one thread. Run it with `npx tsx bench/lab.ts`. */
import { pathToFileURL } from 'node:url';
import { runBatch, trialsPerBatch } from '../lab/trials/batch.js';
import type { Batch } from '../lab/trials/setup.js';
import { distanceProfile } from '../reference/analysis/profile.js';
import type { Bits } from '../reference/bits.js';
import { simulate } from '../reference/channel.js';
import { withCommas } from '../text/prose.js';

const CRC_32 = '100000100110000010001110110110111';
const ROUNDS = 3;

export interface SimulatorSpeed {
  readonly name: string;
  /** Trials a CPU second: of the reference's loop over bit strings, and of the simulator. */
  readonly plain: number;
  readonly simulator: number;
}

export interface LabMeasurements {
  readonly speeds: readonly SimulatorSpeed[];
  /** Resident megabytes gained in 100 million more trials, after the first million. */
  readonly memoryGrowth: number;
  /** CPU seconds for CRC-32's profile: to distance 8, from cold, and then to its end. */
  readonly profileTo8: number;
  readonly wholeProfile: number;
}

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function sendBlocks(k: number, generator: Bits, ber: number, trials: number): void {
  const batch: Omit<Batch, 'stream' | 'offset' | 'trials'> = {
    protection: { scheme: 'crc', generator },
    k,
    channel: { ber },
    seed: 1,
  };
  const size = trialsPerBatch(batch.protection, k + generator.length - 1);
  for (let offset = 0; offset < trials; offset += size) {
    runBatch({ ...batch, stream: offset / size, offset, trials: Math.min(size, trials - offset) });
  }
}

/** The median of a few rounds. */
function trialsPerSecond(trials: number, send: (trials: number) => unknown): number {
  const rounds = Array.from({ length: ROUNDS }, () => trials / cpuSeconds(() => send(trials)));
  return rounds.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)] as number;
}

function compare(name: string, k: number, generator: Bits, ber: number, plainTrials: number): SimulatorSpeed {
  return {
    name,
    plain: trialsPerSecond(plainTrials, (trials) => simulate(k, generator, ber, trials, 1)),
    simulator: trialsPerSecond(100 * plainTrials, (trials) => sendBlocks(k, generator, ber, trials)),
  };
}

function memoryGrowth(): number {
  sendBlocks(20, '110101', 0.001, 1e6);
  const before = process.memoryUsage.rss();
  sendBlocks(20, '110101', 0.001, 1e8);
  return (process.memoryUsage.rss() - before) / 2 ** 20;
}

export function measureLab(): LabMeasurements {
  // Memory comes first, before the other measurements leave garbage whose release would hide any growth.
  return {
    memoryGrowth: memoryGrowth(),
    profileTo8: cpuSeconds(() => distanceProfile(CRC_32, 8)),
    wholeProfile: cpuSeconds(() => distanceProfile(CRC_32)),
    speeds: [
      compare('k = 20, 110101, BER 0.001', 20, '110101', 0.001, 100_000),
      compare('k = 20, 110101, BER 0.1', 20, '110101', 0.1, 30_000),
      compare('k = 12,000, CRC-32, BER 1e-5', 12_000, CRC_32, 1e-5, 300),
    ],
  };
}

export function describeLab({ speeds, memoryGrowth, profileTo8, wholeProfile }: LabMeasurements): string[] {
  const rate = (trials: number): string => withCommas(Number(trials.toPrecision(3)));
  return [
    ...speeds.map(
      ({ name, plain, simulator }) =>
        `${name}: ${rate(simulator)} trials a second, ${(simulator / plain).toFixed(0)} times the plain loop's ${rate(plain)}`,
    ),
    `Memory gained over 100 million trials: ${memoryGrowth.toFixed(1)} MB`,
    `CRC-32's profile: ${profileTo8.toFixed(2)} s to distance 8, ${wholeProfile.toFixed(2)} s to distance 15`,
  ];
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) console.log(describeLab(measureLab()).join('\n'));
