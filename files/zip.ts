import { once } from 'node:events';
import { ZipFile } from 'yazl';

export type ZipEntry = readonly [path: string, content: Buffer];

/** The same entries give the same bytes, on any day and in any time zone. */
export async function zipOf(entries: readonly ZipEntry[], compress: boolean = true): Promise<Buffer> {
  const zip = new ZipFile();
  const options = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, compress };
  const chunks: Buffer[] = [];
  const output = zip.outputStream.on('data', (chunk: Buffer) => chunks.push(chunk));
  for (const [path, content] of entries) {
    // yazl starts a compressor of some 250 KB for each entry as it is added, so the next waits until this one is written.
    const written = once(output, 'data');
    zip.addBuffer(content, path, options);
    await written;
  }
  const ended = once(output, 'end');
  zip.end();
  await ended;
  return Buffer.concat(chunks);
}
