import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { crcCheck } from '../../reference/crc.js';
import { BIN, checkbits } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const simulate = (line: string, cwd?: string) => checkbits(['simulate', ...line.split(' ')], { cwd });
const json = async (line: string) => JSON.parse((await simulate(`${line} --json`)).stdout);
const counts = ({ errors, detected, undetected }) => [errors.count, detected.count, undetected.count];

it('runs the classic lab by default, and prints a seed that repeats it', async () => {
  const first = JSON.parse((await simulate('--json')).stdout);
  expect(first).toMatchObject({ trials: 100_000, k: 20, generator: '110101', ber: 0.001, trialsNeeded: 10_231_936 });
  expect(Object.keys(first.undetected)).toEqual(['count', 'rate', 'low', 'high', 'exact']);
  expect(first.errors.exact).toBeCloseTo(0.0247022874, 10);
  const { stdout } = await simulate(`--seed ${first.seed}`);
  expect(stdout).toMatch(new RegExp(`Damaged +${first.errors.count.toLocaleString('en')} .* 2\\.47023%`));
  expect(stdout).toMatch(/Too few trials[\s\S]*--trials\s10300000/);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

it('gives a seed the same counts and trace on any number of threads, alone or in a sweep', async () => {
  const alone = await json('--seed 5 --trials 3e6 --trace undetected --jobs 1');
  expect(await json('--seed 5 --trials 3e6 --trace undetected --jobs 3')).toEqual(alone);
  const { runs } = await json('--seed 5 --trials 3e6 --generator 11,110101 --ber 0,0.1%');
  expect(counts(runs[3])).toEqual(counts(alone));
  const { sent, received, flipped, remainder } = alone.trace;
  expect([crcCheck(sent, '110101'), crcCheck(received, '110101'), remainder]).toEqual([true, true, '00000']);
  expect([...sent].flatMap((bit, index) => (bit === received[index] ? [] : [index + 1]))).toEqual(flipped);
  expect(flipped.length).toBeGreaterThan(1);
});

it('is right at the extreme rates', async () => {
  const { runs } = await json('-k 4 --generator 1011,10011 --ber 0,1e-12,1 --trials 50 --seed 1');
  // Seven ones are a multiple of 1011; eight are no multiple of 10011.
  expect(runs.map(counts).join(' ')).toBe('0,0,0 0,0,0 50,0,50 0,0,0 0,0,0 50,50,0');
  expect(runs.slice(0, 3).map(({ undetected }) => undetected.exact / 7e-36)).toEqual([
    0,
    expect.closeTo(1, 9),
    1 / 7e-36,
  ]);
});

it('labels a bound as one', async () => {
  const line = '-k 100000 --generator CRC-32 --ber 1e-5 --trials 10';
  const { undetected } = await json(line);
  expect(undetected).toMatchObject({ exact: null, bound: { low: expect.any(Number), high: expect.any(Number) } });
  expect((await simulate(line)).stdout).toMatch(/undetected .* <= [\s\S]*bounds,\snot\sexact/);
});

it('draws the journey of the first damaged block', async () => {
  const { stdout } = await simulate('--trace --seed 2 --trials 1000');
  expect(stdout).toMatch(
    /first to be damaged[\s\S]*1\. The sender[\s\S]*remainder[\s\S]*\^[\s\S]*3\. The receiver[\s\S]*is detected/,
  );
  expect((await simulate('--trace --ber 0')).stdout).toContain('No block was damaged');
});

it('writes a sweep as CSV and as a plot', async () => {
  const folder = scratch();
  const line =
    '--generator 1011 --generator CRC-16 --ber 1e-3..0.1 --trials 2000 --seed 1 --csv out/a.csv --plot a.svg --json';
  const { runs } = JSON.parse((await simulate(line, folder)).stdout);
  const rows = parse(readFileSync(join(folder, 'out/a.csv')), { columns: true, cast: true });
  expect(rows.slice(0, 5).map(({ ber }) => ber)).toEqual([0.001, 0.003, 0.01, 0.03, 0.1]);
  expect(rows.map((row) => [row.undetected_count, row.undetected_exact])).toEqual(
    runs.map(({ undetected }) => [undetected.count, undetected.exact]),
  );
  const svg = readFileSync(join(folder, 'a.svg'), 'utf8');
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(svg.match(/<g><title>/g)).toHaveLength(10);
  expect(svg).toContain('None seen');
});

it('compares the schemes, on bursts too', async () => {
  const { runs } = await json('--scheme --burst 3 --ber 0.02 --trials 500');
  expect(runs.map(({ scheme, overhead }) => `${scheme} ${overhead}`).join()).toBe(
    'parity 0.05,parity2d 0.5,checksum 0.4,crc 0.25,hamming 0.25,secded 0.3',
  );
  for (const run of runs)
    expect(run.delivered.count + run.corrected.count + run.detected.count + run.wrong.count).toBe(500);
  expect((await simulate('--scheme hamming --ber 0 --trials 9')).stdout).toMatch(/Hamming +25% +100% +0% +0% +0%/);
});

it.each([
  ['--ber 1.5', 'from 0 to 1'],
  ['--ber -0.1', 'from 0 to 1'],
  ['--ber 0,001', 'decimal point'],
  ['--ber 1e-400', 'smallest'],
  ['--ber 0..0.1', 'start above 0'],
  ['--trials 0', 'from 1 to'],
  ['--generator 0101', 'starts with 1'],
  ['--scheme haming', 'Did you mean "hamming"'],
  ['--burst 1 --ber 0.3', 'up to 0.25'],
  ['--trace --ber 0.1,0.2', 'one generator and one rate'],
  ['--trace -k 1000', 'Use -k 251 or less'],
  ['--plot a.png', 'must end in .svg'],
  ['--plot a.svg --ber 0', 'no place for 0'],
])('refuses %s', async (line, message) => {
  expect(await simulate(line, scratch())).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it.skipIf(process.platform === 'win32')('shows progress in long work, and stops at Ctrl+C', async () => {
  const child = spawn(process.execPath, [BIN, 'simulate', '--trials', '1e12', '--jobs', '1']);
  const [progress] = await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(String(progress)).toContain('%');
});
