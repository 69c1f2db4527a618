/** Compiles a student's Java files into the folder `classes` of their cell. */
import type { Fault, Unrunnable } from '../../program.js';
import type { Cell } from '../../sandbox/cell.js';
import { type Builder, compilerErrors, SOURCE, stage } from '../build-steps.js';
import type { Jdk } from './jdk.js';
import type { Unit } from './units.js';
import { WarmCompilers } from './warm-compiler.js';

const ERROR = /^.*[\\/](\d+)[\\/][^\\/]+\.java:(\d+): error: (.*)(?:\n.*\n.*\n\s+symbol: +(.*))?/gm;
const IMPORT_LINE = /^\s*import\s[\w\s.*]+;\s*(\/\/.*)?$/;

function errorsIn(output: string, units: readonly Unit[]): Fault[] {
  return Array.from(output.matchAll(ERROR), ([, unit, line, text = '', symbol]) => ({
    message: symbol ? `${text}: ${symbol}` : text,
    location: { file: units[Number(unit)]?.path ?? '', line: Number(line) },
  }));
}

/** An editor adds imports, of JUnit say, that nothing uses and that this machine cannot supply. */
function withoutFailedImports(unit: Unit, errors: readonly Fault[]): Unit {
  const failed = errors.flatMap(({ location }) => (location?.file === unit.path ? [location.line] : []));
  const lines = unit.text.split('\n');
  const kept = lines.map((line, index) => (failed.includes(index + 1) && IMPORT_LINE.test(line) ? '' : line));
  return { ...unit, text: kept.join('\n') };
}

/** False if a class has a name that no file can have. An ordinary javac then says so. */
function writeClasses(cell: Cell, classes: readonly (readonly [string, string])[]): boolean {
  try {
    for (const [name, bytes] of classes)
      cell.write(`classes/${name.replaceAll('.', '/')}.class`, Buffer.from(bytes, 'base64'));
    return true;
  } catch {
    return false;
  }
}

async function runJavac(builder: Builder, jdk: Jdk, units: readonly Unit[]): ReturnType<Builder['run']> {
  const { cell } = builder;
  const options = ['-cp', cell.sandbox.sharedPath('java')];
  const warm = await cell.sandbox.once('warm javac', async () => new WarmCompilers(jdk, cell.sandbox));
  const sources = units.map(({ staged, text }) => ({ path: staged, text }));
  const compilation = await warm.compile(options, sources, builder.secondsLeft);
  if (compilation && writeClasses(cell, compilation.classes)) {
    builder.charge(compilation.cpuSeconds);
    return compilation;
  }
  const paths = units.map(({ staged }) => cell.inside(SOURCE, staged));
  return builder.run(jdk.javac([...options, '-d', cell.inside('classes'), ...paths]));
}

/** The drivers must have been compiled. Their classes are on the class path. */
export async function compile(builder: Builder, jdk: Jdk, units: readonly Unit[]): Promise<Unrunnable | undefined> {
  const { cell } = builder;
  const refused = stage(
    cell,
    units.map(({ staged, text }) => ({ path: staged, text })),
  );
  if (refused) return refused;
  const { succeeded, output } = await runJavac(builder, jdk, units);
  if (succeeded || builder.stopped) return builder.stopped;
  const errors = errorsIn(output.replaceAll('\r\n', '\n'), units);
  const trimmed = units.map((unit) => withoutFailedImports(unit, errors));
  const changed = trimmed.some(({ text }, index) => text !== units[index]?.text);
  return changed ? compile(builder, jdk, trimmed) : compilerErrors(errors, units);
}
