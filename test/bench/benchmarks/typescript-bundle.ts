import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { sdkpress } from '../../support/cli.js';
import { workFolder } from '../../support/paths.js';
import { lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { printTable } from '../../support/script.js';

const ARGS = "{ path: { owner: 'o', repo: 'r' } }";
const APPS = {
  'One function': `import { reposGet, setDefaultClient } from './index.js';
    setDefaultClient({ auth: { bearerAuth: 't' } });
    console.log(await reposGet(${ARGS}));`,
  'The whole client': `import { createClient } from './index.js';
    console.log(await createClient({ auth: { bearerAuth: 't' } }).repos.get(${ARGS}));`,
};

/** The size of a browser bundle that calls one GitHub operation. It is built, and never run. */
export async function run() {
  if (lacksRealSpecs()) return;
  const folder = workFolder('bench-bundle');
  const flags = [await realSpec('github'), '--option', 'functions=true'];
  await sdkpress(folder, ['generate', ...flags], { reject: true });
  const rows = [['Bundle', 'Minified bytes', 'Gzipped bytes']];
  for (const [name, contents] of Object.entries(APPS)) {
    const stdin = { contents, resolveDir: join(folder, 'sdk') };
    const settings = { bundle: true, minify: true, write: false, format: 'esm' };
    const [{ contents: bytes }] = (await build({ stdin, ...settings })).outputFiles;
    rows.push([name, String(bytes.length), String(gzipSync(bytes, { level: 9 }).length)]);
  }
  printTable(rows);
}
