import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../parse/decode.js';

export function readOptionFile(baseDir: string, path: string): string {
  return decodeText(readFileSync(resolve(baseDir, path)));
}

/** The text of a file, or of each file in a folder, by its path as the user would write it. */
export function readOptionFiles(baseDir: string, path: string, suffix = ''): [string, string][] {
  const full = resolve(baseDir, path);
  if (!statSync(full).isDirectory()) return [[path, readOptionFile(baseDir, path)]];
  return readdirSync(full, { withFileTypes: true })
    .filter((entry) => (entry.isDirectory() ? entry.name[0] !== '.' : entry.name.endsWith(suffix)))
    .map(({ name }) => `${path.replace(/[\\/]$/, '')}/${name}`)
    .sort()
    .flatMap((inner) => readOptionFiles(baseDir, inner, suffix));
}

export function isAnyAbove(folder: string, names: string[]): boolean {
  const parent = dirname(folder);
  if (parent === folder) return false;
  return names.some((name) => existsSync(join(parent, name))) || isAnyAbove(parent, names);
}

/** The output's path from the nearest folder that ends in `root`, as a package's name. */
export function dottedPathBelow(output: string, root: string): string | undefined {
  const [, ...parts] = output.replaceAll('\\', '/').split(`/${root}/`);
  return parts.at(-1)?.replaceAll('/', '.');
}
