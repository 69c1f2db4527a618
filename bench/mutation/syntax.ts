import { type AnyNode, parse } from 'acorn';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isNode = (value: unknown): value is AnyNode =>
  typeof value === 'object' && value !== null && 'type' in value && 'start' in value;

function descendants(node: AnyNode): AnyNode[] {
  return [node, ...Object.values(node).flat().filter(isNode).flatMap(descendants)];
}

/** Every node of a JavaScript module. */
export function nodesOf(source: string): AnyNode[] {
  return descendants(parse(source, { ecmaVersion: 'latest', sourceType: 'module' }));
}

/** The edits must not overlap. */
export function edited(source: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}
