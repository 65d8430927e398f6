import { join } from 'node:path';
import { generate, listPacks } from '../../src/index.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { realSpecNames } from '../support/real-specs.js';
import { importGenerated } from '../support/typescript.js';

/** The three largest take minutes, so they are for `ALL_SPECS=1 npm test -- test/addons`. */
export const testedSpecs = process.env.ALL_SPECS ? realSpecNames : realSpecNames.slice(0, 4);

export const bookshop = join(root, 'docs/example/bookshop.yaml');
export const wireSpec = join(root, 'test/wire/openapi.yaml');

export async function allAddons() {
  const packs = await listPacks();
  return packs.filter(({ addonFor }) => addonFor === 'typescript').map(({ name }) => name);
}

/** An SDK in `sdk` of a new work folder, where the real libraries can be imported. */
export async function sdkWith(name: string, input: unknown, addons: string[], options = {}) {
  const cwd = workFolder(`addons-${name}`);
  const { diagnostics } = await generate({ cwd, input, output: 'sdk', with: addons, options });
  return { cwd, diagnostics };
}

/** The same, loaded: the index's exports, and each add-on's under its name. */
export async function loadSdk(name: string, input: unknown, addons: string[], options = {}) {
  const { cwd } = await sdkWith(name, input, addons, options);
  const lines = addons.map((addon) => `export * as "${addon}" from './sdk/${addon}.js';`);
  writeFiles(cwd, { 'all.ts': `export * from './sdk/index.js'; ${lines.join('\n')}` });
  return { cwd, sdk: await importGenerated(join(cwd, 'all.ts')) };
}
