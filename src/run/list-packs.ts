import { resolve } from 'node:path';
import { builtInPacks } from '../pack/find.js';
import { loadPack } from '../pack/load.js';
import type { OptionRule } from '../pack/manifest.js';

export interface PackInfo {
  name: string;
  description: string;
  /** For an add-on: the pack whose output it renders into. */
  addonFor?: string;
  options: Record<string, OptionRule>;
  /** The description of each hook, by its name. */
  hooks: Record<string, string>;
}

/** The built-in packs, or the one pack of that name, folder or npm package. */
export async function listPacks(
  options: { name?: string; cwd?: string } = {},
): Promise<PackInfo[]> {
  const names = options.name === undefined ? builtInPacks() : [options.name];
  const packs = await Promise.all(names.map((name) => loadPack(name, resolve(options.cwd ?? '.'))));
  return packs.map(({ name, manifest: { description, addonFor }, options: rules, hooks }) => ({
    name,
    description,
    addonFor,
    options: rules,
    hooks: Object.fromEntries(Object.entries(hooks).map(([key, hook]) => [key, hook.description])),
  }));
}
