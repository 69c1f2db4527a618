import { chmodSync, chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { release } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { isRoot, nextAccount } from './accounts.js';
import { asAccount, bubblewrapPrefix, INSIDE } from './bubblewrap.js';
import { Child, type Streams } from './child.js';
import { makePublicFolder } from './reach.js';
import type { Sandbox } from './sandbox.js';
import { inTemporaryFolder, removeFolder } from './workspace.js';
import { type KernelLimits, wrapped } from './wrapper.js';

export interface Command {
  readonly argv: readonly string[];
  /** The toolchain's files and folders. Pass the same array each time: its mounts are worked out once. */
  readonly tools: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface Terms {
  readonly kernel: KernelLimits;
  /** Zero for a program that has no way to write a file. */
  readonly scratchMegabytes: number;
  /** A compiler may write to the program's folder; the program may not. */
  readonly building?: boolean;
  /** Write a byte to the channel once the sandbox stands. */
  readonly greet?: boolean;
}

/** Before Linux 5.14 the limit on processes counted all of the user's, even inside a sandbox. */
function countsProcessesBySandbox(): boolean {
  const [major = 0, minor = 0] = release().split('.').map(Number);
  return !isRoot() && (major > 5 || (major === 5 && minor >= 14));
}

/** One program's place in the sandbox: its files, its user, and the processes started for it. */
export class Cell {
  private readonly account: number | undefined;
  private readonly children = new Set<Child>();
  private made: string | undefined;

  constructor(readonly sandbox: Sandbox) {
    this.account = sandbox.dropsRoot ? nextAccount() : undefined;
    sandbox.cells.add(this);
  }

  /** The program's folder, as checkbits sees it. It is made on first use. */
  get folder(): string {
    this.made ??= this.makeFolder('program');
    return this.made;
  }

  /** A path in the program's folder, as the program sees it. */
  inside(...parts: string[]): string {
    return join(this.sandbox.bubblewrap ? INSIDE.program : this.folder, ...parts);
  }

  /** Throws the system's own error, because a student's choice of name can be the cause. */
  write(path: string, content: string | Uint8Array): void {
    const target = join(this.folder, path);
    makePublicFolder(dirname(target));
    writeFileSync(target, content);
    chmodSync(target, 0o644);
  }

  async start(command: Command, terms: Terms, streams: Streams): Promise<Child> {
    const { bubblewrap, sharedFolder } = this.sandbox;
    const onDisk = bubblewrap ? !bubblewrap.sizesScratch : terms.scratchMegabytes > 0;
    const scratch = onDisk ? this.makeFolder('scratch') : undefined;
    const home = bubblewrap ? INSIDE.scratch : (scratch ?? sharedFolder);
    const ownCount = this.account !== undefined || (bubblewrap !== undefined && countsProcessesBySandbox());
    const kernel = { ...terms.kernel, processes: ownCount ? terms.kernel.processes : undefined };
    const dropping = bubblewrap?.setpriv && this.account ? asAccount(bubblewrap.setpriv, this.account) : [];
    const prefix = bubblewrap
      ? bubblewrapPrefix(bubblewrap, {
          tools: command.tools,
          shared: sharedFolder,
          program: this.made ? { folder: this.made, writable: terms.building === true } : undefined,
          scratch: scratch ?? { megabytes: terms.scratchMegabytes || 1 },
        })
      : [];
    const shell = process.platform !== 'win32';
    const child = await Child.start({
      argv: shell
        ? [...prefix, ...wrapped([...dropping, ...command.argv], kernel, terms.greet === true)]
        : command.argv,
      wrappers: Number(shell) + Number(bubblewrap !== undefined),
      env: { ...plainEnvironment(home, command.argv[0] ?? ''), ...command.env },
      cwd: bubblewrap ? '/' : home,
      account: bubblewrap ? undefined : this.account,
      scratch,
      streams,
    });
    this.children.add(child);
    void child.ended.then(() => {
      this.children.delete(child);
      if (scratch) removeFolder(scratch);
    });
    return child;
  }

  /** Takes the folders of this run out of a message, which must read the same on every run. */
  withoutPaths(text: string): string {
    const { bubblewrap, workspace } = this.sandbox;
    const slashes = text.replaceAll(workspace.folder, '\0').replace(/\0[\\/](program|scratch|shared)(-\d+)?/g, '\0');
    return (bubblewrap ? text.replaceAll(`${INSIDE.program}/`, '\0/') : slashes)
      .replace(/\0[\\/](source[\\/])?/g, '')
      .replaceAll('\0', '');
  }

  async dispose(): Promise<void> {
    await Promise.all([...this.children].map((child) => child.kill()));
    if (this.made) removeFolder(this.made);
    this.sandbox.cells.delete(this);
  }

  private makeFolder(kind: string): string {
    const folder = this.sandbox.workspace.newPath(kind);
    inTemporaryFolder(() => {
      mkdirSync(folder, 0o700);
      if (this.account === undefined) return;
      // The group is root's, so that bubblewrap can enter after it has given up its privileges.
      chownSync(folder, this.account, 0);
      chmodSync(folder, 0o750);
    });
    return folder;
  }
}

function plainEnvironment(home: string, program: string): Record<string, string> {
  const { SystemRoot } = process.env;
  const system = SystemRoot ? [join(SystemRoot, 'System32')] : ['/usr/bin', '/bin'];
  return {
    PATH: [dirname(program), ...system].join(delimiter),
    HOME: home,
    TMPDIR: home,
    ...(SystemRoot ? { SystemRoot, TEMP: home, TMP: home } : {}),
  };
}
