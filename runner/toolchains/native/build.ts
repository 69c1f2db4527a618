import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listed } from '../../../text/prose.js';
import { languageOfFile } from '../../names.js';
import type { Unrunnable } from '../../program.js';
import { inTemporaryFolder } from '../../sandbox/workspace.js';
import { type Builder, compilerErrors, SOURCE } from '../build-steps.js';
import { type Compiler, type NativeLanguage, PROGRAM } from './compiler.js';
import { defines, entryAndIncludes, type NativeSource } from './declarations.js';
import { type CompilerError, errorsIn, undefinedNames } from './diagnostics.js';
import type { HelperObject } from './helper-objects.js';
import { overtakesOwnHeader, preludesOf, slowHeadersOf } from './preludes.js';

const OLD_C = ['implicit-function-declaration', 'implicit-int', 'int-conversion', 'incompatible-pointer-types'];
const C_OPTIONS = ['-x', 'c', '-fcommon', '-fgnu89-inline', ...OLD_C.map((warning) => `-Wno-${warning}`)];
const CPP_OPTIONS = ['-x', 'c++', '-D_GLIBCXX_ASSERTIONS', '-Wno-narrowing'];

function including(headers: string): string[] {
  return headers.split(' ').flatMap((name) => ['-include', name]);
}

/** The second of each is for code that needs a newer standard, or a header that it forgot to include. */
export const DIALECTS: Record<NativeLanguage, readonly string[][]> = {
  c: [
    [...C_OPTIONS, '-std=gnu17'],
    [...C_OPTIONS, '-std=gnu2x', ...including('stdbool.h stddef.h stdint.h limits.h')],
  ],
  cpp: [
    [...CPP_OPTIONS, '-std=gnu++17'],
    [...CPP_OPTIONS, '-std=gnu++2a', ...including('algorithm array climits cmath cstring numeric sstream stdexcept')],
  ],
};

/** The numbered calls that checkbits compiles together with the entry. */
export interface Calls {
  /** The code of those that are kept. */
  file(kept: readonly number[]): string;
  readonly options?: readonly string[];
  readonly objects?: readonly string[];
  /** The calls come from our own reading of the code, so an error on a student's line may be a call's fault. */
  readonly mayBeMisread?: boolean;
}

export interface Linked {
  /** The calls that compiled. */
  readonly kept: readonly number[];
  /** The names that the linker could not find. With none, the program is built. */
  readonly lacking: readonly string[];
}

/** Builds the entry, the helpers that the linker turns out to need, and every call that compiles. */
export class NativeBuild {
  /** All that the compiler said about the entry. */
  output = '';
  /** The header that declares what the calls use. */
  private readonly glue: string;
  private readonly used: Set<NativeSource>;
  private readonly objects: string[] = [];
  private kept: readonly number[] = [];

  constructor(
    readonly language: NativeLanguage,
    private readonly compiler: Compiler,
    readonly builder: Builder,
    readonly sources: readonly NativeSource[],
    private readonly helperObjects: Map<string, HelperObject>,
  ) {
    this.glue = builder.cell.sandbox.sharedPath(`native/checkbits.${language === 'c' ? 'h' : 'hpp'}`);
    this.used = new Set(entryAndIncludes(sources));
  }

  async run(calls: Calls, wanted: readonly number[]): Promise<Linked | Unrunnable> {
    // AddressSanitizer cannot guard a global such as `char word[100];` while `-fcommon` lets several files declare it.
    const isOneUnit = this.sources.every((source) => this.used.has(source) || !languageOfFile(source.path));
    const guarding = this.language === 'c' && isOneUnit && this.objects.length === 0 ? ['-fno-common'] : [];
    const errors = await this.compileFile(this.sources[0], [...guarding, ...(calls.options ?? [])], (options) =>
      this.compileEntry(calls, wanted, options),
    );
    return errors ? compilerErrors(errors, this.sources) : this.link(calls.objects ?? []);
  }

  /** Tries a prelude, which is quickest, and then each dialect. Gives the errors of the dialect that found fewest. */
  private async compileFile(
    source: NativeSource | undefined,
    extra: readonly string[],
    compile: (options: string[]) => Promise<CompilerError[] | undefined>,
  ): Promise<CompilerError[] | undefined> {
    const { cell } = this.builder;
    const [usual = [], ...newer] = DIALECTS[this.language];
    let dialects = [usual, ...newer];
    let fewest: CompilerError[] | undefined;
    if (this.language === 'cpp') {
      const preludes = await preludesOf(this.compiler, cell.sandbox);
      const flags = [...usual, ...extra.filter((option) => option.startsWith('-f'))];
      const prelude = await preludes.include(this.glue, slowHeadersOf(source?.text ?? ''), flags, cell);
      const errors = await compile([...usual, ...prelude, ...extra]);
      if (!errors) return undefined;
      // The entry reads all of its prelude anyway, so these are the usual dialect's errors. A helper does not read the glue.
      if (source && source === this.sources[0] && !overtakesOwnHeader(source.text))
        [dialects, fewest] = [newer, errors];
    }
    for (const options of dialects) {
      const errors = await compile([...options, ...extra]);
      if (!errors) return undefined;
      if (!fewest || (errors.length > 0 && errors.length < fewest.length)) fewest = errors;
    }
    return fewest;
  }

