import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** Where a user's progress (`data`) or disposable files (`cache`) live. It may not exist yet. */
export function userFolder(kind: 'data' | 'cache'): string {
  const override = process.env.CHECKBITS_HOME;
  if (override) return kind === 'data' ? resolve(override) : resolve(override, 'cache');
  return envPaths('checkbits', { suffix: '' })[kind];
}
