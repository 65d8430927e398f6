import { existsSync, statSync } from 'node:fs';
import { unique } from '../collections.js';
import { SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { isObject } from '../json.js';
import { type Layer, readLayers } from '../pack/layers.js';
import { hostOf, isAddonFor, loadPack, type Pack } from '../pack/load.js';
import { languageFolders, loadLanguage } from '../pack/load-language.js';
import { resolveOptions } from '../pack/options.js';
import type { ReadyPack } from '../render/render.js';
import { readLocks } from './locks.js';
import type { Target } from './select.js';

/** A target's pack and then its add-ons. */
export async function loadPacks(
  target: Pick<Target, 'pack' | 'with' | 'baseDir'>,
): Promise<[Pack, ...Pack[]]> {
  const { baseDir } = target;
  const pack = await loadPack(target.pack, baseDir);
  const addons = await Promise.all(unique(target.with).map((name) => loadPack(name, baseDir)));
  checkRoles(pack, addons);
  return [pack, ...addons];
}

/** Reads the templates and language modules of a target's packs, and checks their options. */
export async function readyPacks(
  target: Target,
  loaded?: [Pack, ...Pack[]],
): Promise<[ReadyPack, ...ReadyPack[]]> {
  assertFolder(target);
  const [host, ...addons] = await readLayers(loaded ?? (await loadPacks(target)), target);
  const names = addons.map(({ pack }) => pack.name);
  const main = await ready(
    host,
    target,
    await resolveOptions(host.pack, target.options, target.baseDir, names),
  );
  const others = addons.map(async (addon) => {
    const { name } = addon.pack;
    const given = target.options[name] ?? {};
    if (!isObject(given)) {
      const message = `The options of the add-on "${name}" must be a map.`;
      throw new SdkpressError({ code: 'invalid-option', message, fix: `Write ${name}.KEY=VALUE.` });
    }
    return ready(addon, target, await resolveOptions(addon.pack, given, target.baseDir));
  });
  return [main, ...(await Promise.all(others))];
}

export function assertFolder({ templates, baseDir }: Pick<Target, 'templates' | 'baseDir'>): void {
  if (templates === undefined) return;
  const stats = existsSync(templates) ? statSync(templates) : undefined;
  if (stats?.isDirectory()) return;
  const problem = stats ? 'is a file' : 'does not exist';
  const message = `The templates folder ${displayPath(templates, baseDir)} ${problem}.`;
  throw new SdkpressError({ code: 'unreadable-file', message, fix: 'Check the path.' });
}

async function ready(
  layer: Layer,
  target: Target,
  options: ReadyPack['options'],
): Promise<ReadyPack> {
  const { pack, files, sources, overrides } = layer;
  const warnings =
    overrides.length === 0 ? [] : (await import('../templates/audit.js')).admitOverrides(layer);
  const languages = await Promise.all(languageFolders(layer).map(loadLanguage));
  const { locks, warnings: lost } = readLocks(files, target.output);
  return {
    name: pack.name,
    files,
    options,
    sources,
    languages,
    locks,
    warnings: [...warnings, ...lost],
  };
}

function checkRoles(pack: Pack, addons: Pack[]): void {
  const refuse = (message: string, fix: string): never => {
    throw new SdkpressError({ code: 'wrong-pack', message, fix });
  };
  if (hostOf(pack)) {
    refuse(`"${pack.name}" is an add-on.`, `Use --pack ${hostOf(pack)} --with ${pack.name}.`);
  }
  for (const addon of addons) {
    const host = hostOf(addon);
    if (!host) refuse(`"${addon.name}" is not an add-on.`, 'Give it a target of its own.');
    if (!isAddonFor(pack, addon)) {
      refuse(
        `"${addon.name}" is an add-on for "${host}", not "${pack.name}".`,
        `Use --pack ${host}.`,
      );
    }
  }
}
