/** Builds one program: the entry, and the other files that the linker turns out to need. */
import type { Unbuilt } from '../../executable.js';
import { inTemporaryFolder } from '../../sandbox/workspace.js';
import { type Builder, compilerErrors, SOURCE, stage } from '../../toolchains/build-steps.js';
import { DIALECTS, helperFor, neverDefined } from '../../toolchains/native/build.js';
import { type Compiler, type NativeLanguage, PROGRAM } from '../../toolchains/native/compiler.js';
import { entryAndIncludes, type NativeSource } from '../../toolchains/native/declarations.js';
import { type CompilerError, errorsIn, undefinedNames } from '../../toolchains/native/diagnostics.js';
import { preludesOf, slowHeadersOf } from '../../toolchains/native/preludes.js';
import { bareCode } from '../../toolchains/outline.js';
import { clashingNames, modernizer, renamed, usesOldStreams } from './habits.js';
import { EVERYTHING, neededIncludes } from './headers.js';
import type { NativeServer } from './server.js';

/** Students do not optimise, so code that runs off the end of a function works for them. It also compiles sooner. */
const OPTIONS = [
  '-O0',
  '-w',
  '-fvisibility=hidden',
  '-fno-sanitize=return',
  '-Wno-return-type',
  '-Wno-return-mismatch',
];
/** Before C++17, `data`, `size` and `byte` were free for a student's own use, and Turbo C++ let a function be `xor`. */
const OLD_CPP = ['-std=gnu++14', '-fno-operator-names'];

interface CompileSettings {
  readonly options: readonly string[];
  /** Whether bits/stdc++.h is read, or only the headers that the program seems to need. */
  readonly everything: boolean;
}

function attemptsFor(language: NativeLanguage): CompileSettings[] {
  const [usual = [], newer = []] = DIALECTS[language];
  const dialects = language === 'c' ? [usual, newer] : [usual, newer, [...usual, ...OLD_CPP]];
  const lenient = language === 'c' ? [] : ['-fpermissive'];
  return dialects.map((dialect, index) => ({ options: [...dialect, ...lenient], everything: index > 0 }));
}

export function mentionsMain({ text }: NativeSource): boolean {
  return /\bmain\s{0,100}\(/.test(bareCode(text));
}

export class ProgramBuild {
  private readonly used: Set<NativeSource>;
  private readonly objects: string[] = [];
  /** Names of the student's that the system's headers also declare. */
  private clashes: string[] = [];

  constructor(
    private readonly language: NativeLanguage,
    private readonly compiler: Compiler,
    private readonly server: NativeServer,
    private readonly builder: Builder,
    private readonly sources: readonly NativeSource[],
  ) {
    this.used = new Set(entryAndIncludes(sources));
  }

  /** `no-main` if the linker finds none. */
  async run(): Promise<Unbuilt | 'no-main' | undefined> {
    const { cell } = this.builder;
    // Files with no `main` are tried first, since another whole program may define the same functions as a helper.
    const candidates = this.sources.toSorted((one, other) => Number(mentionsMain(one)) - Number(mentionsMain(other)));
    for (let next = this.sources[0]; next; ) {
      const errors = await this.compile(next);
      if (errors) return this.builder.stopped ?? compilerErrors(errors, this.sources);
      const link = [
        ...this.objects,
        ...this.server.linkArguments,
        '-o',
        cell.inside(PROGRAM),
        ...this.compiler.linkOptions,
      ];
      const { succeeded, output } = await this.builder.run(this.compiler.command(link));
      if (succeeded || this.builder.stopped) return this.builder.stopped;
      const lacking = undefinedNames(output).map((name) => name.replace('checkbits_own_', ''));
      if (lacking.includes('main')) return 'no-main';
      next = helperFor(lacking, this.used, candidates);
      if (next) this.used.add(next);
      else if (lacking.length > 0) return { status: 'build-error', message: neverDefined(lacking) };
    }
    return { status: 'build-error', message: 'The code compiles, but cannot be linked into a program.' };
  }

  /** Gives the errors of the attempt that found fewest, if none works. */
  private async compile(source: NativeSource): Promise<CompilerError[] | undefined> {
    const object = this.builder.cell.inside(`part${this.objects.length}.o`);
    const known = this.clashes;
    let fewest: CompilerError[] | undefined;
    for (const attempt of attemptsFor(this.language)) {
      this.clashes = known;
      let errors = await this.compileOnce(source, object, attempt);
      const clashes = clashingNames(errors?.map(({ message }) => message) ?? []);
      if (clashes.length > 0) {
        this.clashes = [...known, ...clashes];
        errors = await this.compileOnce(source, object, attempt);
      }
      if (!errors) return void this.objects.push(object);
      if (!fewest || (errors.length > 0 && errors.length < fewest.length)) fewest = errors;
    }
    return fewest;
  }

  /** In C++ our header is read as part of a prelude, with the slow ones among `includes`. */
  private async includeHabits(includes: string, options: readonly string[]): Promise<string[]> {
    const { cell } = this.builder;
    const { habitsHeader } = this.server;
    if (this.language === 'c') return ['-include', habitsHeader];
    const preludes = await preludesOf(this.compiler, cell.sandbox);
    return preludes.include(habitsHeader, slowHeadersOf(includes), options, cell);
  }

  private async compileOnce(
    source: NativeSource,
    object: string,
    attempt: CompileSettings,
  ): Promise<CompilerError[] | undefined> {
    const { language, sources } = this;
    const { cell } = this.builder;
    const parts = entryAndIncludes([source, ...sources.filter((other) => other !== source)]);
    // A function that a header declares and another file defines is the student's own.
    const headers = parts.slice(1).map(({ outline }) => outline.replace(/\) ?;/g, '){}'));
    const modernize = modernizer(language, [...parts.map(({ text }) => text), ...headers]);
    const staged = parts.map(({ path, text }) => {
      const modern = renamed(language, modernize(text), this.clashes);
      return {
        path,
        text: attempt.everything && process.platform === 'linux' ? modern : modern.replace(EVERYTHING, ''),
      };
    });
    const refused = stage(cell, staged);
    if (refused) return [refused];
    const includes = neededIncludes(
      language,
      staged.map(({ text }) => text),
    );
    const namespace = parts.some(({ text }) => usesOldStreams(text)) ? 'namespace std {}\nusing namespace std;\n' : '';
    // Only the entry keeps its `main`. Renaming it with `-D` would stop gcc from using a precompiled prelude.
    const renaming = this.objects.length > 0 ? `#define main checkbits_main${this.objects.length}\n` : '';
    inTemporaryFolder(() => cell.write('needed.h', includes + namespace + renaming));
    const options = [...attempt.options, ...OPTIONS, ...this.server.compileOptions];
    const { succeeded, output } = await this.builder.run(
      this.compiler.compile([
        ...options,
        ...(await this.includeHabits(includes, options)),
        ...['-include', cell.inside('needed.h')],
        ...[cell.inside(SOURCE, source.path), '-o', object],
      ]),
    );
    return succeeded ? undefined : errorsIn(cell.withoutPaths(output).replace(/checkbits_(own_)?/g, ''), sources);
  }
}
