import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { DEFAULT_PACK } from '../../config/select.js';
import { hookFolders, hookRules } from '../../hooks/hook.js';
import { projectFolders, repositoryRoot } from '../../hooks/markers.js';
import { findProgram, type HookFolders, searchPath } from '../../hooks/programs.js';
import { chooseTool } from '../../hooks/tools.js';
import { kebabCase } from '../../names/casing.js';
import { builtInFolder } from '../../pack/find.js';
import { loadPack } from '../../pack/load.js';
import type { CiSetup } from '../../pack/manifest.js';
import { parseText } from '../../parse/parse.js';
import { objectOrEmpty } from '../../parse/tree.js';
import { type CiService, packsOf, type TargetChoice } from './choices.js';
import { type CiSource, ciSource, quoted } from './ci-source.js';
import { stamp } from './stamp.js';

const GITLAB_FILE = '.gitlab-ci.yml';

export interface CiJob {
  path: string;
  text: string;
  /** What is left for the user to do. */
  advice: string[];
  /** Where sdkpress is to be packed for it. */
  tarball?: string;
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
  given?: string,
): Promise<CiJob> {
  const root = repositoryRoot(cwd) ?? cwd;
  const folder = relative(root, cwd).replaceAll(sep, '/');
  // Each project of a repository has a job of its own.
  const name = ['sdkpress', kebabCase(folder)].filter(Boolean).join('-');
  const source = ciSource(cwd, given);
  const setups: CiSetup[] = [...(await setupsOf(targets, cwd, source)), { script: source.check }];
  const text = stamp(`${service}.yml`, {
    name,
    folder,
    enterFolder: `cd ${quoted(`./${folder}`)}`,
    isWheel: source.file?.endsWith('.whl'),
    stage: service === 'gitlab' ? await gitlabStage(join(root, GITLAB_FILE)) : undefined,
    script: setups.flatMap(({ script }) => script),
    steps: setups.flatMap(({ script, github }) => github ?? script.map((run) => ({ run }))),
  });
  const advice = source.file
    ? [`The CI job installs sdkpress from ${source.file}, so commit that too.`]
    : [];
  const job = { text, advice, tarball: source.missing };
  if (service === 'github') return { ...job, path: join(root, `.github/workflows/${name}.yml`) };
  if (!existsSync(join(root, GITLAB_FILE))) return { ...job, path: join(root, GITLAB_FILE) };
  const path = `.gitlab/${name}.yml`;
  advice.push(`Add this under "include" in ${GITLAB_FILE}: - local: ${path}`);
  return { ...job, path: join(root, path) };
}

/** A job is in the stage `test` unless it says, and a pipeline that lacks that stage is invalid. */
async function gitlabStage(path: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  const parsed = await parseText(readFileSync(path, 'utf8'), path).catch(() => undefined);
  const { stages, include } = objectOrEmpty(parsed?.documents.at(-1));
  if (Array.isArray(stages))
    return stages.flat().includes('test') ? undefined : String(stages.flat()[0] ?? '.pre');
  // Where the stages cannot be seen from here, this one is sure to exist.
  return include || !parsed ? '.pre' : undefined;
}

/** Installs the project's npm packages if sdkpress or a formatter is one, and then each formatter. */
async function setupsOf(
  targets: TargetChoice[],
  cwd: string,
  source: CiSource,
): Promise<CiSetup[]> {
  const formatters = targets.flatMap((target) => {
    const packs = packsOf(target);
    const folders = hookFolders(packs, resolve(cwd, target.output), cwd);
    return Object.entries(hookRules(packs))
      .filter(([name, { formats }]) => formats && target.hooks.includes(name))
      .map(([, { tools }]) => ({ ci: chooseTool(tools, folders)?.tool.ci, folders }));
  });
  const node = await loadPack(DEFAULT_PACK, cwd);
  const hasManifest = projectFolders(cwd).some((folder) =>
    existsSync(join(folder, 'package.json')),
  );
  const hasOwnPacks = targets.some((target) =>
    packsOf(target).some(
      ({ folder }) => folder.includes('node_modules') && !folder.startsWith(builtInFolder),
    ),
  );
  const needsPackages = source.isDependency || hasOwnPacks || formatters.some(({ ci }) => !ci);
  const installer = chooseTool(node.hooks.install?.tools ?? [], hookFolders([node], cwd, cwd));
  const setups = [
    hasManifest && needsPackages ? installer?.tool.ci : undefined,
    ...formatters.map(({ ci, folders }) => ci && pinned(ci, folders)),
  ].filter((setup) => setup !== undefined);
  return [...new Map(setups.map((setup) => [JSON.stringify(setup), setup])).values()];
}

/** `check` formats too, so CI needs the version of a formatter that the project has. */
function pinned({ version, ...setup }: CiSetup, folders: HookFolders): CiSetup {
  if (!version) return setup;
  const [program = '', ...args] = version.command;
  const found = findProgram(program, folders.baseDir, searchPath(folders));
  const { stdout = '' } = found
    ? spawnSync(found, args, { encoding: 'utf8', timeout: 30_000 })
    : {};
  const number = /\d+(\.\d+)+/.exec(stdout)?.[0] ?? version.fallback;
  return JSON.parse(JSON.stringify(setup).replaceAll('{version}', number));
}
