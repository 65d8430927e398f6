import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fs from 'fs-extra';
import { unique } from '../../collections.js';
import { builtInPacks } from '../../pack/find.js';
import { loadPack } from '../../pack/load.js';
import type { Offer } from './choices.js';

export function offersOf(references: string[], cwd: string): Promise<Offer[]> {
  return Promise.all(
    unique(references).map(async (reference) => ({
      reference,
      pack: await loadPack(reference, cwd),
    })),
  );
}

/** The built-in packs, and those among the project's dependencies. */
export function availablePacks(cwd: string): Promise<Offer[]> {
  const isPack = (name: string): boolean =>
    existsSync(join(cwd, 'node_modules', name, 'pack.yaml'));
  return offersOf([...builtInPacks(), ...Object.keys(dependenciesOf(cwd)).filter(isPack)], cwd);
}

/** The project's npm dependencies. sdkpress and its packs are such, whatever the project's language. */
export function dependenciesOf(folder: string): Record<string, string | undefined> {
  try {
    const manifest = fs.readJsonSync(join(folder, 'package.json'));
    return { ...manifest.dependencies, ...manifest.devDependencies };
  } catch {
    return {};
  }
}
