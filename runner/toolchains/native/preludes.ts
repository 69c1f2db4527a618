/**
 * A prelude is a header that the compiler reads before a C++ file: one of ours, then the standard headers that are slow
 * to read. It is precompiled once a second build needs it, which changes the time of a build and nothing else.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cell } from '../../sandbox/cell.js';
import { runTool } from '../../sandbox/run-tool.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { TRIAL_SECONDS } from '../build-steps.js';
import { COMMENT_OR_LITERAL, captures } from '../outline.js';
import type { Compiler } from './compiler.js';

const SLOW_HEADERS = [
  ...['algorithm', 'bits/stdc++.h', 'bitset', 'fstream', 'functional', 'iomanip', 'iostream', 'map', 'random', 'set'],
  ...['sstream', 'unordered_map'],
];
/** Each takes 20 to 120 MB of the temporary folder. */
const MOST_PRECOMPILED = 10;
const LEAST_FREE_BYTES = 2 ** 30;

/** The `#include` lines that a file starts with. After a `#define`, a header may mean something else. */
function leadingIncludes(text: string): string {
  const lines = text.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith('/') ? ' ' : found)).split('\n');
  const end = lines.findIndex((line) => line.trim() !== '' && !/^#\s*include\b/.test(line.trim()));
  return lines.slice(0, end < 0 ? undefined : end).join('\n');
}

function slowAmong(includes: string): string[] {
  const included = captures(includes, /<([\w/+.]{1,40})>/g);
  return SLOW_HEADERS.filter((header) => included.includes(header));
}

export function slowHeadersOf(text: string): string[] {
  return slowAmong(leadingIncludes(text));
}

/** Whether a prelude would read a slow header ahead of one of the student's own, whose names may then clash with it. */
export function overtakesOwnHeader(text: string): boolean {
  const includes = leadingIncludes(text);
  return includes.includes('"') && slowAmong(includes.slice(includes.indexOf('"'))).length > 0;
}

interface Prelude {
  readonly name: string;
  readonly firstUser: Cell;
  precompiled?: Promise<void>;
}

/** No prelude holds any student's text, so all may share them. */
export class Preludes {
  private readonly known = new Map<string, Prelude>();
  private precompiledCount = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly sandbox: Sandbox,
  ) {}

  /** The compiler's arguments that read the prelude. `options` must be those of the build in `user`. */
  async include(ours: string, headers: readonly string[], options: readonly string[], user: Cell): Promise<string[]> {
    const text = [`"${ours}"`, ...headers.map((header) => `<${header}>`)].map((each) => `#include ${each}\n`).join('');
    const key = [text, ...options].join(' ');
    const prelude = this.known.get(key) ?? this.add(key, text, user);
    if (prelude.firstUser !== user) prelude.precompiled ??= this.precompile(prelude.name, options);
    await prelude.precompiled;
    return ['-include', this.sandbox.sharedPath(prelude.name)];
  }

  private add(key: string, text: string, firstUser: Cell): Prelude {
    const prelude = { name: `preludes/${this.known.size}.h`, firstUser };
    this.sandbox.share(prelude.name, text);
    this.known.set(key, prelude);
    return prelude;
  }

  /** If this fails, the compiler reads the prelude's text instead. */
  private async precompile(name: string, options: readonly string[]): Promise<void> {
    const { compiler, sandbox } = this;
    if (this.precompiledCount >= MOST_PRECOMPILED || sandbox.workspace.freeBytes() < LEAST_FREE_BYTES) return;
    this.precompiledCount += 1;
    const cell = new Cell(sandbox);
    const product = join(cell.folder, 'prelude.gch');
    const args = [...options, '-x', 'c++-header', sandbox.sharedPath(name), '-o', cell.inside('prelude.gch')];
    try {
      const { succeeded } = await runTool(cell, compiler.compile(args), TRIAL_SECONDS);
      if (succeeded) sandbox.share(`${name}.gch`, readFileSync(product));
    } finally {
      await cell.dispose();
    }
  }
}

export function preludesOf(compiler: Compiler, sandbox: Sandbox): Promise<Preludes> {
  return sandbox.once('preludes', async () => new Preludes(compiler, sandbox));
}
