import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { swiftErrors, swiftFiles } from '../../support/swift.js';
import type { Generated } from '../worker.js';

export function compile({ folder }: Generated) {
  return swiftErrors(folder, 'sdk', 6);
}

/** Each method starts a call with its operation's id, which siblings share. */
export async function countMethods({ folder }: Generated) {
  const calls = swiftFiles(folder, 'sdk').flatMap(
    (path) =>
      readFileSync(join(folder, path), 'utf8').match(
        /(?<=^ +var _?call = APICall<.*>\()"(?:[^"\\]|\\.)*"/gm,
      ) ?? [],
  );
  return new Set(calls).size;
}
