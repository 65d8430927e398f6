import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renamePatiently } from '../rename.js';
import { Lock } from './lock.js';
import { addHashes, formatManifest, hashOf, type Manifest, parseManifest } from './manifest.js';
import { OutputFolder, onDisk } from './output-folder.js';
import { MANIFEST } from './paths.js';
import type { Plan } from './plan.js';

/**
 * Lets the files that a hook has rewritten since a plan was carried out count as unedited, so that
 * the next run can replace them. Returns their paths.
 */
export function acceptRewrites({ dir, work }: Plan): string[] {
  return onDisk('write', dir, () => {
    const folder = new OutputFolder(dir);
    const readManifest = (): Manifest =>
      parseManifest(folder.read(MANIFEST) ?? '', join(dir, MANIFEST)).owned;
    const known = readManifest();
    const rewritten: Manifest = new Map();
    for (const [path, written] of work.final) {
      const text = folder.read(path);
      const hash = text === undefined ? undefined : hashOf(text);
      if (hash && ![...written, ...(known.get(path) ?? [])].includes(hash)) {
        rewritten.set(path, [...written, hash]);
      }
    }
    if (rewritten.size === 0) return [];

    const lock = new Lock(dir);
    try {
      lock.acquire();
      const owned = readManifest();
      for (const [path, hashes] of rewritten) addHashes(owned, path, hashes);
      writeFileSync(lock.scratch, formatManifest(owned, work.indent), { flag: 'wx' });
      renamePatiently(lock.scratch, join(dir, MANIFEST));
    } finally {
      lock.release();
    }
    return [...rewritten.keys()].sort();
  });
}
