import { resolve } from 'node:path';
import { hashOf } from './manifest.js';
import type { OutputFile } from './output-file.js';
import { errorCode, onDisk } from './output-folder.js';
import { assertValidPaths } from './paths.js';
import type { Change, Draft, Plan } from './plan.js';
import { Planner } from './planner.js';

const MAX_LOOKS = 5;

export function byPath(a: Change, b: Change): number {
  return a.path < b.path ? -1 : 1;
}

/** Works out what writing these files would do. It changes nothing. */
export function planOutput(
  dir: string,
  files: OutputFile[],
  { force = false, manifestIndent }: { force?: boolean; manifestIndent?: string } = {},
): Plan {
  assertValidPaths(files.map((file) => file.path));
  const drafts = files.map((file) => {
    const bytes = typeof file.content === 'string' ? Buffer.from(file.content) : file.content;
    return { file, bytes, hash: hashOf(bytes) };
  });
  const plan = onDisk('read', dir, () => planDrafts(resolve(dir), drafts, force));
  plan.work.indent = manifestIndent ?? plan.work.indent;
  return plan;
}

/** Plans again if another run wrote meanwhile, since its files would look like the user's edits. */
export function planDrafts(dir: string, drafts: Draft[], force: boolean): Plan {
  for (let look = 1; ; look++) {
    try {
      const planner = new Planner(dir, drafts, force);
      if (planner.overtaken && look < MAX_LOOKS) continue;
      planner.plan.files.sort(byPath);
      planner.plan.blocked.sort(byPath);
      return planner.plan;
    } catch (error) {
      if (errorCode(error) !== 'ENOENT' || look === MAX_LOOKS) throw error;
    }
  }
}
