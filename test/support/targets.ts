import { listPacks } from '../../src/index.js';
import { allAddons } from '../addons/support.js';

/** A target for each built-in pack, in a folder of its name, with all that the pack can write. */
export async function everyTarget() {
  const addons = await allAddons();
  const packs = (await listPacks()).filter(({ addonFor }) => !addonFor).map(({ name }) => name);
  return packs.map((pack) => ({
    pack,
    output: pack,
    with: pack === 'typescript' ? addons : [],
    options: pack === 'proto' ? {} : { package: true },
  }));
}
