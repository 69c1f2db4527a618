import type { KnownBug } from '../../exercises/define.js';

const made = new WeakMap<KnownBug, readonly KnownBug[]>();

/** The bug, then each of its `variants` as a bug with the same id. They are made once, since a case keeps results by bug. */
export function formsOf(bug: KnownBug): readonly KnownBug[] {
  const forms = made.get(bug) ?? [
    bug,
    ...(bug.variants ?? []).map((run): KnownBug => ({ ...bug, run, distort: undefined, misread: undefined })),
  ];
  made.set(bug, forms);
  return forms;
}
