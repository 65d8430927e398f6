import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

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
    // Tests run real compilers and installers; these limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
