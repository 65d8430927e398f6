import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import Handlebars from 'handlebars';
import { load } from 'js-yaml';

const packs = readdirSync('template-packs').filter((name) =>
  existsSync(`template-packs/${name}/pack.yaml`),
);
const languages = packs
  .map((name) => [`packs/${name}`, `template-packs/${name}/language.ts`])
  .filter(([, source]) => existsSync(source));

const shared = {
  alias: {
    'sdkpress/pack': './src/pack/toolkit/index.ts',
    'sdkpress/python': './template-packs/python/addon.ts',
    'sdkpress/typescript': './template-packs/typescript/addon.ts',
  },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

rmSync('dist/chunks', { recursive: true, force: true });

await Promise.all([
  build({
    ...shared,
    entryPoints: {
      index: 'src/index.ts',
      pack: 'src/pack/toolkit/index.ts',
      python: 'template-packs/python/addon.ts',
      typescript: 'template-packs/typescript/addon.ts',
      vite: 'src/vite.ts',
      'wire-run': 'src/wire/child.ts',
      'watch-run': 'src/watch/child.ts',
    },
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  }),
  // The command starts much sooner as one CommonJS file: importing one of Node's own modules
  // from an ES module also loads all of that module's lazy parts.
  build({
    ...shared,
    entryPoints: { cli: 'src/cli/main.ts', ...Object.fromEntries(languages) },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.url': '__filename' },
    supported: { 'dynamic-import': false },
  }),
]);

// A built-in pack's files are parsed here, so that a run loads no parser for them.
for (const name of packs) {
  const folder = `template-packs/${name}`;
  const read = (path) => readFileSync(`${folder}/${path}`, 'utf8');
  const templates = (
    existsSync(`${folder}/templates`) ? readdirSync(`${folder}/templates`, { recursive: true }) : []
  )
    .filter((path) => path.endsWith('.hbs'))
    .map((path) => read(`templates/${path}`));
  const parsed = [
    [read('pack.yaml'), load(read('pack.yaml'))],
    ...templates.map((text) => [text, Handlebars.parse(text)]),
  ];
  const withoutPlaces = (key, value) =>
    key === 'loc' || /^(open|close|inverse)?strip$/i.test(key) ? undefined : value;
  writeFileSync(`dist/packs/${name}.json`, JSON.stringify(parsed, withoutPlaces));
}
