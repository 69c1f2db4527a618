/** What the languages that build from files on disk have in common. */
import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { promisify } from 'node:util';
import { decodeText } from '../../files/decode.js';
import { codeOf } from '../../text/errors.js';
import { counted } from '../../text/prose.js';
import type { Fault, Unrunnable } from '../program.js';
import type { Cell, Command } from '../sandbox/cell.js';
import { runTool, type ToolRun } from '../sandbox/run-tool.js';
import { inTemporaryFolder } from '../sandbox/workspace.js';
import type { SourceFile, Work } from '../work.js';
import { namingPasted } from './pasted.js';

/** The folder of a cell that holds the student's files. */
export const SOURCE = 'source';
/** For checkbits' own trial builds, which an assignment's limit must not fail. */
export const TRIAL_SECONDS = 120;

/** Errors that come of a file's name: too long, a folder's too, or not allowed on this system. */
const BAD_NAME = ['ENAMETOOLONG', 'ENOTDIR', 'EISDIR', 'EEXIST', 'ENOENT', 'EINVAL', 'EILSEQ', 'ERR_INVALID_ARG_VALUE'];
const SHOWN_ERRORS = 3;
const LONGEST_LINE = 240;

export interface Source {
  readonly path: string;
  readonly text: string;
}

/** How many folders apart two files are. */
function distance(from: string, to: string): number {
  return posix
    .relative(`/${posix.dirname(from)}`, `/${posix.dirname(to)}`)
    .split('/')
    .filter(Boolean).length;
}

/** The text as it must be once it is saved again as UTF-8. */
async function readSource({ path, bytes }: SourceFile): Promise<Source> {
  const { text, form } = await decodeText(bytes);
  if (/\.py$/i.test(path)) {
    return { path, text: text.replace(/^((?:.*\n)??[ \t\f]*#.*?coding[:=][ \t]*)[-\w.]+/, '$1utf-8') };
  }
  // A Shift-JIS or Big5 character may end in the byte of `\`. If the code page was guessed wrong, that would join the
  // next line to a comment.
  const guessed = !form.encoding.startsWith('utf-');
  return { path, text: guessed ? text.replace(/(?<=\P{ASCII})\\$/gmu, ' ') : text };
}

/** The entry and the other files that match `pattern`, decoded. The entry is first, and its neighbours are next. */
export function readSources({ entry, files }: Work, pattern: RegExp): Promise<Source[]> {
  const rank = (path: string): number => (path === entry ? -1 : distance(entry, path));
  return Promise.all(
    files
      .filter(({ path }) => path === entry || pattern.test(path))
      .sort((one, other) => rank(one.path) - rank(other.path) || (one.path < other.path ? -1 : 1))
      .map(readSource),
  );
}

/** Writes files into the cell as UTF-8. One that cannot have its name is left out, unless it is the first. */
export function stage(cell: Cell, sources: readonly Source[]): Unrunnable | undefined {
  for (const [index, { path, text }] of sources.entries()) {
    const written = inTemporaryFolder(() => {
      try {
        if (path.split(/[\\/]/).includes('..')) return false;
        cell.write(`${SOURCE}/${path}`, text);
        return true;
      } catch (error) {
        if (BAD_NAME.includes(codeOf(error) ?? '')) return false;
        throw error;
      }
    });
    if (!written && index === 0) return { status: 'build-error', message: `Give ${path} a shorter, plainer name.` };
  }
  return undefined;
}

/** Runs the steps of one build, which share one allowance of time. */
export class Builder {
  /** Set once a step has met a limit. Later steps then fail without running. */
  stopped: Unrunnable | undefined;

  constructor(
    readonly cell: Cell,
    private left: number,
  ) {}

  get secondsLeft(): number {
    return this.left;
  }

  /** A step too short to be measured still counts, so that the number of steps has a bound. */
  charge(cpuSeconds: number): void {
    this.left -= Math.max(cpuSeconds, 0.1);
  }

  async run(command: Command): Promise<Pick<ToolRun, 'succeeded' | 'output'>> {
    if (this.stopped) return { succeeded: false, output: '' };
    const run = await runTool(this.cell, command, this.secondsLeft);
    this.charge(run.cpuSeconds);
    if (run.breach || (!run.succeeded && this.secondsLeft < 0)) {
      this.stopped = {
        status: 'build-error',
        message: 'The compiler needed more time or memory than a build is allowed.',
      };
    }
    return run;
  }
}

/** The first few errors, each with the line that it is about. Later ones mostly follow from these. */
export function compilerErrors(errors: readonly Fault[], sources: readonly Source[]): Unrunnable {
  const described = errors.map(({ message, location }) => {
    const short = message.slice(0, LONGEST_LINE);
    if (!location) return short;
    const line = sources.find(({ path }) => path === location.file)?.text.split('\n', location.line)[location.line - 1];
    const quote = line?.trim() ? `\n    ${line.trim().slice(0, LONGEST_LINE)}` : '';
    return `${location.file}:${location.line}: ${short}${quote}`;
  });
  const distinct = [...new Set(described)];
  const rest = distinct.length - SHOWN_ERRORS;
  const lines = [...distinct.slice(0, SHOWN_ERRORS), ...(rest > 0 ? [`(and ${counted(rest, 'more error')})`] : [])];
  const location = errors[0]?.location;
  const message = lines.join('\n') || 'The compiler failed.';
  const text = sources.find(({ path }) => path === location?.file)?.text ?? '';
  return namingPasted({ status: 'build-error', message, ...(location && { location }) }, text);
}

/** Asks an installed tool about itself, in the user's own environment, which a version manager's shim needs. */
export async function askTool(program: string, args: readonly string[]): Promise<string> {
  const asked = promisify(execFile)(program, args, { cwd: tmpdir(), timeout: 120_000, windowsHide: true });
  const { stdout, stderr } = await asked.catch(() => ({ stdout: '', stderr: '' }));
  return stdout + stderr;
}
