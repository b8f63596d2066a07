import { defineConfig } from 'vitest/config';

// Browser tests and the packaging tests install things, so each has a script of its own.
const slow = ['**/*.browser.test.ts', '**/*.system.test.ts'];
const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      { test: { name: 'unit', include: ['src/**/*.test.ts'], exclude: slow, ...timeouts } },
      { test: { name: 'browser', include: ['src/**/*.browser.test.ts'], retry: 1, ...timeouts } },
      { test: { name: 'system', include: ['src/**/*.system.test.ts'], ...timeouts } },
    ],
  },
});
