import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { isAddonFor, loadPack, type Pack, readAddedFiles, replaceRules } from './load.js';
import type { FileRule } from './manifest.js';
import {
  type PackSource,
  packSources,
  readFolder,
  type Source,
  type Sources,
  stack,
} from './sources.js';

/** A target's pack, or one of its add-ons, with the user's files for it on top. */
export interface Layer {
  pack: Pack;
  /** For an add-on: the layer that it renders into. */
  host?: Layer;
  /** What the user writes before the names of its files: nothing, or an add-on's `zod/`. */
  prefix: string;
  /** Where the user's files for it go. It need not exist. */
  folder?: string;
  overrides: Source[];
  /** The rules of the user's `files.yaml`. */
  addedFiles: FileRule[];
  /** The pack's rules and the user's. */
  files: FileRule[];
  sources: Sources;
  /** The overrides of its add-ons, which may call its partials. */
  borrowers: Source[];
}

export const FILES_YAML = 'files.yaml';

export async function readLayers(
  [pack, ...addons]: [Pack, ...Pack[]],
  { templates, baseDir }: { templates?: string; baseDir: string },
): Promise<[Layer, ...Layer[]]> {
  // Another target may share the folder, and have more add-ons.
  const subfolders = [...addons, ...(await addonsIn(templates, pack, baseDir))];
  const host = await readLayer(pack, templates, undefined, subfolders);
  const others = addons.map((addon) =>
    readLayer(addon, templates && join(templates, addon.name), host),
  );
  const layers = await Promise.all(others);
  host.borrowers = layers.flatMap(({ overrides }) => overrides);
  return [host, ...layers];
}

async function readLayer(
  pack: Pack,
  folder: string | undefined,
  host: Layer | undefined,
  subfolders: Pack[] = [],
): Promise<Layer> {
  const skipped = [FILES_YAML, ...subfolders.map(({ name }) => name)];
  const overrides = folder === undefined ? [] : readFolder(folder, '', skipped);
  const addedFiles = folder === undefined ? [] : await readAddedFiles(join(folder, FILES_YAML));
  const lent = [...(host?.sources.values() ?? [])]
    .flat()
    .filter(({ name }) => name.startsWith('partials/'));
  const declared = replaceRules(pack.files, addedFiles);
  const sources = stack([...overrides, ...packSources(pack), ...lent]);
  const extras = overrides.filter(({ name }) => sources.get(name)?.length === 1);
  const files = [...declared, ...extras.flatMap(({ name }) => ruleForExtra(name, declared))];
  const prefix = host ? `${pack.name}/` : '';
  return { pack, host, prefix, folder, overrides, addedFiles, files, sources, borrowers: [] };
}

/** The add-ons for `host` that have a subfolder among the user's templates. */
export async function addonsIn(
  folder: string | undefined,
  host: Pack,
  baseDir: string,
): Promise<Pack[]> {
  if (folder === undefined || !existsSync(folder)) return [];
  const names = readdirSync(folder).filter((name) => !name.includes('.'));
  const packs = await Promise.all(names.map((name) => addonNamed(name, host, baseDir)));
  return packs.flatMap((pack) => pack ?? []);
}

export async function addonNamed(
  name: string,
  host: Pack,
  baseDir: string,
): Promise<Pack | undefined> {
  try {
    const pack = await loadPack(name, baseDir);
    return pack.name === name && isAddonFor(host, pack) ? pack : undefined;
  } catch (error) {
    if (error instanceof SdkpressError) return undefined;
    throw error;
  }
}

/** The pack's own version of a file. */
export function upstreamOf({ sources }: Layer, name: string): PackSource | undefined {
  return sources.get(name)?.find((source): source is PackSource => source.pack !== undefined);
}

export function copies({ runtime }: FileRule, name: string): boolean {
  if (runtime === undefined) return false;
  const copied = `runtime/${runtime === './' ? '' : runtime}`;
  return copied.endsWith('/') ? name.startsWith(copied) : name === copied;
}

/** The rule for a runtime file that the user added: it goes where the pack's runtime files go. */
function ruleForExtra(name: string, rules: FileRule[]): FileRule[] {
  if (!name.startsWith('runtime/') || rules.some((rule) => copies(rule, name))) return [];
  const model = rules.find(({ runtime, output }) => runtime && output.endsWith(runtime));
  if (!model?.runtime) return [];
  const runtime = name.slice('runtime/'.length);
  const output = model.output.slice(0, -model.runtime.length) + runtime;
  return [{ runtime, output, when: model.when, each: model.each }];
}
