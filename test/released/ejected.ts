import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { writeFiles } from '../support/paths.js';
import { diskFolder, run } from './project.js';
import { builtInPacks, templateNames } from './surfaces/packs.js';

// Only the bases are kept, line by line in a file for each pack: an override that has just been
// ejected is its base without the first line.

const BASES = '.sdkpress-bases';

export interface Target {
  name?: string;
  pack: string;
  output: string;
  with?: string[];
  templates?: string;
}

export interface Ejected {
  /** With its add-on's name before it. */
  name: string;
  text: string;
  /** The override and its base, by their paths in a templates folder. */
  files: Record<string, string>;
}

export function readConfig(project: string) {
  const text = readFileSync(join(project, 'sdkpress.config.yaml'), 'utf8');
  return load(text) as { targets: Target[] };
}

/** Has a built copy of sdkpress eject every template of every pack, and keeps the result. */
export async function recordEjected(checkout: string, scratch: string) {
  rmSync(join(diskFolder, 'ejected'), { recursive: true, force: true });
  for (const { name: pack, addonFor } of await builtInPacks(checkout)) {
    const names = templateNames(checkout, pack);
    const prefix = addonFor ? `${pack}/` : '';
    const selection = addonFor ? ['--pack', addonFor, '--with', pack] : ['--pack', pack];
    const args = [...names.map((name) => prefix + name), ...selection, '--templates', pack];
    await run(checkout, scratch, ['templates', 'eject', ...args]);
    const bases = names.map((name) => {
      const base = join(scratch, pack, prefix, BASES, `${name}.base`);
      return [name, readFileSync(base, 'utf8').split('\n')];
    });
    const text = `${JSON.stringify(Object.fromEntries(bases), null, 1)}\n`;
    writeFiles(diskFolder, { [`ejected/${pack}.json`]: text });
  }
}

/** Every template of a target's pack and add-ons, as the release ejected it. */
export function ejectedFor(target: Target): Ejected[] {
  return [target.pack, ...(target.with ?? [])].flatMap((pack) => {
    const prefix = pack === target.pack ? '' : `${pack}/`;
    const bases = JSON.parse(readFileSync(join(diskFolder, `ejected/${pack}.json`), 'utf8'));
    return Object.entries<string[]>(bases).map(([name, lines]) => {
      const text = lines.slice(1).join('\n');
      const files = { [prefix + name]: text, [`${prefix}${BASES}/${name}.base`]: lines.join('\n') };
      return { name: prefix + name, text, files };
    });
  });
}

/** Gives each target that has no templates of its own a folder with all the released ones. */
export function ejectAll(project: string) {
  const config = readConfig(project);
  const targets = config.targets.map((target) => {
    if (target.pack.startsWith('.') || target.templates) return target;
    const templates = `ejected/${target.name ?? target.pack}`;
    for (const { files } of ejectedFor(target)) writeFiles(join(project, templates), files);
    return { ...target, templates };
  });
  return writeFiles(project, { 'sdkpress.config.yaml': JSON.stringify({ ...config, targets }) });
}
