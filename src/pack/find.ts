import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { suggest } from '../nearest.js';

/** Where sdkpress itself is installed. */
export const packageRoot = dirname(createRequire(import.meta.url).resolve('sdkpress/package.json'));

export const builtInFolder = join(packageRoot, 'template-packs');

export function builtInPacks(): string[] {
  return readdirSync(builtInFolder).filter(isPackIn(builtInFolder)).sort();
}

function isPackIn(folder: string): (name: string) => boolean {
  return (name) => existsSync(resolve(folder, name, 'pack.yaml'));
}

/** The folder of a pack that is built in, at a path, or installed from npm, in that order. */
export function findPack(name: string, baseDir: string): string {
  const isPath = /^\.{1,2}([\\/]|$)/.test(name);
  const installed = createRequire(join(baseDir, 'package.json')).resolve.paths('any') ?? [];
  const folders = isPath ? [baseDir] : [builtInFolder, baseDir, ...installed];
  const home = folders.find((folder) => isPackIn(folder)(name));
  if (home !== undefined) return resolve(home, name);
  throw new SdkpressError({
    code: 'unknown-pack',
    message: `There is no pack "${name}": no built-in one, folder or installed package of that name has a pack.yaml.`,
    fix: isPath ? 'Check the path.' : suggest(name, builtInPacks()),
  });
}
