import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { unique } from '../collections.js';
import { isInside } from '../display-path.js';
import { foldersUp } from '../hooks/markers.js';
import type { Inputs } from './inputs.js';

/** No change in these is a change of input, unless a path that is followed names them. */
const NOISE = /(^|\/)(node_modules|__pycache__|\.git)(\/|$)|(~|\.sw[a-p]|\.DS_Store)$/;

/** Decides which paths a watcher has to look at. */
export class Interests {
  readonly #files: Set<string>;
  readonly #trees: { base: string; matches(route: string): boolean }[];
  readonly #outputs: string[];
  /** The folders that lead to any of them, and so have to be watched for their coming and going. */
  readonly #ways: Set<string>;

  constructor({ files, globs, outputs }: Inputs) {
    this.#files = new Set(files);
    this.#outputs = outputs;
    this.#trees = globs.map(({ folder, pattern }) => {
      const { base, glob } = picomatch.scan(pattern, { unescape: true });
      return { base: resolve(folder, base), matches: glob ? picomatch(glob) : () => true };
    });
    const places = [...files, ...this.#trees.map(({ base }) => base)];
    this.#ways = new Set(places.flatMap((place) => foldersUp(dirname(place))));
  }

  /** Folders are watched, not files, since editors save by replacing and a file may be missing. */
  roots(cwd: string): string[] {
    const places = [...this.#files, ...this.#trees.map(({ base }) => base)];
    const existing = places.flatMap((place) => foldersUp(dirname(place)).find(existsSync) ?? []);
    const all = unique([cwd, ...existing]);
    return all.filter(
      (folder) => !all.some((other) => other !== folder && isInside(other, folder)),
    );
  }

  isInput(path: string): boolean {
    return this.#files.has(path) || this.#routes(path).some(({ isMatch }) => isMatch);
  }

  mayHoldInput(folder: string): boolean {
    return this.#ways.has(folder) || this.#routes(folder).length > 0;
  }

  #routes(path: string): { isMatch: boolean }[] {
    return this.#trees.flatMap(({ base, matches }) => {
      const isOutput = (output: string): boolean =>
        isInside(output, path) && (base === output || !isInside(output, base));
      const route = relative(base, path).replaceAll(sep, '/');
      if (!isInside(base, path) || NOISE.test(route) || this.#outputs.some(isOutput)) return [];
      return { isMatch: matches(route) };
    });
  }
}
