import { join } from 'node:path';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { compareCommands } from '../compare.js';

const PACKS = ['typescript', 'python', 'go', 'kotlin', 'swift'];

/** All five clients for GitHub in one run, against TypeScript alone. */
export async function run({ runs }) {
  if (lacksRealSpecs()) return;
  const input = await realSpec('github');
  const command = (packs: string[]) => {
    const config = {
      input,
      targets: packs.map((pack) => ({ pack, output: `\${OUTPUT}/${pack}` })),
    };
    const folder = workFolder(`bench-languages-${packs.length}`);
    writeFiles(folder, { 'config.json': JSON.stringify(config) });
    const flags = ['generate', '--config', join(folder, 'config.json')];
    return [process.execPath, join(root, 'bin/sdkpress.js'), ...flags];
  };
  const commands = { TypeScript: command(PACKS.slice(0, 1)), 'All five': command(PACKS) };
  await compareCommands('github', commands, runs);
}
