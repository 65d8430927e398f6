import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Finding, SdkpressError } from '../diagnostics.js';
import { VIEW_MODEL_VERSION } from '../model/view-model.js';
import { checkSchema, type Schema } from '../parse/check-schema.js';
import { decodeText } from '../parse/decode.js';
import { readData } from '../parse/read-data.js';
import { findPack } from './find.js';
import type { FileRule, HookRule, OptionRule, PackManifest, ProjectRule } from './manifest.js';
import schema from './manifest.schema.json' with { type: 'json' };
import { loadPrebuilt, prebuilt } from './prebuilt.js';
import { shownPath } from './shown-path.js';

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

/** Every pack has it, and it reaches the files of the pack's add-ons too. */
export const HEADER_OPTION: OptionRule = {
  type: 'string',
  description: 'Text, such as a licence, as a comment at the top of every source file.',
};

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
  loadPrebuilt(folder);
  const manifest = await readChecked(join(folder, 'pack.yaml'), schema, findProblems);
  const parent =
    manifest.extend === undefined
      ? undefined
      : await loadPack(manifest.extend, folder, [...children, folder]);
  return {
    name: manifest.name,
    folder,
    manifest,
    parent,
    options:
      parent || manifest.addonFor
        ? { ...parent?.options, ...manifest.options }
        : { header: HEADER_OPTION, ...manifest.options },
    files: replaceRules(parent?.files ?? [], manifest.files ?? []),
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

/** A rule of `replacements` takes the place of the inherited ones that have its `output`. */
export function replaceRules(inherited: FileRule[], replacements: FileRule[]): FileRule[] {
  const kept = inherited.filter(({ output }) =>
    replacements.every((rule) => rule.output !== output),
  );
  return [...kept, ...replacements];
}

/** The `files` of a templates folder's `files.yaml`. */
export async function readAddedFiles(path: string): Promise<FileRule[]> {
  if (!existsSync(path)) return [];
  const { definitions } = schema;
  const properties = { files: definitions.PackManifest.properties.files };
  const shape = { definitions, type: 'object', properties, additionalProperties: false };
  const { files = [] } = await readChecked<{ files?: FileRule[] }>(path, shape, findMisdeclared);
  return files;
}

async function readChecked<T>(
  path: string,
  shape: Schema,
  check: (value: T) => Finding[],
): Promise<T> {
  const text = decodeText(readFileSync(path));
  const known = prebuilt<T>(text);
  if (known && checkSchema(known, shape).length + check(known).length === 0) return known;
  const { value = {}, locate } = await readData(text, shownPath(path));
  const misshapen = checkSchema(value, shape).map((finding) => ({
    ...finding,
    code: 'invalid-pack',
    message: finding.message.replace(/^The config/, basename(path)),
  }));
  const findings = misshapen.length > 0 ? misshapen : check(value as T);
  if (findings.length > 0) throw new SdkpressError(locate(findings));
  return value as T;
}

function findProblems(manifest: PackManifest): Finding[] {
  const { name, viewModel } = manifest;
  if (viewModel > VIEW_MODEL_VERSION) {
    const message = `The pack "${name}" needs version ${viewModel} of the view-model, and this sdkpress has version ${VIEW_MODEL_VERSION}.`;
    return [{ code: 'pack-too-new', message, fix: 'Upgrade sdkpress.', pointer: '#/viewModel' }];
  }
  return [...findMisdeclared(manifest), ...findBrokenMarkers(manifest)];
}

function findMisdeclared({ files = [] }: { files?: FileRule[] }): Finding[] {
  return files.flatMap((rule, at) => {
    if ((rule.template === undefined) !== (rule.runtime === undefined)) return [];
    const message = 'A file needs either "template" or "runtime".';
    return { code: 'invalid-pack', message, fix: 'Set just one.', pointer: `#/files/${at}` };
  });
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