  /** Leaves out each call that does not compile, until the rest do. */
  private async compileEntry(
    calls: Calls,
    kept: readonly number[],
    options: string[],
  ): Promise<CompilerError[] | undefined> {
    const { cell } = this.builder;
    this.kept = kept;
    inTemporaryFolder(() => cell.write('calls', calls.file(kept)));
    const entry = cell.inside(SOURCE, this.sources[0]?.path ?? '');
    const included = [this.glue, entry].flatMap((path) => ['-include', path]);
    const errors = await this.compile(options, [...included, cell.inside('calls')], 'entry');
    if (!errors) return undefined;
    const own = errors.filter(({ call }) => call === undefined);
    const fitting = kept.filter((index) => !errors.some(({ call }) => call === index));
    const studentsFault =
      fitting.length === kept.length || (!calls.mayBeMisread && own.some(({ location }) => location));
    return studentsFault ? own : this.compileEntry(calls, fitting, options);
  }

  private async compile(
    options: readonly string[],
    inputs: readonly string[],
    name: string,
  ): Promise<CompilerError[] | undefined> {
    const { cell } = this.builder;
    // The driver has the real `main`. Renaming it with `-D` would stop gcc from using a precompiled prelude.
    inTemporaryFolder(() => cell.write('rename-main.h', `#define main checkbits_main_of_${name}\n`));
    const common = ['-include', cell.inside('rename-main.h'), '-idirafter', cell.sandbox.sharedPath('native')];
    const args = [...options, ...common, ...inputs, '-o', cell.inside(`${name}.o`)];
    const run = await this.builder.run(this.compiler.compile(args));
    const output = cell.withoutPaths(run.output).replaceAll(`checkbits_main_of_${name}`, 'main');
    if (run.succeeded) this.output += output;
    return run.succeeded ? undefined : errorsIn(output, this.sources);
  }

  private async compileHelper(helper: NativeSource, name: string): Promise<CompilerError[] | undefined> {
    const { cell } = this.builder;
    const key = `${name} ${helper.path}`;
    const known = this.helperObjects.get(key);
    if (known) {
      inTemporaryFolder(() => cell.write(`${name}.o`, known.bytes));
      this.output += known.output;
      return undefined;
    }
    const before = this.output.length;
    const errors = await this.compileFile(helper, [], (options) =>
      this.compile(options, [cell.inside(SOURCE, helper.path)], name),
    );
    if (errors) return errors;
    const bytes = inTemporaryFolder(() => readFileSync(join(cell.folder, `${name}.o`)));
    this.helperObjects.set(key, { bytes, output: this.output.slice(before) });
    return undefined;
  }

  private async link(own: readonly string[]): Promise<Linked | Unrunnable> {
    const { cell } = this.builder;
    const objects = [...['entry', ...this.objects].map((name) => cell.inside(`${name}.o`)), ...own];
    const { succeeded, output } = await this.builder.run(this.compiler.link(objects, cell.inside(PROGRAM)));
    if (succeeded) return { kept: this.kept, lacking: [] };
    const lacking = undefinedNames(output);
    if (lacking.length === 0)
      return { status: 'build-error', message: 'The code compiles, but cannot be linked into a program.' };
    const helper = helperFor(lacking, this.used, this.sources);
    if (!helper) return { kept: this.kept, lacking };
    const name = `helper${this.used.add(helper).size}`;
    const errors = await this.compileHelper(helper, name);
    if (errors) return compilerErrors(errors, this.sources);
    this.objects.push(name);
    return this.link(own);
  }
}

/** Of the files that define a lacking name, the one whose header is included; failing that, the nearest. */
export function helperFor(
  lacking: readonly string[],
  used: ReadonlySet<NativeSource>,
  sources: readonly NativeSource[],
): NativeSource | undefined {
  const stem = (path: string): string => path.replace(/^.*\/|\.[^.]*$/g, '').toLowerCase();
  const headers = [...used].flatMap(({ includes }) => includes.map(stem));
  const candidates = sources.filter(
    (source) => languageOfFile(source.path) && !used.has(source) && lacking.some((name) => defines(source, name)),
  );
  return candidates.find(({ path }) => headers.includes(stem(path))) ?? candidates[0];
}

export function neverDefined(names: readonly string[]): string {
  const shown = names.slice(0, 5).map((name) => `"${name}"`);
  return `The code uses ${listed(shown)}, which none of the files handed in defines.`;
}
