/** What builds share to save time must change no result: preludes, helpers' objects and the warm Java compiler. */
import { appendFileSync, chmodSync, readdirSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openRunner } from '../../runner/runner.js';
import { DEFAULT_LIMITS } from '../../runner/sandbox/limits.js';
import { Builder } from '../../runner/toolchains/build-steps.js';
import { slowHeadersOf } from '../../runner/toolchains/native/preludes.js';
import { canRun } from '../support/languages.js';
import { scratch } from '../support/scratch.js';
import { useRunner } from './programs/running.js';

const SHAPE = { id: 'answer', functions: [{ name: 'answer', summary: '', params: [], returns: { type: 'int' } }] };

/** Builds each student's files in turn with one runner, and gives what `answer()` returned, or the build's error. */
async function answersOf(language, students, afterwards = (_folder) => {}, limits = DEFAULT_LIMITS) {
  const temporary = scratch();
  chmodSync(temporary, 0o755);
  vi.stubEnv('TMPDIR', temporary);
  const runner = await openRunner({ limits, allowUnconfined: true });
  const answers = [];
  try {
    for (const student of students) {
      const texts = typeof student === 'function' ? student(temporary) : student;
      const files = Object.entries(texts).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
      const program = await runner.build({ language, entry: files[0].path, files }, SHAPE);
      const session = 'status' in program ? undefined : await program.start();
      const called = await session?.call('answer', [[]], { callSeconds: 10, batchSeconds: 10 });
      answers.push(called ? called.outcomes[0].value : program.message);
      await session?.close();
    }
    afterwards(temporary);
  } finally {
    await runner.close();
    vi.unstubAllEnvs();
  }
  expect(readdirSync(temporary)).toEqual([]);
  return answers;
}

it.each([
  ['// mine\n#include <iostream>\n#include "a.h"\n#include <algorithm>\nint x;', ['algorithm', 'iostream']],
  ['#define _GLIBCXX_DEBUG\n#include <algorithm>', []],
  ['#include <map>\n#ifdef DEBUG\n#include <iostream>\n#endif', ['map']],
  ['/* #include <set> */\n#include <string> // <random>', []],
])('the prelude of %j has %j', (text, headers) => expect(slowHeadersOf(text)).toEqual(headers));

describe.skipIf(!canRun('cpp'))('C++', () => {
  it('builds the same before and after its prelude is precompiled', async () => {
    const right = (value) => ({
      'a.cpp': `#include <bitset>\nint answer() { return std::bitset<8>(${value}).count(); }`,
    });
    // This `log2` would lose to the standard one, if a prelude held more than the file includes.
    const ownLog = {
      'a.cpp':
        '#include <bitset>\nusing namespace std;\nint log2(int) { return 9; }\nint answer() { return log2(8L); }',
    };
    const broken = { 'a.cpp': '#include <bitset>\nint answer() { return nothing; }' };
    const precompiled = (folder) =>
      expect(readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.gch'))).toHaveLength(1);
    const answers = await answersOf('cpp', [right(7), ownLog, broken, right(1)], precompiled);
    expect(answers).toEqual([3, 9, expect.stringMatching(/^a\.cpp:2: .*nothing/), 1]);
  });

  it('reads a precompiled prelude, and not its text', async () => {
    const plain = { 'a.cpp': '#ifndef FROM_TEXT\n#define FROM_TEXT 0\n#endif\nint answer() { return FROM_TEXT; }' };
    const afterChangingText = (folder) => {
      const prelude = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('.h.gch'));
      appendFileSync(`${folder}/${prelude.replace(/\.gch$/, '')}`, '#define FROM_TEXT 1\n');
      return plain;
    };
    expect(await answersOf('cpp', [plain, plain, afterChangingText])).toEqual([0, 0, 0]);
  });

  it('compiles broken code once in each dialect', async () => {
    const steps = vi.spyOn(Builder.prototype, 'run');
    onTestFinished(() => steps.mockRestore());
    await answersOf('cpp', [{ 'a.cpp': 'int answer() { return nothing; }' }]);
    expect(steps).toHaveBeenCalledTimes(2);
  });

  it("compiles again with no prelude where that was read ahead of the student's own header", async () => {
    const student = {
      'a.cpp': '#include "a.h"\n#include <bitset>\nint answer() { return own(); }',
      // The second dialect, which reads <cmath> first, cannot compile this either.
      'a.h': 'using namespace std;\nint bitset = 3, y1 = 1;\nint own() { return bitset + y1; }',
    };
    expect(await answersOf('cpp', [student])).toEqual([4]);
  });

  describe('as a whole program', () => {
    const { runEach } = useRunner();
    it('reads the precompiled prelude for a helper file too', async () => {
      const steps = vi.spyOn(Builder.prototype, 'run');
      onTestFinished(() => steps.mockRestore());
      await runEach({ 'a.cpp': 'int main() {}' }, []);
      const [{ sandbox }] = steps.mock.contexts.map(({ cell }) => cell);
      await runEach({ 'a.cpp': 'int main() {}' }, []);
      appendFileSync(`${sandbox.sharedFolder}/preludes/0.h`, '#define FROM_TEXT 1\n');
      const files = {
        'a.cpp': 'int helper();\nint main() { return helper(); }',
        'b.cpp':
          '#ifndef FROM_TEXT\n#define FROM_TEXT 0\n#endif\nint helper() { return FROM_TEXT; }\nint main() { return 7; }',
      };
      expect(await runEach(files, [{}])).toMatchObject([{ finish: { kind: 'exited', status: 0 } }]);
    });
  });

  it("never links another student's helper", async () => {
    const using = (value) => ({
      'a.cpp': 'int helper();\nint answer() { return helper(); }',
      'b.cpp': `int helper() { return ${value}; }`,
    });
    expect(await answersOf('cpp', [using(1), using(2)])).toEqual([1, 2]);
  });
});

describe.skipIf(!canRun('java'))('Java', () => {
  it("keeps nothing of one student's classes for the next", async () => {
    const entry = { 'A.java': 'public class A { static int answer() { return Helper.VALUE; } }' };
    const helper = (value) => ({ 'Helper.java': `class Helper { static final int VALUE = ${value}; }` });
    const answers = await answersOf('java', [{ ...entry, ...helper(1) }, entry, { ...entry, ...helper(2) }]);
    expect(answers).toEqual([1, expect.stringMatching(/^A\.java:1: cannot find symbol/), 2]);
  });

  it('holds the warm compiler to buildSeconds', async () => {
    const methods = Array.from({ length: 2000 }, (_, index) => `int m${index}() { return ${index}; }`).join('\n');
    const student = { 'A.java': `class A { ${methods} static int answer() { return 5; } }` };
    const answers = await answersOf('java', [student], undefined, { ...DEFAULT_LIMITS, buildSeconds: 0.001 });
    expect(answers).toEqual([expect.stringContaining('more time or memory than a build is allowed')]);
  });

  it('grades the next student after one whose code overwhelms the compiler', async () => {
    const deep = {
      'A.java': `class A { static int answer() { return ${'('.repeat(400_000)}1${')'.repeat(400_000)}; } }`,
    };
    const answers = await answersOf('java', [deep, { 'A.java': 'class A { static int answer() { return 5; } }' }]);
    expect(answers).toEqual([expect.any(String), 5]);
  });
});
