import { join } from 'node:path';
import { generate } from '../../../dist/index.js';
import { addOption } from '../../../src/cli/selection.js';
import type { Adapter } from '../../corpus/worker.js';
import { workFolder } from '../../support/paths.js';
import { lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { printTable } from '../../support/script.js';

const PACKS = ['typescript', 'python', 'go', 'kotlin', 'swift'];

/** The seconds that an SDK's own toolchain takes over it, in a new folder. */
async function build(pack: string, spec: string, edition: number) {
  const adapter: Adapter = await import(`../../corpus/packs/${pack}.ts`);
  // Go's cache knows a package by its folder.
  const folder = join(workFolder('bench-builds'), crypto.randomUUID());
  const output = join(folder, 'sdk');
  const options = (adapter.options ?? []).reduce((all, text) => addOption(text, all), {});
  await generate({ input: await realSpec(spec), pack, output, options, edition });
  const start = performance.now();
  const sdk = { output, folder, addons: [], thorough: false };
  const complaint = await (adapter.build ?? adapter.compile)(sdk);
  if (complaint) throw new Error(complaint);
  return (performance.now() - start) / 1000;
}

/** Both editions' SDKs, each built once, since some take minutes. `match` sees `go github`. */
export async function run({ match }) {
  if (lacksRealSpecs()) return;
  const rows = [['Build', 'Edition 1', 'Edition 2', 'Ratio']];
  for (const pack of PACKS) {
    const specs = ['github', 'stripe'].filter((spec) => `${pack} ${spec}`.includes(match));
    // This installs the toolchain, and fills its caches.
    if (specs.length > 0) await build(pack, 'petstore', 1);
    for (const spec of specs) {
      const [old, now] = [await build(pack, spec, 1), await build(pack, spec, 2)];
      const seconds = [old, now].map((time) => `${time.toFixed(1)} s`);
      rows.push([`${pack} ${spec}`, ...seconds, `${(old / now).toFixed(2)}×`]);
    }
  }
  printTable(rows);
}
