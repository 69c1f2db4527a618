/** Loads an instructor's exercise from a TypeScript or JavaScript file. It is trusted: it runs in this process. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { build, type Message, type Plugin, transform } from 'esbuild';
import * as authoring from '../../exercises/authoring.js';
import { checkDefinition } from '../../exercises/check-definition.js';
import type { Conventions, Exercise } from '../../exercises/define.js';
import { readText } from '../../files/read.js';
import { InputError, messageOf } from '../../text/errors.js';

const MAX_SOURCE_BYTES = 2_000_000;

/** Served from this process, so the instructor's folder needs no node_modules. */
const PROVIDED = new Map<string, unknown>([
  ['checkbits', authoring],
  ['checkbits/reference', authoring],
  ['fast-check', { ...authoring.fc }],
]);

const anyEncoding: Plugin = {
  name: 'any-encoding',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => ({
      contents: (await readText(path, 'the exercise', MAX_SOURCE_BYTES)).text,
      loader: path.endsWith('ts') ? 'ts' : 'js',
    }));
  },
};

function buildMessages(error: unknown): string {
  const errors: Message[] =
    error instanceof Error && 'errors' in error && Array.isArray(error.errors) ? error.errors : [];
  const lines = errors.map(({ location, text }) =>
    location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text,
  );
  return lines.join('\n') || messageOf(error);
}

async function bundleOf(path: string): Promise<string> {
  // Reading it first gives a missing or unreadable file the usual message.
  await readText(path, 'the exercise', MAX_SOURCE_BYTES);
  const { outputFiles } = await build({
    entryPoints: [resolve(path)],
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: [...PROVIDED.keys()],
    plugins: [anyEncoding],
    logLevel: 'silent',
  }).catch((error: unknown) => {
    throw new InputError(`The exercise ${path} does not compile:\n${buildMessages(error)}`);
  });
  return outputFiles[0]?.text ?? '';
}

async function defaultExportOf(bundle: string, path: string): Promise<unknown> {
  const { code } = await transform(bundle, { format: 'cjs', logLevel: 'silent' });
  const fromDisk = createRequire(resolve(path));
  const module: { exports: { default?: unknown } } = { exports: {} };
  const require = (name: string): unknown => PROVIDED.get(name) ?? fromDisk(name);
  compileFunction(code, ['require', 'module', 'exports'], { filename: path })(require, module, module.exports);
  return module.exports.default;
}

export async function loadOwnExercise(
  path: string,
  conventions: Conventions,
): Promise<{ exercise: Exercise; bundle: string }> {
  const bundle = await bundleOf(path);
  try {
    const exported = await defaultExportOf(bundle, path);
    if (exported === undefined)
      throw new Error('It has no default export. End it with: export default defineExercise({ … });');
    const exercise: unknown = typeof exported === 'function' ? exported(conventions) : exported;
    checkDefinition(exercise);
    return { exercise: exercise as Exercise, bundle };
  } catch (error) {
    throw new InputError(`Cannot load the exercise ${path}: ${messageOf(error)}`, { cause: error });
  }
}
