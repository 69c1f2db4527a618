/** The shape of `analyze --json`. What is not known is left out or null, never guessed. */
import type { Analysis, FrameAnalysis } from '../../lab/analysis.js';
import type { DistanceLimit } from '../../reference/analysis/profile.js';
import { toBits } from '../../reference/bits.js';

function frameJson({ length, distanceAtLeast, example, counts }: FrameAnalysis): object {
  return {
    length,
    ...(example === null ? { distance: null, distanceAtLeast } : { distance: distanceAtLeast }),
    example,
    weights: Object.fromEntries(counts.map((count, weight) => [weight, String(count)]).slice(1)),
  };
}

function profileJson(limits: readonly DistanceLimit[]): object {
  const table = (wanted: boolean): object =>
    Object.fromEntries(
      limits.filter(({ isExact }) => isExact === wanted).map((each) => [each.distance, each.dataBits]),
    );
  return { profile: table(true), ...(limits.some(({ isExact }) => !isExact) && { profileAtLeast: table(false) }) };
}

export function analysisJson({ generator, factors, period, frame, profile }: Analysis): object {
  // Above degree 53 an order may be too large for a JSON number to hold exactly.
  const order = period <= Number.MAX_SAFE_INTEGER ? Number(period) : String(period);
  return {
    generator,
    degree: generator.length - 1,
    order: generator.endsWith('1') ? order : null,
    factors: factors.map((factor) => toBits(factor, 1)),
    ...(frame && frameJson(frame)),
    ...(profile && profileJson(profile)),
  };
}
