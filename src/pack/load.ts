import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkSchema } from '../config/check-schema.js';
import { readData } from '../config/read.js';
import { type Finding, SdkpressError } from '../diagnostics.js';
import { VIEW_MODEL_VERSION } from '../model/view-model.js';
import { decodeText } from '../text/decode.js';
import { displayPath } from '../text/display-path.js';
import { builtInFolder, findPack, packageRoot } from './find.js';
import type { Language } from './language.js';
import type { FileRule, HookRule, OptionRule, PackManifest, ProjectRule } from './manifest.js';
import schema from './manifest.schema.json' with { type: 'json' };

export interface Pack {
  name: string;
  folder: string;
  manifest: PackManifest;
  /** The pack that it extends. */
  parent?: Pack;
  /** Its own and those that it inherits. */
  options: Record<string, OptionRule>;
  files: FileRule[];
  hooks: Record<string, HookRule>;
  project: ProjectRule;
}

export async function loadPack(
  name: string,
  baseDir: string,
  children: string[] = [],
): Promise<Pack> {
  const folder = findPack(name, baseDir);
  if (children.includes(folder)) {
    const message = `The pack "${name}" extends itself.`;
    throw new SdkpressError({ code: 'invalid-pack', message, fix: 'Remove one "extend".' });
  }
  const manifest = await readManifest(join(folder, 'pack.yaml'));
  const parent =
    manifest.extend === undefined
      ? undefined
      : await loadPack(manifest.extend, folder, [...children, folder]);
  const own = manifest.files ?? [];
  const inherited = parent?.files.filter(({ output }) =>
    own.every((rule) => rule.output !== output),
  );
  return {
    name: manifest.name,
    folder,
    manifest,
    parent,
    options: { ...parent?.options, ...manifest.options },
    files: [...(inherited ?? []), ...own],
    hooks: { ...parent?.hooks, ...manifest.hooks },
    project: { ...parent?.project, ...manifest.project },
  };
}

/** A pack and those that it extends, itself first. */
export function lineage(pack: Pack): Pack[] {
  return pack.parent ? [pack, ...lineage(pack.parent)] : [pack];
}

/** The pack that an add-on is for. */
export function hostOf(pack: Pack): string | undefined {
  return lineage(pack).find(({ manifest }) => manifest.addonFor)?.manifest.addonFor;
}

export function isAddonFor(host: Pack, addon: Pack): boolean {
  return lineage(host).some(({ name }) => name === hostOf(addon));
}

async function readManifest(path: string): Promise<PackManifest> {
  const text = decodeText(readFileSync(path));
  const { value, locate } = await readData(text, displayPath(path, process.cwd()));
  const misshapen = checkSchema(value, schema).map((own) => ({ ...own, code: 'invalid-pack' }));
  const findings = misshapen.length > 0 ? misshapen : findProblems(value as PackManifest);
  if (findings.length > 0) throw new SdkpressError(locate(findings));
  return value as PackManifest;
}

function findProblems(manifest: PackManifest): Finding[] {
  const { name, viewModel, files = [] } = manifest;
  if (viewModel > VIEW_MODEL_VERSION) {
    const message = `The pack "${name}" needs version ${viewModel} of the view-model, and this sdkpress has version ${VIEW_MODEL_VERSION}.`;
    return [{ code: 'pack-too-new', message, fix: 'Upgrade sdkpress.', pointer: '#/viewModel' }];
  }
  const misdeclared = files.flatMap((rule, at) => {
    if ((rule.template === undefined) !== (rule.runtime === undefined)) return [];
    const message = 'A file needs either "template" or "runtime".';
    return { code: 'invalid-pack', message, fix: 'Set just one.', pointer: `#/files/${at}` };
  });
  return [...misdeclared, ...findBrokenMarkers(manifest)];
}

function findBrokenMarkers({ hooks = {}, project }: PackManifest): Finding[] {
  const tools = Object.values(hooks).flatMap((hook) => hook.tools);
  const lists = [project?.markers, ...tools.flatMap(({ markers, runIn }) => [markers, runIn])];
  return lists.flat().flatMap((marker) => {
    try {
      if (typeof marker === 'object') RegExp(marker.matches);
      return [];
    } catch (error) {
      const message = `A marker's "matches" cannot be read: ${(error as Error).message}`;
      return { code: 'invalid-pack', message, fix: 'Write it as a JavaScript regular expression.' };
    }
  });
}

/** A pack's own language module, if it has one. */
export async function loadLanguage({ name, folder }: Pack): Promise<Language> {
  const source = ['language.js', 'language.mjs', 'language.ts']
    .map((file) => join(folder, file))
    .find((path) => existsSync(path));
  if (source === undefined) return {};
  if (dirname(folder) === builtInFolder) {
    const built = join(packageRoot, 'dist/packs', `${basename(folder)}.js`);
    return (await import(pathToFileURL(built).href)).default;
  }
  try {
    return await importUserModule<Language>(source);
  } catch (error) {
    throw new SdkpressError({
      code: 'invalid-pack',
      message: `The language module of the pack "${name}" cannot be loaded: ${(error as Error).message}`,
      file: displayPath(source, process.cwd()),
    });
  }
}

/** The default export of a user's module, in which `sdkpress/pack` resolves without an install. */
export async function importUserModule<T>(path: string): Promise<T> {
  const { createJiti } = await import('jiti');
  const alias = { 'sdkpress/pack': join(packageRoot, 'dist/pack.js') };
  const jiti = createJiti(import.meta.url, { alias, moduleCache: false, fsCache: false });
  return jiti.import<T>(path, { default: true });
}
