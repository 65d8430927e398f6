import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import type { Jiti, JitiOptions } from 'jiti';
import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';
import { suggest } from '../nearest.js';
import { builtInFolder, packageRoot } from './find.js';
import type { Language } from './language.js';
import type { Layer } from './layers.js';
import { lineage } from './load.js';
import { shownPath } from './shown-path.js';

const FUNCTIONS = ['prepare', 'imports', 'finish', 'merge', 'forHost', 'specPath'];
const TABLES = ['helpers', 'escapers', 'blocks'];

/** The folders that may hold a layer's language modules, in the order in which those apply. */
export function languageFolders({ pack, folder }: Layer): string[] {
  const inherited = lineage(pack).map((ancestor) => ancestor.folder);
  return [...inherited.reverse(), ...(folder === undefined ? [] : [folder])];
}

export function languageFileIn(folder: string): string | undefined {
  return ['language.js', 'language.mjs', 'language.ts']
    .map((file) => join(folder, file))
    .find((path) => existsSync(path));
}

/** The language module of a pack or of a templates folder. Without one it is empty. */
export async function loadLanguage(folder: string): Promise<Language> {
  const source = languageFileIn(folder);
  if (source === undefined) return {};
  if (dirname(folder) === builtInFolder) {
    const built = join(packageRoot, 'dist/packs', `${basename(folder)}.cjs`);
    return createRequire(import.meta.url)(built).default;
  }
  const refuse = (problem: string, fix?: string): never => {
    const message = `The language module cannot be loaded: ${problem}`;
    const file = shownPath(source);
    throw new SdkpressError({ code: 'invalid-pack', message, fix, file });
  };
  const language = await importUserModule(source).catch((error: Error) => refuse(error.message));
  const shape = 'Write: export default { helpers: { name: (value) => … } }';
  if (!isObject(language)) return refuse('its default export is not an object.', shape);
  for (const [key, part] of Object.entries(language)) {
    const known = [...FUNCTIONS, ...TABLES];
    if (!known.includes(key)) refuse(`"${key}" is not a part of one.`, suggest(key, known));
    if (part === undefined) continue;
    const members = TABLES.includes(key) ? Object.entries(part ?? {}) : [[key, part]];
    const [wrong] = members.find(([, value]) => typeof value !== 'function') ?? [];
    if (wrong !== undefined) refuse(`"${wrong}" is not a function.`, shape);
  }
  return language;
}

async function importUserModule(path: string): Promise<unknown> {
  return (await userModuleLoader()).import(path, { default: true });
}

/** Loads a user's modules, in which `sdkpress/pack` resolves without an install. */
export async function userModuleLoader(options: JitiOptions = {}): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  const alias = {
    'sdkpress/pack': join(packageRoot, 'dist/pack.js'),
    'sdkpress/python': join(packageRoot, 'dist/python.js'),
    'sdkpress/typescript': join(packageRoot, 'dist/typescript.js'),
  };
  return createJiti(import.meta.url, { alias, moduleCache: false, fsCache: false, ...options });
}
