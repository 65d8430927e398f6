import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  directoryFolder,
  directorySample,
  lacksRealSpecs,
  realSpec,
  realSpecNames,
} from '../support/real-specs.js';

async function inDirectory(names: string[]) {
  const folder = await directoryFolder();
  return names.map((name) => ({ name, input: join(folder, name) }));
}

/** Each gives the names and files of its specs. */
export const SETS = {
  async all() {
    const paths = readdirSync(await directoryFolder(), { recursive: true, encoding: 'utf8' });
    const names = paths.filter((path) => path.endsWith('.json') && path !== '_index.json');
    return inDirectory(names.map((name) => name.replaceAll('\\', '/')).sort());
  },
  sample: async () => (lacksRealSpecs() ? [] : inDirectory(directorySample())),
  async real() {
    const names = lacksRealSpecs() ? [] : realSpecNames;
    return Promise.all(names.map(async (name) => ({ name, input: await realSpec(name) })));
  },
};
