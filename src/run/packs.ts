import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../collections.js';
import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';
import { hostOf, isAddonFor, lineage, loadLanguage, loadPack, type Pack } from '../pack/load.js';
import { resolveOptions } from '../pack/options.js';
import { readSources, type Sources } from '../pack/sources.js';
import type { ReadyPack } from '../render/render.js';
import { displayPath } from '../text/display-path.js';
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
  const { templates, options, baseDir } = target;
  if (templates !== undefined && !existsSync(templates)) {
    const message = `The templates folder ${displayPath(templates, baseDir)} does not exist.`;
    throw new SdkpressError({ code: 'unreadable-file', message, fix: 'Check the path.' });
  }
  const [pack, ...addons] = loaded ?? (await loadPacks(target));
  const names = addons.map(({ name }) => name);
  const host = await ready(
    pack,
    await resolveOptions(pack, options, names),
    readSources(pack, templates),
  );
  const others = addons.map(async (addon) => {
    const given = options[addon.name] ?? {};
    if (!isObject(given)) {
      const message = `The options of the add-on "${addon.name}" must be a map.`;
      throw new SdkpressError({
        code: 'invalid-option',
        message,
        fix: `Write ${addon.name}.KEY=VALUE.`,
      });
    }
    const sources = readSources(addon, templates && join(templates, addon.name));
    return ready(addon, await resolveOptions(addon, given), withPartialsOf(host, sources));
  });
  return [host, ...(await Promise.all(others))];
}

async function ready(
  pack: Pack,
  options: ReadyPack['options'],
  sources: Sources,
): Promise<ReadyPack> {
  const languages = await Promise.all(lineage(pack).reverse().map(loadLanguage));
  return { name: pack.name, files: pack.files, options, sources, languages };
}

function withPartialsOf(host: ReadyPack, own: Sources): Sources {
  return new Map([...[...host.sources].filter(([name]) => name.startsWith('partials/')), ...own]);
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
