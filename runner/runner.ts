import type { ExerciseShape } from '../exercises/signature.js';
import { MachineError } from '../text/errors.js';
import type { Executable, Unbuilt } from './executable.js';
import { startLibrary } from './libraries/session.js';
import type { Library } from './library.js';
import { LANGUAGE_TITLES, type Language } from './names.js';
import type { Program, Unrunnable } from './program.js';
import { openJavaPrograms } from './programs/java/toolchain.js';
import { openNodePrograms } from './programs/javascript/toolchain.js';
import { openCPrograms, openCppPrograms } from './programs/native/toolchain.js';
import { openPythonPrograms } from './programs/python/toolchain.js';
import { serveProgram } from './programs/served-program.js';
import type { OpenPrograms } from './programs/toolchain.js';
import { type Protection, protectionOf } from './protection.js';
import { Cell } from './sandbox/cell.js';
import type { Limits } from './sandbox/limits.js';
import { Sandbox } from './sandbox/sandbox.js';
import { startSession } from './sessions/session.js';
import type { OpenToolchain } from './toolchain.js';
import { openJava } from './toolchains/java/toolchain.js';
import { openNode } from './toolchains/javascript/toolchain.js';
import { openC, openCpp } from './toolchains/native/toolchain.js';
import { openPython } from './toolchains/python/toolchain.js';
import type { Work } from './work.js';

const TOOLCHAINS: Record<Language, OpenToolchain> = {
  typescript: openNode,
  javascript: openNode,
  python: openPython,
  c: openC,
  cpp: openCpp,
  java: openJava,
};

const PROGRAMS: Record<Language, OpenPrograms> = {
  typescript: openNodePrograms,
  javascript: openNodePrograms,
  python: openPythonPrograms,
  c: openCPrograms,
  cpp: openCppPrograms,
  java: openJavaPrograms,
};

/**
 * Builds and confines student code. Whatever is not the student's doing (no toolchain, no sandbox, a full disk) is
 * thrown as a `MachineError`, here or by a program or session, and becomes a `grader-error`.
 */
export interface Runner {
  readonly protection: Protection;
  build(work: Work, exercise: ExerciseShape): Promise<Program | Unrunnable>;
  /** The work as functions with names and types of their own. */
  buildLibrary(work: Work): Promise<Library | Unrunnable>;
  /** The work as a whole program, whose `main` is in the entry. */
  buildExecutable(work: Work): Promise<Executable | Unbuilt>;
  close(): Promise<void>;
}

export interface RunnerOptions {
  readonly limits: Limits;
  /** Whether Python, C, C++ and Java may run on a machine that has no sandbox. A sandbox that works is always used. */
  readonly allowUnconfined: boolean;
  /** The installed packages that student code may import, such as `numpy`. By default it sees none. */
  readonly packages?: readonly string[];
}

/** Finds the best protection that this machine offers. Each toolchain is looked for when it is first needed. */
export async function openRunner({ limits, allowUnconfined, packages }: RunnerOptions): Promise<Runner> {
  const sandbox = await Sandbox.open(packages);
  const protection = protectionOf(sandbox, allowUnconfined);
  const opened = new Map<unknown, Promise<unknown>>();

  function toolsFor<Tools>(
    language: Language,
    open: (sandbox: Sandbox, limits: Limits) => Promise<Tools>,
  ): Promise<Tools> {
    if (TOOLCHAINS[language] !== openNode && protection.level === 'node-permissions') {
      throw new MachineError(
        `${LANGUAGE_TITLES[language]} was not run, because there is no sandbox: ${sandbox.obstacle}. ` +
          'Grade on Linux with bubblewrap working, or pass --no-sandbox to run it unconfined.',
      );
    }
    const tools = (opened.get(open) as Promise<Tools> | undefined) ?? open(sandbox, limits);
    opened.set(open, tools);
    return tools;
  }

  /** Gives `make` a cell, which is freed at once unless something that can run comes of it. */
  async function inNewCell<Made extends object>(
    make: (cell: Cell, dispose: () => Promise<void>) => Promise<Made>,
  ): Promise<Made> {
    const cell = new Cell(sandbox);
    const dispose = (): Promise<void> => cell.dispose();
    let made: Made | undefined;
    try {
      made = await make(cell, dispose);
      return made;
    } finally {
      if (!made || 'status' in made) await dispose();
    }
  }

  async function build(work: Work, exercise: ExerciseShape): Promise<Program | Unrunnable> {
    const toolchain = await toolsFor(work.language, TOOLCHAINS[work.language]);
    return inNewCell(async (cell, dispose) => {
      const built = await toolchain.build(work, exercise, cell);
      return 'status' in built
        ? built
        : { start: () => startSession({ work, exercise, built, cell, limits }), dispose };
    });
  }

  async function buildLibrary(work: Work): Promise<Library | Unrunnable> {
    const toolchain = await toolsFor(work.language, TOOLCHAINS[work.language]);
    return inNewCell(async (cell, dispose) => {
      const built = await toolchain.buildLibrary(work, cell);
      return 'status' in built ? built : { start: () => startLibrary({ work, built, cell, limits }), dispose };
    });
  }

  async function buildExecutable(work: Work): Promise<Executable | Unbuilt> {
    const buildProgram = await toolsFor(work.language, PROGRAMS[work.language]);
    return inNewCell(async (cell, dispose) => {
      const built = await buildProgram(work, cell);
      return 'status' in built ? built : serveProgram({ work, built, cell, limits }, dispose);
    });
  }

  async function close(): Promise<void> {
    await Promise.allSettled(opened.values());
    await sandbox.close();
  }

  return { protection, build, buildLibrary, buildExecutable, close };
}
