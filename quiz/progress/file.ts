/** Finds and reads the progress file. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { userFolder } from '../../files/home.js';
import { codeOf } from '../../text/errors.js';
import { type History, PROGRESS_FILE, PROGRESS_VERSION } from './history.js';

export interface SavedProgress {
  readonly histories: readonly History[];
  /** Why the file cannot be used. Such a file must never be written over. */
  readonly fault?: 'damaged' | 'newer';
}

export const FAULT_WORDS = { damaged: 'is damaged', newer: 'was written by a newer checkbits' } as const;

export function progressPath(): string {
  return join(userFolder('data'), 'progress.json');
}

/** A missing file is an empty one. Any other system error is thrown. */
export function readProgress(path: string): SavedProgress {
  let data: unknown;
  try {
    data = JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
  } catch (error) {
    if (error instanceof SyntaxError) return { histories: [], fault: 'damaged' };
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return { histories: [] };
    throw error;
  }
  const parsed = PROGRESS_FILE.safeParse(data);
  if (parsed.success) return { histories: parsed.data.problems };
  const version = typeof data === 'object' && data !== null && 'version' in data ? data.version : undefined;
  return { histories: [], fault: typeof version === 'number' && version > PROGRESS_VERSION ? 'newer' : 'damaged' };
}
