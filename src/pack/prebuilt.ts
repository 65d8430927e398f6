import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { builtInFolder, packageRoot } from './find.js';

const parsedByText = new Map<string, unknown>();
const loaded = new Set<string>();

/** Takes in what the build has parsed of a built-in pack: its manifest and its templates. */
export function loadPrebuilt(folder: string): void {
  if (dirname(folder) !== builtInFolder || loaded.has(folder)) return;
  loaded.add(folder);
  const path = join(packageRoot, 'dist/packs', `${basename(folder)}.json`);
  if (!existsSync(path)) return;
  for (const [text, parsed] of JSON.parse(readFileSync(path, 'utf8')))
    parsedByText.set(text, parsed);
}

/** The parsed form of exactly this text, if the build has it. So it can never be out of date. */
export function prebuilt<T>(text: string): T | undefined {
  return parsedByText.get(text) as T | undefined;
}
