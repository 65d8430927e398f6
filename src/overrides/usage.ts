import { posix } from 'node:path';
import { nearest } from '../nearest.js';
import { copies, type Layer, upstreamOf } from '../pack/layers.js';
import { isTemplate, type Source } from '../pack/sources.js';
import { partialsCalledIn } from '../render/partials.js';

const SCRIPT = /\.([cm]?[jt]s|json)$/;
const LANGUAGE = /^(language\.(ts|m?js)$|language\/|view\.schema\.json$)/;
const HOUSEKEEPING = /^(README|LICENSE|package|package-lock|tsconfig)(\.md|\.json)?$/;

/** Whether a file is the folder's language module, a part of that, or its own housekeeping. */
export function isSupport({ name, text }: Source, { overrides }: Layer): boolean {
  // With a tag in it, it is more likely a template that lacks its ending.
  if (HOUSEKEEPING.test(name)) return !text.includes('{{');
  if (LANGUAGE.test(name)) return true;
  const isModule = (file: string): boolean => SCRIPT.test(file) && !file.startsWith('runtime/');
  const imports = (other: Source): boolean =>
    isModule(other.name) && other.name !== name && other.text.includes(`/${stemOf(name)}`);
  return isModule(name) && overrides.some(imports);
}

/** Whether a file that shadows nothing has an effect that looks meant. */
export function isUsed({ name }: Source, layer: Layer): boolean {
  const { files, sources, addedFiles, overrides } = layer;
  if (name.startsWith('runtime/')) {
    if (!files.some((rule) => copies(rule, name))) return false;
    const isNamed = overrides.some(
      (other) => other.name !== name && other.text.includes(stemOf(name)),
    );
    return isNamed || addedFiles.some((rule) => copies(rule, name)) || !misspelt(name, layer);
  }
  if (files.some(({ template }) => template === name)) return true;
  const partial = /^partials\/(.+)\.hbs$/.exec(name)?.[1];
  if (partial === undefined) return false;
  const callers = [...[...sources.values()].flat(), ...layer.borrowers];
  const calls = callers
    .filter((other) => other.name !== name && isTemplate(other.name))
    .flatMap(({ text }) => partialsCalledIn(text));
  return partial === 'imports' || calls.includes(partial) || calls.includes('(');
}

/** The pack's runtime file that a further one was probably meant to replace. */
function misspelt(name: string, layer: Layer): string | undefined {
  const stem = stemOf(name).toLowerCase();
  const alike = packNames(layer).filter(
    (file) => file.startsWith('runtime/') && stemOf(file).startsWith(stem.slice(0, 3)),
  );
  return byStem(name, alike);
}

/** The pack's name for what the user's file was probably meant to be. */
export function nearestName(name: string, layer: Layer): string | undefined {
  const names = packNames(layer);
  const isRuntime = (file: string): boolean => file.startsWith('runtime/');
  if (isRuntime(name)) return misspelt(name, layer) ?? byStem(name, names.filter(isRuntime));
  const templates = names.filter(isTemplate);
  const pool = isTemplate(name) && byStem(name, templates) ? templates : names;
  return byStem(name, pool) ?? nearest(name, names);
}

/** Folders and endings only choose among names whose stems are equally near. */
function byStem(name: string, names: string[]): string | undefined {
  const stem = nearest(stemOf(name), names.map(stemOf));
  const matches = names.filter((file) => stemOf(file) === stem);
  return nearest(name, matches) ?? matches[0];
}

/** The names that the pack has a version of. */
export function packNames(layer: Layer): string[] {
  return [...layer.sources.keys()].filter((name) => upstreamOf(layer, name));
}

export function stemOf(name: string): string {
  return posix.basename(name).replace(/(?<=.)\..*/, '');
}
