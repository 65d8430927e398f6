import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { kebabCase } from '../names/casing.js';
import { writing } from '../overrides/bases.js';
import { builtInPacks, packageRoot } from '../pack/find.js';
import { shownPath } from '../pack/shown-path.js';
import { readFolder } from '../pack/sources.js';

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

/** npm would drop or obey files of the real names within our own package. */
const REAL_NAMES: Record<string, string> = {
  gitignore: '.gitignore',
  'package.json.in': 'package.json',
};

/** Makes a small working pack in a new folder. `name` is that folder, or `@scope/folder`. */
export async function createPack(options: {
  name: string;
  /** Starts from an SDK on the client plan. */
  client?: boolean;
  cwd?: string;
}): Promise<{ name: string; folder: string; files: string[] }> {
  const isScoped = options.name.startsWith('@');
  const folder = resolve(options.cwd ?? '.', isScoped ? basename(options.name) : options.name);
  const name = isScoped ? options.name : basename(folder);
  const refuse = (code: string, message: string, fix: string): never => {
    throw new SdkpressError({ code, message, fix });
  };
  if (!PACKAGE_NAME.test(name)) {
    const fix = `Use small letters, digits and dashes, as in "${kebabCase(name).replace(/[^a-z\d-]/g, '') || 'my-pack'}".`;
    refuse('invalid-pack-name', `"${name}" cannot be the name of an npm package.`, fix);
  }
  if (builtInPacks().includes(name)) {
    refuse('invalid-pack-name', `A built-in pack is named "${name}".`, `Try "my-${name}".`);
  }
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    const message = `${shownPath(folder)} already exists, and is left as it is.`;
    refuse('pack-exists', message, 'Choose another name.');
  }
  const values: Record<string, string> = {
    NAME: name,
    // The pack is tested with this very sdkpress, and never with a download by name.
    TEST: options.client ? 'sdkpress packs test' : 'node --test',
    SDKPRESS: JSON.stringify(relative(folder, packageRoot).replaceAll(sep, '/')).slice(1, -1),
  };
  // Imported here, since the library's entry point loads this module and fs-extra is slow to load.
  const { outputFileSync } = await import('fs-extra/esm');
  const plain = readFolder(join(packageRoot, 'templates/pack'));
  const sources = options.client
    ? [
        ...plain.filter((own) => own.name in REAL_NAMES),
        ...readFolder(join(packageRoot, 'templates/client-pack')),
      ]
    : plain;
  const files = sources.map((source) => {
    const file = REAL_NAMES[source.name] ?? source.name;
    const path = join(folder, file);
    const text = source.text.replace(/%([A-Z]+)%/g, (all, key: string) => values[key] ?? all);
    writing(path, () => outputFileSync(path, text, { flag: 'wx' }));
    return file;
  });
  return { name, folder, files };
}
