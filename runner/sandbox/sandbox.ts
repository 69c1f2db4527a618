import { chmodSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MachineError } from '../../text/errors.js';
import { type Bubblewrap, INSIDE } from './bubblewrap.js';
import { canDropRoot, findBubblewrap } from './probe.js';
import { isPublic, linkOrCopy, makePublicFolder } from './reach.js';
import { inTemporaryFolder, Workspace } from './workspace.js';

/** The confinement of one run, and the files that all its programs share. */
export class Sandbox {
  readonly sharedFolder: string;
  /** Each cell is here from when it is made until it is disposed of, so that none outlives the run. */
  readonly cells = new Set<{ dispose(): Promise<void> }>();
  private readonly prepared = new Map<string, Promise<unknown>>();
  private readonly enders: (() => Promise<unknown>)[] = [];

  private constructor(
    readonly workspace: Workspace,
    readonly bubblewrap: Bubblewrap | undefined,
    /** Why there is no bubblewrap. */
    readonly obstacle: string,
    readonly dropsRoot: boolean,
    /** The installed packages that student code may import. */
    readonly packages: readonly string[],
  ) {
    this.sharedFolder = join(workspace.folder, 'shared');
    inTemporaryFolder(() => makePublicFolder(this.sharedFolder));
    if (dropsRoot && !bubblewrap) {
      chmodSync(workspace.folder, 0o711);
      if (!isPublic(workspace.folder)) {
        throw new MachineError(
          'Student code runs as an unprivileged user, who cannot reach TMPDIR. Set TMPDIR to /tmp.',
        );
      }
    }
  }

  static async open(packages: readonly string[] = []): Promise<Sandbox> {
    const workspace = new Workspace();
    try {
      const found = await findBubblewrap(workspace.folder);
      return typeof found === 'string'
        ? new Sandbox(workspace, undefined, found, await canDropRoot(), packages)
        : new Sandbox(workspace, found, '', found.setpriv !== undefined, packages);
    } catch (error) {
      workspace.remove();
      throw error;
    }
  }

  /** Prepares something that all programs share, such as a compiler, the first time that `key` is asked for. */
  once<Result>(key: string, prepare: () => Promise<Result>): Promise<Result> {
    const result = (this.prepared.get(key) as Promise<Result> | undefined) ?? prepare();
    this.prepared.set(key, result);
    return result;
  }

  /** Adds a file that every program can read, such as a driver, and gives the path at which they see it. */
  share(name: string, content: string | Uint8Array): string {
    const path = join(this.sharedFolder, name);
    inTemporaryFolder(() => {
      makePublicFolder(dirname(path));
      // It appears whole, since a compiler that is running may look for it.
      writeFileSync(`${path}.part`, content);
      chmodSync(`${path}.part`, 0o755);
      renameSync(`${path}.part`, path);
    });
    return this.sharedPath(name);
  }

  sharedPath(name: string): string {
    return join(this.bubblewrap ? INSIDE.shared : this.sharedFolder, name);
  }

  /** Whether programs can run this file where it is. */
  reaches(program: string): boolean {
    return this.bubblewrap !== undefined || !this.dropsRoot || isPublic(program);
  }

  /** Copies a toolchain out of a private folder, if need be. Gives a function from each installed path to the usable one. */
  admit(program: string, parts: readonly string[]): (path: string) => string {
    if (this.reaches(program)) return (path) => path;
    const moved = (path: string): string => join(this.workspace.folder, 'tools', path);
    inTemporaryFolder(() => {
      for (const part of [...parts, program]) linkOrCopy(part, moved(part));
    });
    return moved;
  }

  /** For what must end before the cells are disposed of, such as a process that is still being started. */
  onClose(end: () => Promise<unknown>): void {
    this.enders.push(end);
  }

  async close(): Promise<void> {
    await Promise.all(this.enders.map((end) => end()));
    await Promise.all([...this.cells].map((cell) => cell.dispose()));
    this.workspace.remove();
  }
}
