import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** How a text file was saved. */
export interface TextForm {
  encoding: Encoding;
  byteOrderMark: boolean;
  lineEnd: '\n' | '\r\n' | '\r';
}

/** Longest first: the UTF-32 mark starts with the UTF-16 one. */
const MARKS: readonly [Encoding, string][] = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** In bytes read as Latin-1: one well-formed UTF-8 character beyond ASCII, or else (captured) one stray byte. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/** A line added in another editor leaves stray bytes in a file that is otherwise UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let lead = 0;
  for (const [, stray] of bytes.toString('latin1').matchAll(BEYOND_ASCII)) lead += stray ? -1 : 1;
  return lead > 0;
}

/** Without a mark, UTF-16 shows by the zero half of each ASCII character. */
function unmarkedEncoding(bytes: Buffer): Encoding {
  const head = bytes.subarray(0, 4096);
  const zerosAt = (offset: number): number => head.filter((byte, index) => byte === 0 && index % 2 === offset).length;
  if (head.includes(0)) {
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (odd > head.length / 8 && odd > 4 * even) return 'utf-16le';
    if (even > head.length / 8 && even > 4 * odd) return 'utf-16be';
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

async function decodeAs(bytes: Buffer, encoding: Encoding): Promise<string> {
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString('utf8');
  // Loaded only when needed: its tables are large. Node's own decoder reads Windows-1252 as Latin-1 in some releases.
  const { default: iconv } = await import('iconv-lite');
  if (encoding !== 'utf-8') return iconv.decode(bytes, encoding);
  return bytes
    .toString('latin1')
    .replace(BEYOND_ASCII, (piece: string, stray?: string) =>
      iconv.decode(Buffer.from(piece, 'latin1'), stray ? 'windows-1252' : 'utf-8'),
    );
}

/** The text of a file however it was saved, with `\n` line ends and no byte-order mark. */
export async function decodeText(content: Uint8Array): Promise<{ text: string; form: TextForm }> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const head = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([, mark]) => head.startsWith(mark))?.[0];
  const encoding = marked ?? unmarkedEncoding(bytes);
  // A trailing Ctrl+Z is the end-of-file mark of old Windows tools.
  const raw = (await decodeAs(bytes, encoding)).replace(/^\ufeff+/, '');
  const body = raw.endsWith('\u001a') ? raw.slice(0, -1) : raw;
  const lineEnd = body.includes('\r\n') ? '\r\n' : body.includes('\r') && !body.includes('\n') ? '\r' : '\n';
  return {
    text: body.replace(/\r\r\n|\r\n?/g, '\n'),
    form: { encoding, byteOrderMark: marked !== undefined, lineEnd },
  };
}
