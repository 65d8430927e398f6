import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Marker } from '../pack/manifest.js';

/** A folder and those above it, the nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function repositoryRoot(folder: string): string | undefined {
  return foldersUp(folder).find((parent) => existsSync(join(parent, '.git')));
}

/** As `foldersUp`, but what lies above a repository is another project's. */
export function projectFolders(folder: string): string[] {
  const all = foldersUp(folder);
  const root = repositoryRoot(folder);
  return root === undefined ? all : all.slice(0, all.indexOf(root) + 1);
}

/** A folder that is missing or closed to us has no entries. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function hasMarker(folder: string, markers: Marker[], names = namesIn(folder)): boolean {
  return markers.some((marker) => {
    const { file, matches } = typeof marker === 'string' ? { file: marker, matches: '' } : marker;
    const parts = file.split('*').map((part) => part.replace(/[^\w]/g, '\\$&'));
    const pattern = new RegExp(`^${parts.join('.*')}$`);
    return names.some((name) => pattern.test(name) && holds(join(folder, name), matches));
  });
}

function holds(path: string, expression: string): boolean {
  if (expression === '') return true;
  const pattern = new RegExp(expression, 'm');
  try {
    return pattern.test(readFileSync(path, 'utf8'));
  } catch {
    return false;
  }
}
