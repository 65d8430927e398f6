import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../collections.js';
import { decodeText } from '../parse/decode.js';
import { builtInFolder } from './find.js';
import { lineage, type Pack } from './load.js';

/** One version of a template, partial or runtime file. */
export interface Source {
  /** Its relative name: `client.ts.hbs`, `partials/method.hbs` or `runtime/retry.ts`. */
  name: string;
  path: string;
  text: string;
  /** The name of the pack that it is from. Absent for a file of the user's folder. */
  pack?: string;
  /** Whether it ships with sdkpress. A pack's name cannot tell, since anyone may reuse one. */
  isBuiltIn?: boolean;
}

export type PackSource = Source & { pack: string };

/** Each name's versions. The first is in force, and shadows the rest. */
export type Sources = Map<string, Source[]>;

const SKIPPED = /^(\.|__pycache__$|node_modules$)|~$/;

/** Of several with one name, the earlier shadows the later. */
export function stack(sources: Source[]): Sources {
  return groupBy(sources, ({ name }) => name);
}

/** The files of a pack, and then those of the packs that it extends. */
export function packSources(pack: Pack): Source[] {
  return lineage(pack).flatMap(({ folder, name }) =>
    [
      ...readFolder(join(folder, 'templates')),
      ...readFolder(join(folder, 'runtime'), 'runtime/'),
    ].map((source) => ({ ...source, pack: name, isBuiltIn: dirname(folder) === builtInFolder })),
  );
}

export function readFolder(folder: string, prefix = '', skipped: string[] = []): Source[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((entry) => !SKIPPED.test(entry) && !skipped.includes(prefix + entry))
    .sort()
    .flatMap((entry) => {
      const [name, path] = [prefix + entry, join(folder, entry)];
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return readFolder(path, `${name}/`, skipped);
      return stats?.isFile() ? { name, path, text: decodeText(readFileSync(path)) } : [];
    });
}

export function isTemplate(name: string): boolean {
  return name.endsWith('.hbs') && !name.startsWith('runtime/');
}
