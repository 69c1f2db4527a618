import { createHash } from 'node:crypto';
import type { Assignment } from './assignment.js';

/** Changes with whatever in an assignment can move a grade, and not with its title, seed or what students see. */
export function assignmentDigest({ exercises, languages, conventions, limits }: Assignment): string {
  const graded = exercises.map(({ exercise, points, bundle }) => [exercise.id, points, bundle ?? null]);
  const settings = [
    languages.toSorted(),
    conventions.hamming.layout,
    conventions.hamming.parity,
    Object.entries(limits).sort(),
  ];
  return createHash('sha256')
    .update(JSON.stringify([graded, settings]))
    .digest('hex')
    .slice(0, 16);
}
