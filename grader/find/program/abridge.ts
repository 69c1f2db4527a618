/**
 * Cuts the middle out of a flood of output. The search keeps every run, and reads each once for every place where an
 * answer might be. It looks only near the start and the end of a turn, so it loses nothing. Scored cases are read whole.
 */
import type { Execution } from '../../../runner/executable.js';

const LONGEST_WHOLE = 32_000;
const KEPT = { head: 2000, tail: 8000 };
const CUT = Buffer.from('\n[…]\n');

function withoutMiddle(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= LONGEST_WHOLE) return bytes;
  return Buffer.concat([bytes.subarray(0, KEPT.head), CUT, bytes.subarray(-KEPT.tail)]);
}

export function abridged(run: Execution): Execution {
  const { printed, errors, files, linesTakenAt, endOfInputAt } = run;
  if ([printed, errors, ...files.values()].every(({ length }) => length <= LONGEST_WHOLE)) return run;
  const ends = [...linesTakenAt, endOfInputAt ?? printed.length, printed.length];
  const turns = ends.map((end, index) => withoutMiddle(printed.subarray(ends[index - 1] ?? 0, end)));
  let length = 0;
  const newEnds = turns.map((turn) => {
    length += turn.length;
    return length;
  });
  return {
    ...run,
    printed: Buffer.concat(turns),
    errors: withoutMiddle(errors),
    files: new Map([...files].map(([name, bytes]) => [name, withoutMiddle(bytes)])),
    linesTakenAt: newEnds.slice(0, -2),
    ...(endOfInputAt !== undefined && { endOfInputAt: newEnds.at(-2) }),
  };
}
