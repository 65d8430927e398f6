import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { append } from '../collections.js';
import { decodeText } from '../text/decode.js';
import { lineage, type Pack } from './load.js';

/** One version of a template, partial or runtime file. */
export interface Source {
  /** Its relative name: `client.ts.hbs`, `partials/method.hbs` or `runtime/retry.ts`. */
  name: string;
  path: string;
  text: string;
}

/** Each name's versions. The first is in force, and shadows the rest. */
export type Sources = Map<string, Source[]>;

/** The files of a pack and its parents, behind those of the user's own folder. */
export function readSources(pack: Pack, overrides?: string): Sources {
  const sources: Sources = new Map();
  const folders = lineage(pack).flatMap(({ folder }) => [
    { folder: join(folder, 'templates'), prefix: '' },
    { folder: join(folder, 'runtime'), prefix: 'runtime/' },
  ]);
  if (overrides !== undefined) folders.unshift({ folder: overrides, prefix: '' });
  for (const { folder, prefix } of folders) {
    for (const source of readFolder(folder, prefix)) append(sources, source.name, source);
  }
  return sources;
}

function readFolder(folder: string, prefix: string): Source[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => ({ name: prefix + name.replaceAll(sep, '/'), path: join(folder, name) }))
    .filter(({ name, path }) => !/(^|\/)(\.|__pycache__\/)/.test(name) && statSync(path).isFile())
    .map((source) => ({ ...source, text: decodeText(readFileSync(source.path)) }));
}
