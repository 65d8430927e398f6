import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { unique } from '../collections.js';
import { foldersUp } from './markers.js';

/** Where a target's hooks work. */
export interface HookFolders {
  output: string;
  /** The config's folder. */
  baseDir: string;
  /** The folders that hold a project's own programs, as its packs name them. */
  bin: string[];
}

/** The project's own program folders, the nearest first. */
export function localPath({ output, baseDir, bin }: HookFolders): string[] {
  return unique([...foldersUp(output), ...foldersUp(baseDir)])
    .flatMap((folder) => bin.map((name) => join(folder, name)))
    .filter((folder) => existsSync(folder));
}

export function searchPath(folders: HookFolders): string[] {
  return [...localPath(folders), ...(process.env.PATH ?? '').split(delimiter).filter(Boolean)];
}

export function findProgram(name: string, cwd: string, path: string[]): string | undefined {
  const isWindows = process.platform === 'win32';
  const endings = isWindows ? [...(process.env.PATHEXT ?? '.EXE;.CMD').split(';'), ''] : [''];
  return (/[\\/]/.test(name) ? [cwd] : path)
    .flatMap((folder) => endings.map((ending) => resolve(folder, name + ending)))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
