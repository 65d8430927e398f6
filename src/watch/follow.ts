import { resolve } from 'node:path';
import { watch } from 'chokidar';
import { namesIn } from '../hooks/markers.js';
import { type Inputs, isFile } from './inputs.js';
import { Interests } from './interests.js';

export interface Following {
  /** Inputs that were changed after this time count as changed at once. */
  since: number;
  cwd: string;
  onChange(): void;
  onError(error: Error): void;
}

/** Resolves once the watch is in place, with the function that ends it. */
export async function follow(
  inputs: Inputs,
  { since, cwd, onChange, onError }: Following,
): Promise<() => Promise<void>> {
  const interests = new Interests(inputs);
  const watcher = watch(interests.roots(cwd), {
    ignorePermissionErrors: true,
    ignored(given, stats) {
      const path = resolve(given);
      return !interests.isInput(path) && (stats?.isFile() || !interests.mayHoldInput(path));
    },
  });
  let isReady = false;
  watcher.on('error', (error) => onError(error as Error));
  watcher.on('all', (event, path, stats) => {
    if (event.endsWith('Dir') || !interests.isInput(resolve(path))) return;
    const changed = stats?.ctimeMs ?? since;
    if (isReady || (changed >= since && changed <= Date.now() + 1)) onChange();
  });
  await new Promise<void>((done) => watcher.once('ready', done));
  isReady = true;
  return () => watcher.close();
}

/** The inputs that exist now, for a watcher that takes only a list of files. */
export function inputFiles(inputs: Inputs, cwd: string): string[] {
  const interests = new Interests(inputs);
  const below = (path: string): string[] => {
    if (isFile(path)) return interests.isInput(path) ? [path] : [];
    if (!interests.mayHoldInput(path)) return [];
    return namesIn(path).flatMap((name) => below(resolve(path, name)));
  };
  return interests.roots(cwd).flatMap(below);
}
