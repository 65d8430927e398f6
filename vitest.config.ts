import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { HANG_LIMIT_MS } from './test/support/limits.js';

export default defineConfig({
  resolve: {
    alias: {
      'sdkpress/pack': fileURLToPath(new URL('src/pack/toolkit/index.ts', import.meta.url)),
    },
  },
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests wait for a server or a compiler, so two cores have work for more than one.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    testTimeout: HANG_LIMIT_MS,
    hookTimeout: HANG_LIMIT_MS,
  },
});
