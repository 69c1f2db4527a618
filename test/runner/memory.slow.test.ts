import { beforeAll, describe, expect, it } from 'vitest';
import { canRun } from '../support/languages.js';
import { runner, TIME, workOf } from './libraries/support.js';

const TERMINATOR = /terminator/;
const LONG = '1'.repeat(24);

/** Each body should give back `data`. Then what is said of it, and the shortest input that shows the error. */
const OVERRUNS = {
  copied: ['char *out = malloc(n); return strcpy(out, data);', TERMINATOR],
  joined: ['char *out = malloc(n); out[0] = *data; out[1] = 0; return strcat(out, data + 1);', TERMINATOR],
  stored: ["char *out = calloc(n, 1); memcpy(out, data, n); out[n] = '\\0'; return out;", TERMINATOR],
  printed: ['char *out = malloc(n); sprintf(out, "%s%s", data, data + n); return out;', TERMINATOR],
  unended: ['return memcpy(malloc(n), data, n);', /does not end in '\\0'/],
  variable: ['char out[n]; memcpy(out, data, n); out[n] = 0; return strdup(out);', TERMINATOR],
  often: ['char *out; for (int k = 0; k < 5000; k++) out = strcpy(malloc(n), data); return out;', TERMINATOR],
  pointer: [
    'char *out = malloc(sizeof out); for (int k = 0; k <= n; k++) out[k] = data[k]; return out;',
    /size of a pointer/,
    LONG,
  ],
  items: [
    'volatile int *out = malloc(n); for (int k = 0; k < n; k++) out[k] = 1; return data;',
    /^[^']*too small[^']*$/,
  ],
  local: [
    'char out[24]; strcpy(out, data); return strdup(out);',
    /^[^']*"out" of 24 bytes. Either its fixed size[^']*$/,
    LONG,
  ],
  kept: [
    'static char out[24]; return strcpy(out, data);',
    /^[^']*"out" of 24 bytes. Either its fixed size[^']*$/,
    LONG,
  ],
  global: ['strcpy(shared, data); return shared;', /^[^']*"shared" of 24 bytes. Either its fixed size[^']*$/, LONG],
  indexed: ['volatile int seen[24]; seen[n] = 1; return data;', /index 24 of an array of 24 items/, LONG],
  previous: ['volatile int seen[8] = {0}, k = -1; return seen[k] ? "" : data;', /index -1/],
  unsized: ['int seen[n]; volatile int *at = seen; return at[-1] + at[-1] ? "" : data;', /before|negative/],
  allocated: ['volatile char *out = malloc(n); out[0] = out[-1]; return data;', /before|negative/],
  argument: ['strcat(data, "0"); data[n] = 0; return data;', /past the end of an argument/],
};
const FATAL = {
  far: ['static char out[24]; memset(out, 1, 100 * n); return out;', /"out" of 24 bytes/],
  runaway: ['volatile char *out = malloc(n); for (int k = 0; ; k++) out[k] = 1;', /past the end of a block of 4 bytes/],
  freed: ['char *out = strdup(data); free(out); return out;', /after freeing/],
  before: ['volatile char *out = malloc(n); out[-1] = 1; return data;', /index negative/],
};
// gcc sees no `return out` here, so it gives no warning.
const LOCALS = {
  tiny: ['char out[8]; return strcpy(out, data);'],
  vast: ['char out[9000] = ""; return strcat(out, data);'],
};
const ALL = Object.entries({ ...OVERRUNS, ...FATAL, ...LOCALS, right: ['return strdup(data);'] });
const HEADERS = '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\nchar shared[24]; ';

describe.skipIf(!canRun('c') || process.platform !== 'linux')('a memory error in C', () => {
  let program: Awaited<ReturnType<typeof runner.build>>;
  beforeAll(async () => {
    const code = ALL.map(([name, [body]]) => `char *${name}(char *data) { int n = strlen(data); ${body} }`);
    const functions = ALL.map(([name]) => ({
      name,
      params: [{ name: 'data', type: 'bits' }],
      returns: { type: 'bits' },
    }));
    program = await runner.build(workOf({ 'lab.c': HEADERS + code.join('\n') }), { functions });
  });

  it.each(Object.entries(OVERRUNS))(
    'is run past, and reported for every call: %s',
    async (name, [, said, data = '1011']) => {
      const session = await program.start();
      const { outcomes } = await session.call(name, [[data], [data], [data]], TIME);
      const memoryError = {
        message: expect.stringMatching(said),
        location: { file: 'lab.c', line: 4 + ALL.findIndex(([each]) => each === name) },
      };
      expect(outcomes).toEqual(Array(3).fill({ kind: 'returned', value: data, memoryError }));
      expect((await session.call('right', [[data]], TIME)).outcomes).toEqual([{ kind: 'returned', value: data }]);
      await session.close();
    },
  );

  it.each(Object.keys(LOCALS))('is named where a local array is returned, and its text is kept: %s', async (name) => {
    const session = await program.start();
    const { outcomes } = await session.call(name, [['1011']], TIME);
    const memoryError = { message: expect.stringContaining('returns a local array') };
    expect(outcomes).toEqual([{ kind: 'returned', value: '1011', memoryError }]);
    expect((await session.call('right', [['1']], TIME)).outcomes).toEqual([{ kind: 'returned', value: '1' }]);
    await session.close();
  });

  it.each(Object.entries(FATAL))('ends the program where it could do damage: %s', async (name, [, said]) => {
    const session = await program.start();
    await session.call('copied', [['1']], TIME);
    const { outcomes } = await session.call(name, [['1011'], ['1011']], TIME);
    expect(outcomes).toMatchObject([{ kind: 'crashed', message: expect.stringMatching(said) }]);
  });
});
