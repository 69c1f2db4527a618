/**
 * Keeps javac running between builds, since starting it takes ten times as long as compiling a lab. It is confined, sees
 * no student's folder, and gets each build's text as one line of JSON.
 */
import { createInterface } from 'node:readline';
import * as z from 'zod';
import { Cell } from '../../sandbox/cell.js';
import type { Child } from '../../sandbox/child.js';
import { BUILD_CEILINGS, toolTerms } from '../../sandbox/run-tool.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { Watchdog } from '../../sandbox/watchdog.js';
import type { Source } from '../build-steps.js';
import { COMPILER_MEMORY, COMPILER_OPTIONS, type Jdk } from './jdk.js';

/** A build that takes longer than this, or than its own limit, is left to a javac of its own. */
const MOST_SECONDS = 10;
/** A process is replaced after this many builds, which bounds whatever javac leaks. */
const MOST_BUILDS = 200;
/** Compiled first, so that no student's limit pays for starting javac. */
const WARM_UP: Source = { path: 'WarmUp.java', text: 'class WarmUp { String text = "" + 1; }' };

const replySchema = z
  .tuple([z.boolean(), z.string(), z.array(z.tuple([z.string(), z.string()]))])
  .transform(([succeeded, output, classes]) => ({ succeeded, output, classes }));

/** Each class is its full name and its bytes in base 64. */
type Compilation = z.infer<typeof replySchema> & { readonly cpuSeconds: number };

class WarmCompiler {
  builds = 0;
  private readonly watchdog: Watchdog;
  private readonly replies: AsyncIterator<string> | undefined;

  constructor(
    readonly cell: Cell,
    private readonly child: Child,
  ) {
    this.watchdog = new Watchdog(child, BUILD_CEILINGS);
    const { stdout } = child.process;
    this.replies = stdout ? createInterface({ input: stdout })[Symbol.asyncIterator]() : undefined;
  }

  async compile(
    options: readonly string[],
    sources: readonly Source[],
    seconds: number,
  ): Promise<Compilation | undefined> {
    const { child, watchdog } = this;
    this.builds += 1;
    watchdog.begin({ stepSeconds: seconds, totalSeconds: seconds, progress: () => 0, heldUp: () => false });
    const request = [[...COMPILER_OPTIONS, ...options], sources.map(({ path, text }) => [path, text])];
    child.process.stdin?.write(`${JSON.stringify(request)}\n`);
    const line = await Promise.race([this.replies?.next().then(({ value }): unknown => value), child.ended]);
    const cpuSeconds = watchdog.end();
    if (cpuSeconds > seconds) return undefined;
    try {
      return { ...replySchema.parse(JSON.parse(String(line))), cpuSeconds };
    } catch {
      return undefined;
    }
  }
}

/** As many warm compilers as there are builds at once. */
export class WarmCompilers {
  private readonly idle: WarmCompiler[] = [];

  constructor(
    private readonly jdk: Jdk,
    private readonly sandbox: Sandbox,
  ) {}

  /** Gives nothing if the process failed, which says nothing about the code: use an ordinary javac. */
  async compile(
    options: readonly string[],
    sources: readonly Source[],
    seconds: number,
  ): Promise<Compilation | undefined> {
    const compiler = this.idle.pop() ?? (await this.start());
    const compilation = await compiler.compile(options, sources, Math.min(seconds, MOST_SECONDS));
    if (compilation && compiler.builds < MOST_BUILDS) this.idle.push(compiler);
    else await compiler.cell.dispose();
    return compilation;
  }

  private async start(): Promise<WarmCompiler> {
    const { jdk, sandbox } = this;
    const cell = new Cell(sandbox);
    const command = jdk.java([...COMPILER_MEMORY, '-cp', sandbox.sharedPath('java'), 'checkbits.WarmCompiler']);
    const child = await cell.start(command, toolTerms(MOST_BUILDS * MOST_SECONDS), ['pipe', 'pipe', 'ignore']);
    const compiler = new WarmCompiler(cell, child);
    await compiler.compile([], [WARM_UP], MOST_SECONDS);
    return compiler;
  }
}
