import type { Target } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';
import { type Layer, readLayers } from '../pack/layers.js';
import { HEADER_OPTION, type Pack } from '../pack/load.js';
import { languageFolders, loadLanguage } from '../pack/load-language.js';
import { dottedPathBelow, isAnyAbove } from '../pack/option-files.js';
import { resolveOptions } from '../pack/options.js';
import { assertTemplatesFolder, loadPacks } from '../pack/target-packs.js';
import type { ReadyPack } from '../render/render.js';
import { readLocks } from './locks.js';

/** Reads the templates and language modules of a target's packs, and checks their options. */
export async function readyPacks(
  target: Target,
  loaded?: [Pack, ...Pack[]],
): Promise<[ReadyPack, ...ReadyPack[]]> {
  assertTemplatesFolder(target);
  const [host, ...addons] = await readLayers(loaded ?? (await loadPacks(target)), target);
  const names = addons.map(({ pack }) => pack.name);
  const options = { ...defaultsFor(host.pack, target, target.optionDefaults), ...target.options };
  const main = await ready(
    host,
    target,
    await resolveOptions(host.pack, options, target.baseDir, names),
  );
  const others = addons.map(async (addon) => {
    const { name } = addon.pack;
    const given = target.options[name] ?? {};
    if (!isObject(given)) {
      const message = `The options of the add-on "${name}" must be a map.`;
      throw new SdkpressError({ code: 'invalid-option', message, fix: `Write ${name}.KEY=VALUE.` });
    }
    const own = {
      ...defaultsFor(addon.pack, target, Object(target.optionDefaults[name])),
      ...given,
    };
    return ready(addon, target, await resolveOptions(addon.pack, own, target.baseDir));
  });
  const layers = [host, ...addons];
  const rest = await Promise.all(others);
  if (layers.some(({ overrides }) => overrides.length > 0))
    main.warnings.push(
      ...(await (await import('../overrides/lint/lint.js')).unknownFields(layers)),
    );
  return [main, ...rest];
}

/** The defaults that come from a target's edition, and from the project around its output. */
function defaultsFor(
  pack: Pack,
  { output }: Target,
  ofEdition: Record<string, unknown>,
): Record<string, unknown> {
  const entries = Object.entries(pack.options).flatMap(([key, rule]) => {
    const { defaultIfAbove, defaultBelow } = rule;
    if (defaultIfAbove) return [[key, isAnyAbove(output, defaultIfAbove)]];
    const below = defaultBelow && dottedPathBelow(output, defaultBelow);
    if (below) return [[key, below]];
    return Object.hasOwn(ofEdition, key) ? [[key, ofEdition[key]]] : [];
  });
  return Object.fromEntries(entries);
}

async function ready(
  layer: Layer,
  target: Target,
  options: ReadyPack['options'],
): Promise<ReadyPack> {
  const { pack, files, sources, overrides } = layer;
  const warnings =
    overrides.length === 0 ? [] : (await import('../overrides/audit.js')).admitOverrides(layer);
  const languages = await Promise.all(languageFolders(layer).map(loadLanguage));
  const { locks, warnings: lost } = readLocks(files, target.output);
  return {
    name: pack.name,
    files,
    options,
    sources,
    languages,
    hasUserLanguage: layer.folder !== undefined,
    locks,
    header: pack.options.header === HEADER_OPTION ? String(options.header ?? '') : undefined,
    warnings: [...warnings, ...lost],
  };
}
