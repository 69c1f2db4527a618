/** Works out what a path holds: a platform's download, one entry for each student, or one student's work. */
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../text/errors.js';
import { looseName } from '../../text/nearest.js';
import { languageOfFile } from '../languages/names.js';
import type { Platform, Skipped } from '../results.js';
import { openPath } from './disk.js';
import { type Entries, entriesOf, isContainer, isExerciseFile, platformOf } from './entries.js';
import { CLASS_ZIP_ENTRIES } from './limits.js';
import { isLitter, isZip, Refusal, type TreeNode, withoutArchiveEnding } from './tree.js';
import { type OpenZip, openZip } from './zip.js';

export type Layout = Platform | 'folders' | 'single';

interface Found extends Entries {
  readonly layout: Layout;
}

export interface Download extends Found {
  /** Entries cannot be read after this. */
  close(): void;
}

const SOURCE_FOLDER = /^(src|sources?|lib|code|main|exercises|solutions?)$/i;
/** Folders that one project has. Any of them is still a student when it stands beside other students. */
const PROJECT_FOLDER =
  /^(tests?|__tests__|spec|dist|build|out|bin|target|coverage|docs?|include|statements|vendor|scripts|utils?|helpers|old|backup|venv|(part|task|step|v)[ _-]?\d+)$/i;
const PROJECT_FILE = /^(\.checkbits|package\.json|pom\.xml|pyproject\.toml|CMakeLists\.txt)$/;
const MOST_WRAPPERS = 8;
/** A zip inside a zip is held in memory while it is read. */
const LARGEST_INNER_CLASS = 1_000_000_000;
const FOREIGN_FILE = 'It is outside the folder or zip that holds the class.';

class Explorer {
  private readonly zips = new Map<TreeNode, OpenZip>();

  constructor(private readonly ids: readonly string[]) {}

  close(): void {
    for (const zip of this.zips.values()) zip.close();
  }

  private async contents(node: TreeNode): Promise<readonly TreeNode[]> {
    if (!isZip(node)) return node.kind === 'folder' ? node.list() : [];
    const zip = this.zips.get(node) ?? (await openZip(node, CLASS_ZIP_ENTRIES));
    this.zips.set(node, zip);
    return zip.root.list();
  }

  private isProjectFolder({ kind, name }: TreeNode): boolean {
    const isExercise = this.ids.some((id) => looseName(id) === looseName(withoutArchiveEnding(name)));
    return isExercise || (kind === 'folder' && (SOURCE_FOLDER.test(name) || PROJECT_FOLDER.test(name)));
  }

  /** Whether there may be code in it. An archive is not opened to find out. */
  private mayHoldCode(node: TreeNode, depth: number = 0): boolean {
    if (node.kind !== 'folder') return isContainer(node) || languageOfFile(node.name) !== undefined;
    try {
      const inside = (child: TreeNode): boolean => !isLitter(child) && this.mayHoldCode(child, depth + 1);
      return depth > MOST_WRAPPERS || node.list().some(inside);
    } catch {
      return true;
    }
  }

  /** The class that a lone folder or zip only wraps. If it cannot be read, that is reported when it is graded. */
  private async wrappedClass(wrapper: TreeNode, depth: number): Promise<Found | undefined> {
    if (depth >= MOST_WRAPPERS || (isZip(wrapper) && !wrapper.diskPath && wrapper.size > LARGEST_INNER_CLASS)) return;
    const inner = await this.explore(wrapper, depth + 1).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    });
    return inner && (inner.entries.length > 1 || inner.entries[0]?.identity.platform) ? inner : undefined;
  }

  async explore(root: TreeNode, depth: number): Promise<Found> {
    const all = await this.contents(root);
    const nodes = all.filter((node) => !isLitter(node));
    const platform = platformOf(nodes, this.ids);
    if (platform) return { layout: platform, ...(await entriesOf(nodes, platform)) };

    const containers = nodes.filter(isContainer);
    const people = containers.filter((node) => !this.isProjectFolder(node));
    const coders = people.filter((node) => this.mayHoldCode(node));
    const hasOwnWork = nodes.some((node) => {
      const isWorkFolder = this.isProjectFolder(node) && !PROJECT_FOLDER.test(node.name) && this.mayHoldCode(node);
      return isWorkFolder || isExerciseFile(node, this.ids);
    });
    const [wrapper] = coders;
    const wraps = wrapper && coders.length === 1 && !hasOwnWork && (await this.wrappedClass(wrapper, depth));
    if (wraps) {
      const beside = nodes.filter((node) => node !== wrapper);
      const skipped: Skipped[] = beside.map(({ name }) => ({ entry: name, reason: FOREIGN_FILE }));
      return { ...wraps, skipped: [...skipped, ...wraps.skipped] };
    }

    const isProject = all.some(({ name }) => PROJECT_FILE.test(name)) && people.length === coders.length;
    const hasLooseCode = coders.length === 0 && nodes.some(({ name }) => languageOfFile(name));
    if (coders.length > 1 || !(hasOwnWork || isProject || hasLooseCode)) {
      return { layout: 'folders', ...(await entriesOf(nodes, undefined)) };
    }
    return single(root.kind === 'folder' ? root.name : withoutArchiveEnding(root.name), root);
  }
}

function single(student: string, root: TreeNode): Found {
  return { layout: 'single', entries: [{ identity: { student }, root, notes: [] }], skipped: [] };
}

/** Lists the students in a folder or zip. `out` is where results go, and is never one of them. */
export async function openDownload(path: string, exerciseIds: readonly string[], out?: string): Promise<Download> {
  const root = openPath(path, 'the class', out);
  const refuse = (why: string): InputError => new InputError(`Cannot read the class ${path}: ${why}`);
  if (root.kind === 'file' && !isZip(root)) {
    if (!languageOfFile(root.name)) throw refuse('it is not a folder or a .zip. If it is an archive, unpack it.');
    return { ...single(basename(dirname(resolve(path))) || root.name, root), close: () => {} };
  }
  const explorer = new Explorer(exerciseIds);
  try {
    const found = await explorer.explore(root, 0);
    if (found.entries.length === 0) throw refuse('it holds no submissions. Give one folder or zip for each student.');
    return { ...found, close: () => explorer.close() };
  } catch (error) {
    explorer.close();
    throw error instanceof Refusal ? refuse(error.message) : error;
  }
}
