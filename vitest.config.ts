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
    // Tests run real compilers and installers; these limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
