import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { codeOf, InputError, MachineError, messageOf } from '../text/errors.js';

const NOT_ALLOWED = 'permission is denied, or another program has it open. Close it there, or choose another place.';
const NOT_A_FOLDER = 'part of that path is a file, not a folder. Choose another place.';
const PATH_FAULTS: Record<string, string> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: NOT_ALLOWED,
  EROFS: 'that disk is read-only. Choose another place.',
  EISDIR: 'it is a folder. Give the name of a file.',
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  ENOENT: 'its folder cannot be made. Choose another place.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
};

/** A system error met while writing, in a user's words. */
export function unwritable(path: string, error: unknown): Error {
  const code = codeOf(error) ?? '';
  const pathFault = PATH_FAULTS[code];
  if (pathFault) return new InputError(`Cannot write ${path}: ${pathFault}`, { cause: error });
  const full = code === 'ENOSPC' || code === 'EDQUOT';
  const reason = full ? 'the disk is full. Free some space and run the same command again.' : messageOf(error);
  return new MachineError(`Cannot write ${path}: ${reason}`, { cause: error });
}

/** Replaces a file whole or not at all, making its folder if need be. */
export async function writeAtomically(
  path: string,
  content: string | Buffer,
  options: { mode?: number; fsync?: boolean } = {},
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, content, options);
  } catch (error) {
    throw unwritable(path, error);
  }
}
