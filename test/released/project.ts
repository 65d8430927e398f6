import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root, workFolder } from '../support/paths.js';

/** What a user wrote for the release: a spec, a config, a pack, overrides and calling programs. */
const written = join(root, 'test/released/project');

/** What the release itself wrote on that user's disk. */
export const diskFolder = join(root, 'test/released/disk');

/** The targets whose output is kept there. The others' would be large, and show no more. */
export const KEPT_TARGETS = ['proto', 'reference'];

/** A copy of the project in the work folder of this name, with no output yet. */
export function copyProject(name: string) {
  const folder = workFolder(`released-${name}`);
  cpSync(written, folder, { recursive: true });
  return folder;
}

/** What a built copy of sdkpress prints. It throws if the command fails. */
export async function run(checkout: string, cwd: string, args: string[]) {
  const program = join(checkout, 'bin/sdkpress.js');
  return (await execa(process.execPath, [program, ...args], { cwd })).stdout;
}
