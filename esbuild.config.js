import { existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const packs = readdirSync('template-packs')
  .map((name) => [`packs/${name}`, `template-packs/${name}/language.ts`])
  .filter(([, source]) => existsSync(source));

rmSync('dist/chunks', { recursive: true, force: true });

// Few files load faster than many, and what is imported on first use stays in its own chunk.
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    pack: 'src/pack/toolkit/index.ts',
    vite: 'src/vite.ts',
    'watch-run': 'src/watch/child.ts',
    ...Object.fromEntries(packs),
  },
  alias: { 'sdkpress/pack': './src/pack/toolkit/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});
