import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { load } from 'js-yaml';
import picomatch from 'picomatch';
import { projectFolders } from './markers.js';

/** The globs of a workspace's members, if this folder is the top of a pnpm or Yarn project. */
function membersOf(folder: string): unknown {
  const read = (name: string): Record<string, { packages?: unknown } | undefined> => {
    try {
      return Object(load(readFileSync(join(folder, name), 'utf8')));
    } catch {
      return {};
    }
  };
  if (existsSync(join(folder, 'pnpm-workspace.yaml')))
    return read('pnpm-workspace.yaml').packages ?? [];
  const { workspaces, packageManager } = read('package.json');
  if (!packageManager && !existsSync(join(folder, 'yarn.lock'))) return undefined;
  return workspaces?.packages ?? workspaces ?? [];
}

/** Whether a package lies within a project that does not list it as a member. */
export function isOutsideWorkspace(folder: string): boolean {
  for (const above of projectFolders(folder).filter((own) => own !== folder)) {
    const members = membersOf(above);
    if (!Array.isArray(members)) continue;
    const path = relative(above, folder).replaceAll(sep, '/');
    const globs = members
      .map((glob) => String(glob).replace(/^(!?)\.\/|\/$/g, '$1'))
      .filter(Boolean);
    const matches = (glob: string): boolean => picomatch.isMatch(path, glob.replace(/^!/, ''));
    return globs.findLast(matches)?.startsWith('!') ?? true;
  }
  return false;
}
