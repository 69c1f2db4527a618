import { readFile, stat } from 'node:fs/promises';
import { codeOf, InputError, messageOf } from '../text/errors.js';
import { withCommas } from '../text/prose.js';
import { decodeText, type TextForm } from './decode.js';

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path.',
  ENOTDIR: 'part of that path is not a folder. Check the path.',
  EACCES: 'permission is denied. Make it readable.',
  EPERM: 'permission is denied. Make it readable.',
  ELOOP: 'it is a link that leads back to itself. Give the real file.',
  ENAMETOOLONG: 'the name is too long. Check the path.',
};

/** A system error met while reading `what` (such as "the bank"), in a user's words. */
export function unreadable(what: string, path: string, error: unknown): InputError {
  return new InputError(`Cannot read ${what} ${path}: ${READ_FAULTS[codeOf(error) ?? ''] ?? messageOf(error)}`);
}

/** Reads a user's text file, refusing one past `maxBytes` before any of it is read. */
export async function readText(
  path: string,
  what: string,
  maxBytes: number,
): Promise<{ text: string; form: TextForm }> {
  const refuse = (error: unknown): never => {
    throw unreadable(what, path, error);
  };
  const info = await stat(path).catch(refuse);
  if (!info.isFile()) refuse(`it is ${info.isDirectory() ? 'a folder' : 'not an ordinary file'}. Give a file.`);
  if (info.size > maxBytes) {
    refuse(
      `it has ${withCommas(info.size)} bytes, and the limit is ${withCommas(maxBytes)}. Split it, or check the path.`,
    );
  }
  const decoded = await decodeText(await readFile(path).catch(refuse));
  if (decoded.text.includes('\0')) refuse('it is not a text file. Save it as plain text.');
  return decoded;
}
