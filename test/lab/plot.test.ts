import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { largeCount, percent, roundedOutwards } from '../../cli/lab/numbers.js';
import { chartOf, curveBersFor } from '../../lab/plot/chart.js';
import { drawChart } from '../../lab/plot/svg.js';
import { workOutTheory } from '../../lab/theory.js';
import { runBatch } from '../../lab/trials/batch.js';
import { holds } from '../support/properties.js';

function plot(generator, bers, label = 'CRC') {
  const protection = { scheme: 'crc', generator };
  const length = generator.length + 7;
  const points = bers.map((ber) => ({
    ber,
    tally: runBatch({ protection, k: 8, channel: { ber }, seed: 1, stream: 0, offset: 0, trials: 20_000 }),
  }));
  const theory = workOutTheory({ generator, length, bers, curveBers: curveBersFor(bers) }, () => {});
  return drawChart(
    chartOf({ k: 8, bers, trials: 20_000, seed: 1 }, [{ label, protection, length, points, theory }], false),
  );
}

const markPlaces = (svg) => [...svg.matchAll(/<\/title><path d="M([\d.-]+) ([\d.-]+)/g)].map(([, x, y]) => [+x, +y]);

it('draws each interval across its exact curve, a decade the same width everywhere', () => {
  const svg = plot('111', [0.001, 0.01, 0.1]);
  const curve = new Map(
    [...svg.matchAll(/points="([^"]+)"/g)][2][1].split(' ').map((corner) => corner.split(',').map(Number)),
  );
  const whiskers = [...svg.matchAll(/Undetected at[^<]*<\/title><path d="M([\d.]+) ([\d.]+)[^V"]*V([\d.]+)/g)];
  expect(whiskers.length).toBeGreaterThanOrEqual(2);
  for (const [, x, top, bottom] of whiskers) {
    expect(curve.get(+x)).toBeGreaterThan(top - 2);
    expect(curve.get(+x)).toBeLessThan(+bottom + 2);
  }
  const [first, second, third] = markPlaces(svg).map(([x]) => x);
  expect(second - first).toBeCloseTo(third - second, 0);
});

it.each([[[1]], [[0, 1e-100]], [[1e-100, 1]], [[0.3, 0.31]]])(
  'keeps every mark inside the frame for the rates %j',
  (bers) => {
    const svg = plot('100000100110000010001110110110111', bers, '<b>&');
    expect(svg).not.toMatch(/NaN|Infinity|<b>/);
    expect(markPlaces(svg).filter(([x, y]) => x > 84 && x < 700 && y > 76 && y < 536)).toHaveLength(
      3 * bers.filter(Boolean).length,
    );
  },
);

it('rounds numbers without making them untrue', () => {
  expect([0, 1, 0.99999, 1 - 1e-12, 0.0247022874].map((share) => percent(share)).join(' ')).toBe(
    '0% 100% 99.999% >99.999999% 2.470%',
  );
  expect([999_999n, 9_996n * 10n ** 400n].map(largeCount)).toEqual(['999,999', '1.00e404']);
  holds(
    fc.property(fc.double({ min: 1e-200, max: 1e200, noNaN: true }), (value) => {
      const [down, up] = [roundedOutwards(value, 'down', 3), roundedOutwards(value, 'up', 3)];
      expect(down <= value && value <= up && up / down < 1.03).toBe(true);
    }),
  );
});
