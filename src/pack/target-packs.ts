import { existsSync, statSync } from 'node:fs';
import { unique } from '../collections.js';
import { SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { findPack } from './find.js';
import { hostOf, isAddonFor, loadPack, type Pack } from './load.js';

/** A target's pack and then its add-ons. */
export async function loadPacks(target: {
  pack: string;
  with: string[];
  baseDir: string;
}): Promise<[Pack, ...Pack[]]> {
  const { baseDir } = target;
  const pack = await loadPack(findPack(target.pack, baseDir, 'pack'), baseDir);
  const addons = await Promise.all(
    unique(target.with).map((name) => loadPack(findPack(name, baseDir, 'addon'), baseDir)),
  );
  checkRoles(pack, addons);
  return [pack, ...addons];
}

export function assertTemplatesFolder({
  templates,
  baseDir,
}: {
  templates?: string;
  baseDir: string;
}): void {
  if (templates === undefined) return;
  const stats = existsSync(templates) ? statSync(templates) : undefined;
  if (stats?.isDirectory()) return;
  const problem = stats ? 'is a file' : 'does not exist';
  const message = `The templates folder ${displayPath(templates, baseDir)} ${problem}.`;
  throw new SdkpressError({ code: 'unreadable-file', message, fix: 'Check the path.' });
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
