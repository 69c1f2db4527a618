/** Which bits the channel flips. */
import { burstChannel } from '../../reference/analysis/burst-channel.js';
import type { Random } from '../../reference/random.js';
import type { Channel } from './setup.js';

/** Calls `flip` for each damaged bit of the next block, from the left, and returns how many there were. */
export type Noise = (flip: (index: number) => void) => number;

/**
 * Draws how many bits pass before an event that has this chance at each of them. That is the same, in law, as tossing
 * a coin for every bit, but takes one draw an event.
 */
function waitingTime(chance: number, random: Random): () => number {
  if (chance === 0) return () => Number.POSITIVE_INFINITY;
  if (chance === 1) return () => 0;
  const logNoEvent = Math.log1p(-chance);
  return () => Math.floor(Math.log1p(-random.float()) / logNoEvent);
}

function independentNoise(ber: number, length: number, random: Random): Noise {
  const gap = waitingTime(ber, random);
  // In a typed array, since a fraction or a huge number kept in a closure would be allocated at every change.
  const carried = Float64Array.of(gap());
  return (flip) => {
    let flips = 0;
    let next = carried[0] as number;
    for (; next < length; next += 1 + gap()) {
      flip(next);
      flips += 1;
    }
    carried[0] = next - length;
    return flips;
  };
}

function burstNoise(ber: number, meanBurst: number, length: number, random: Random): Noise {
  const { noisyShare, turnsNoisy, turnsQuiet } = burstChannel(ber, meanBurst);
  const [quietGap, noisyGap] = [waitingTime(turnsNoisy, random), waitingTime(turnsQuiet, random)];
  return (flip) => {
    let flips = 0;
    let index = random.float() < noisyShare ? 0 : 1 + quietGap();
    while (index < length) {
      for (const end = Math.min(length, index + 1 + noisyGap()); index < end; index += 1) {
        if (random.word() >= 0) continue;
        flip(index);
        flips += 1;
      }
      index += 1 + quietGap();
    }
    return flips;
  };
}

export function createNoise({ ber, burst }: Channel, length: number, random: Random): Noise {
  return burst === undefined ? independentNoise(ber, length, random) : burstNoise(ber, burst, length, random);
}
