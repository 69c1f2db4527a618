import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkbits } from './cli.js';
import { scratch } from './scratch.js';
import { works } from './tools.js';

const COMPILERS = { python: 'python3', c: 'gcc', cpp: 'g++', java: 'javac' };
const known = new Map();

export function canRun(language: string) {
  if (!known.has(language)) known.set(language, !COMPILERS[language] || works(COMPILERS[language], '--version'));
  return known.get(language);
}

export const hasBubblewrap = () => works('bwrap', '--unshare-pid', '--unshare-net', '--ro-bind', '/', '/', 'true');

/** Grades a class of the given files, and gives each student's first exercise beside the whole results. */
export async function gradeFiles(files, { assignment = '', flags = ['--no-sandbox'], env = {} } = {}) {
  const cwd = scratch({
    ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`class/${path}`, content])),
    'lab.yaml': `version: 1\n${assignment}`,
  });
  const chosen = assignment ? ['--assignment', 'lab.yaml'] : [];
  const ran = await checkbits(['grade', 'class', '--seed', '7', '--out', 'out', ...chosen, ...flags], { cwd, env });
  const results = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  const of = (student) => results.submissions.find((each) => each.student === student).exercises[0];
  return { ...ran, cwd, results, of };
}

/** `{ ada: { 'a.py': … } }` as the files of a class. */
export const classOf = (students) =>
  Object.fromEntries(
    Object.entries(students).flatMap(([student, files]) =>
      Object.entries(files).map(([path, content]) => [`${student}/${path}`, content]),
    ),
  );
