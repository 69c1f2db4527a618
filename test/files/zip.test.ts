import zlib from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { zipOf } from '../../files/zip.js';

it('compresses only a few entries at a time', async () => {
  const { deflateRaw } = zlib;
  let [running, most] = [0, 0];
  const spy = vi.spyOn(zlib, 'deflateRaw').mockImplementation((content, options, done) => {
    running += 1;
    most = Math.max(most, running);
    deflateRaw(content, options, (...result) => {
      running -= 1;
      done(...result);
    });
  });
  onTestFinished(() => spy.mockRestore());
  await zipOf(Array.from({ length: 50 }, (_, index) => [`${index}.html`, Buffer.from('page')]));
  expect(spy).toHaveBeenCalledTimes(50);
  expect(most).toBeLessThan(5);
});
