import { join } from 'node:path';
import { generate, listPacks } from '../../src/index.js';
import { root, workFolder } from '../support/paths.js';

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
