import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DEFAULT_OUTPUT } from '../../config/select.js';
import { hookFolders, hookRules } from '../../hooks/hook.js';
import { hasMarker, namesIn } from '../../hooks/markers.js';
import { findProgram, type HookFolders, localPath } from '../../hooks/programs.js';
import { type ChosenTool, chooseTool } from '../../hooks/tools.js';
import type { Pack } from '../../pack/load.js';
import type { Choice } from './asker.js';
import type { TargetChoice } from './choices.js';

export function isUsed({ project }: Pack, cwd: string): boolean {
  return hasMarker(cwd, project.markers ?? []);
}

/** A package of its own has no place among the project's sources. */
export function defaultOutput(
  { project }: Pack,
  options: TargetChoice['options'],
  cwd: string,
): string {
  const { outputs = [] } = project;
  const fits = (folder: string): boolean => existsSync(dirname(resolve(cwd, folder)));
  const amongSources =
    String(options.package) === 'true'
      ? undefined
      : outputs.map((own) => descended(own, cwd)).find(fits);
  return amongSources ?? outputs.at(-1) ?? DEFAULT_OUTPUT;
}

/** Replaces a `*` with the folders that each hold nothing but the next, such as `com/acme/shop`. */
function descended(output: string, cwd: string): string {
  const [start = '', end] = output.split('/*/');
  if (end === undefined) return output;
  const names = namesIn(resolve(cwd, start)).filter((name) => !name.startsWith('.'));
  const [only = '.'] = names;
  const goesOn = names.length === 1 && !only.includes('.') && only !== end;
  return goesOn ? descended(`${start}/${only}/*/${end}`, cwd) : `${start}/${end}`;
}

/** An SDK among the project's sources is compiled with its settings, and a package with its own. */
export function projectOptions(
  { project }: Pack,
  options: TargetChoice['options'],
  cwd: string,
): TargetChoice['options'] {
  if (String(options.package) === 'true') return {};
  return project.options?.find(({ markers }) => hasMarker(cwd, markers))?.set ?? {};
}

export function hookChoices(packs: Pack[], output: string, cwd: string): Choice<string>[] {
  const folders = hookFolders(packs, resolve(cwd, output), cwd);
  return Object.entries(hookRules(packs)).map(([name, { description, tools, formats }]) => {
    const chosen = chooseTool(tools, folders);
    const state = chosen?.isInstalled ? chosen.tool.name : 'not installed';
    const checked = formats !== undefined && chosen !== undefined && isProjects(chosen, folders);
    return { name: `${name}: ${description} (${state})`, short: name, value: name, checked };
  });
}

/** Whether colleagues and CI can be expected to have a tool too, and not just this machine. */
function isProjects(
  { tool, cwd, isMarked, isInstalled }: ChosenTool,
  folders: HookFolders,
): boolean {
  const isLocal = findProgram(tool.commands[0]?.[0] ?? '', cwd, localPath(folders)) !== undefined;
  return isInstalled && (isMarked || isLocal || tool.markers === undefined);
}
