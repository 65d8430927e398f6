import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** For `describe.skipIf`: whether a system toolchain is missing, which under CI is a failure. */
export function lacks(toolchain: string, found: unknown) {
  if (found) return false;
  if (process.env.CI === 'true') throw new Error(`${toolchain} is missing, and CI=true needs it.`);
  process.stderr.write(`Skipping the tests that need ${toolchain}: it is not installed.\n`);
  return true;
}
