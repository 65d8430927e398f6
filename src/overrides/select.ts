import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Selection, selectJobs, type Target } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import { addonNamed, addonsIn, type Layer, readLayers } from '../pack/layers.js';
import { hostOf, loadPack, type Pack } from '../pack/load.js';
import { assertTemplatesFolder, loadPacks } from '../pack/target-packs.js';
import type { TemplateSelection } from './job.js';

export interface LayeredTarget {
  name: string;
  layers: Layer[];
}

interface Needs {
  /** Names that the user gave, which may start with an add-on's. */
  names?: string[];
  /** Whether a templates folder must be named, and whether it must be there already. */
  folder?: 'named' | 'existing';
}

/** The targets that a `templates` command acts on, with each add-on that has overrides. */
export async function selectLayers(
  selection: TemplateSelection,
  { names = [], folder }: Needs = {},
): Promise<LayeredTarget[]> {
  const all = await selectTargets(selection);
  const targets = folder ? all.filter(({ templates }) => templates !== undefined) : all;
  if (targets.length === 0) {
    throw new SdkpressError({
      code: 'no-templates-folder',
      message: 'No templates folder is named.',
      fix: 'Pass --templates DIR, or add "templates: DIR" to the target in the config.',
    });
  }
  return Promise.all(
    targets.map(async (target) => {
      if (folder !== 'named' || existsSync(target.templates ?? '')) assertTemplatesFolder(target);
      return { name: target.name, layers: await readLayers(await packsOf(target, names), target) };
    }),
  );
}

async function packsOf(target: Target, names: string[]): Promise<[Pack, ...Pack[]]> {
  const { baseDir, templates } = target;
  // An add-on's templates can only be judged together with its host's.
  const given = await loadPack(target.pack, baseDir);
  const role = hostOf(given);
  const [host, ...addons] = await loadPacks(
    role ? { baseDir, pack: role, with: [target.pack, ...target.with] } : target,
  );
  const prefixes = names.flatMap((name) => /^([^./]+)\//.exec(name)?.[1] ?? []);
  const named = await Promise.all(prefixes.map((name) => addonNamed(name, host, baseDir)));
  for (const addon of [...named, ...(await addonsIn(templates, host, baseDir))]) {
    if (addon && addons.every(({ name }) => name !== addon.name)) addons.push(addon);
  }
  return [host, ...addons];
}

/** `--templates` alone chooses the config's targets that have that folder, if any does. */
async function selectTargets(selection: TemplateSelection): Promise<Target[]> {
  const { templates, ...rest } = selection;
  const targets = await targetsOf(rest);
  if (templates === undefined) return targets;
  const folder = resolve(selection.cwd ?? '.', templates);
  const owners = targets.filter((target) => target.templates === folder);
  if (owners.length > 0 && selection.target === undefined) return owners;
  return targets.map((target) => ({ ...target, templates: folder }));
}

async function targetsOf(selection: Selection): Promise<Target[]> {
  const jobs = await selectJobs(selection).catch((error: unknown) => {
    if (!(error instanceof SdkpressError) || error.diagnostics[0]?.code !== 'no-input') throw error;
    // No spec is read here, so any will do.
    return selectJobs({ ...selection, input: '-' });
  });
  return jobs.flatMap(({ targets }) => targets);
}
