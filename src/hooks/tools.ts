import { join } from 'node:path';
import { unique } from '../collections.js';
import type { ToolRule } from '../pack/manifest.js';
import { hasMarker, namesIn, projectFolders } from './markers.js';
import { findProgram, type HookFolders, searchPath } from './programs.js';

export interface ChosenTool {
  tool: ToolRule;
  cwd: string;
  /** Whether the project has one of the tool's marker files. False for a fallback. */
  isMarked: boolean;
  isInstalled: boolean;
}

/** Files in `unseen` count as no marker. */
export function chooseTool(
  tools: ToolRule[],
  hookFolders: HookFolders,
  unseen = new Set<string>(),
): ChosenTool | undefined {
  const folders = unique([
    ...projectFolders(hookFolders.output),
    ...projectFolders(hookFolders.baseDir),
  ]).map((folder) => ({
    folder,
    names: namesIn(folder).filter((name) => !unseen.has(join(folder, name))),
  }));
  const path = searchPath(hookFolders);
  const place = (tool: ToolRule, isMarked: boolean): ChosenTool => {
    const [home] = (tool.runIn ?? []).flatMap((marker) =>
      folders.filter(({ folder, names }) => hasMarker(folder, [marker], names)),
    );
    const cwd = home?.folder ?? hookFolders.output;
    const isInstalled = tool.commands.every(([program = '']) => findProgram(program, cwd, path));
    return { tool, cwd, isMarked, isInstalled };
  };

  for (const { folder, names } of folders) {
    const marked = tools.find(({ markers = [] }) => hasMarker(folder, markers, names));
    if (marked) return place(marked, true);
  }
  const fallbacks = tools
    .filter(({ fallback, markers }) => fallback ?? markers === undefined)
    .map((tool) => place(tool, false));
  return fallbacks.find(({ isInstalled }) => isInstalled) ?? fallbacks[0];
}
