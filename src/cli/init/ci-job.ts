import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { DEFAULT_PACK } from '../../config/select.js';
import { hookFolders, hookRules } from '../../hooks/hook.js';
import { projectFolders, repositoryRoot } from '../../hooks/markers.js';
import { chooseTool } from '../../hooks/tools.js';
import { kebabCase } from '../../names/casing.js';
import { loadPack } from '../../pack/load.js';
import type { CiSetup } from '../../pack/manifest.js';
import { type CiService, packsOf, type TargetChoice } from './choices.js';
import { dependenciesOf } from './offers.js';
import { stamp } from './stamp.js';

const GITLAB_FILE = '.gitlab-ci.yml';

export interface CiJob {
  path: string;
  text: string;
  /** What is left for the user to do. */
  advice: string[];
}

export function serviceInUse(cwd: string): CiService {
  const root = repositoryRoot(cwd) ?? cwd;
  if (existsSync(join(root, GITLAB_FILE))) return 'gitlab';
  return existsSync(join(root, '.github/workflows')) ? 'github' : 'none';
}

export async function ciJob(
  service: 'github' | 'gitlab',
  targets: TargetChoice[],
  cwd: string,
): Promise<CiJob> {
  const root = repositoryRoot(cwd) ?? cwd;
  const folder = relative(root, cwd).replaceAll(sep, '/');
  // Each project of a repository has a job of its own.
  const name = ['sdkpress', kebabCase(folder)].filter(Boolean).join('-');
  const setups = await setupsOf(targets, cwd);
  const text = stamp(`${service}.yml`, {
    name,
    folder,
    enterFolder: `cd './${folder.replaceAll("'", "'\\''")}'`,
    script: setups.flatMap(({ script }) => script),
    steps: setups.flatMap(({ script, github }) => github ?? script.map((run) => ({ run }))),
  });
  const isPinned = projectFolders(cwd).some((folder) =>
    dependenciesOf(folder).includes('sdkpress'),
  );
  const advice = isPinned
    ? []
    : [
        "The CI job runs the project's own sdkpress: add it to devDependencies, and commit the lock file.",
      ];
  if (service === 'github')
    return { path: join(root, `.github/workflows/${name}.yml`), text, advice };
  if (!existsSync(join(root, GITLAB_FILE))) return { path: join(root, GITLAB_FILE), text, advice };
  const path = `.gitlab/${name}.yml`;
  advice.push(`Add this under "include" in ${GITLAB_FILE}: - local: ${path}`);
  return { path: join(root, path), text, advice };
}

/** Installs sdkpress, as the default pack would install any npm package, and then each formatter. */
async function setupsOf(targets: TargetChoice[], cwd: string): Promise<CiSetup[]> {
  const node = await loadPack(DEFAULT_PACK, cwd);
  const installer = chooseTool(node.hooks.install?.tools ?? [], hookFolders([node], cwd, cwd));
  const formatters = targets.flatMap((target) => {
    const packs = packsOf(target);
    const folders = hookFolders(packs, resolve(cwd, target.output), cwd);
    return Object.entries(hookRules(packs))
      .filter(([name, { formats }]) => formats && target.hooks.includes(name))
      .map(([, { tools }]) => chooseTool(tools, folders));
  });
  const setups = [installer, ...formatters].flatMap((chosen) => chosen?.tool.ci ?? []);
  return [...new Map(setups.map((setup) => [JSON.stringify(setup), setup])).values()];
}
