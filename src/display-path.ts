import { isAbsolute, relative, resolve, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A path as the user would type it in the working folder: as they did, where that still holds. */
export function displayPath(typed: string, baseDir: string): string {
  const path = resolve(baseDir, typed);
  if (resolve(typed) === path) return typed;
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) : path;
}
