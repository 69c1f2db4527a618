import { defineConfig } from 'vitest/config';

// Time-outs only stop a hung test: no test asserts speed.
const patience = { testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    maxWorkers: 2,
    projects: [
      { test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: ['**/*.slow.test.ts'], ...patience } },
      { test: { name: 'slow', include: ['test/**/*.slow.test.ts'], ...patience } },
    ],
  },
});
