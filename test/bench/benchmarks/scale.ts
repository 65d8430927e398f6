import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { directoryFolder, lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { compareCommands } from '../compare.js';

/** A spec with each of its paths and components so many times, under other names. */
function multiplied(text: string, times: number) {
  const copies = Array.from({ length: times }, (_, at) =>
    JSON.parse(
      text
        .replace(/"#\/components\/\w+\/|"operationId": ?"/g, `$&v${at}-`)
        .replaceAll('"#/paths/', `"#/paths/~1v${at}`),
    ),
  );
  const all = (pick: (copy) => object, prefix: (at: number) => string) =>
    Object.fromEntries(
      copies.flatMap((copy, at) =>
        Object.entries(pick(copy) ?? {}).map(([key, value]) => [prefix(at) + key, value]),
      ),
    );
  const named = (pick) => all(pick, (at) => `v${at}-`);
  const kinds = Object.keys(copies[0].components);
  return JSON.stringify({
    ...copies[0],
    paths: all(
      (copy) => copy.paths,
      (at) => `/v${at}`,
    ),
    'x-webhooks': named((copy) => copy['x-webhooks']),
    components: Object.fromEntries(
      kinds.map((kind) => [kind, named((own) => own.components[kind])]),
    ),
  });
}

const generate = (spec: string, pack: string) => [
  process.execPath,
  join(root, 'bin/sdkpress.js'),
  'generate',
  spec,
  '--pack',
  pack,
];

/** Ten times GitHub against GitHub, and the largest public spec in Node's default heap. */
export async function run({ runs, match }) {
  if (lacksRealSpecs()) return;
  const text = readFileSync(await realSpec('github'), 'utf8');
  const folder = writeFiles(workFolder('bench-scale'), {
    once: multiplied(text, 1),
    tenfold: multiplied(text, 10),
  });
  const graph = join(await directoryFolder(), 'microsoft.com/graph-beta.json');
  const packs = ['typescript', 'python', 'go', 'java', 'kotlin', 'swift', 'rust'];
  for (const pack of packs.filter((own) => own.includes(match))) {
    const commands = {
      GitHub: generate(join(folder, 'once'), pack),
      'GitHub ten times': generate(join(folder, 'tenfold'), pack),
      'Microsoft Graph beta': generate(graph, pack),
    };
    await compareCommands(pack, commands, runs);
  }
}
