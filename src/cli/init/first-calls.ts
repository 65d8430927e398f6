import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { ApiConfig } from '../../config/config.js';
import { selectJobs } from '../../config/select.js';
import { resolveHooks } from '../../hooks/hook.js';
import type { Pack } from '../../pack/load.js';
import { loadPacks } from '../../pack/target-packs.js';
import { preparePacks, renderPack } from '../../render/render.js';
import type { LoadedApi } from '../../run/loaded-api.js';
import { readyPacks } from '../../run/packs.js';
import { assertSeparateOutputs } from '../../write/index.js';

export interface FirstCall {
  name: string;
  code: string;
}

/** Each pack's first call. Getting there proves the config, before anything is written. */
export async function firstCalls(
  config: ApiConfig,
  api: LoadedApi,
  cwd: string,
): Promise<FirstCall[]> {
  const targets = (await selectJobs({ config, cwd })).flatMap((job) => job.targets);
  assertSeparateOutputs(targets.map(({ output }) => output));
  const calls: FirstCall[] = [];
  for (const target of targets) {
    const packs = await loadPacks(target);
    resolveHooks(target, packs);
    const route = relative(cwd, target.output).replaceAll(sep, '/');
    const output = /^\.\.(\/|$)/.test(route) ? route : `./${route}`.replace(/\/$/, '');
    const model = { ...api.first.models.forTarget(target).model, output };
    const [host] = preparePacks(model, await readyPacks(target, packs), []);
    const template = packs[0].project.firstCall;
    if (!host || template === undefined) continue;
    const view = { ...host.view, importPath: importPathOf(packs[0], route, cwd) };
    const [file] = renderPack({ ...host, view, files: [{ template, output: 'first-call' }] });
    if (file?.content.length) calls.push({ name: packs[0].name, code: String(file.content) });
  }
  return calls;
}

function importPathOf({ project: { name } }: Pack, route: string, cwd: string): string | undefined {
  if (!name || !existsSync(join(cwd, name.file))) return undefined;
  const [, found] =
    new RegExp(name.matches, 'm').exec(readFileSync(join(cwd, name.file), 'utf8')) ?? [];
  return found && [found, route].filter(Boolean).join('/');
}
