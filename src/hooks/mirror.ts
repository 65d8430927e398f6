import {
  accessSync,
  constants,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onExit } from 'signal-exit';
import { isInside } from '../display-path.js';
import { fold } from '../write/paths.js';
import { foldersUp, namesIn } from './markers.js';

const LARGEST_COPY = 1_000_000;

/**
 * A temporary folder in which some files have new content, at their full real paths, and the
 * entries around them are copies or links. A formatter there finds the settings that it
 * would find at the real paths, whatever its rules for finding them are.
 */
export class Mirror {
  readonly #root = realpathSync(mkdtempSync(join(tmpdir(), 'sdkpress-format-')));
  readonly #forget = onExit(() => this.#delete());

  pathOf(real: string): string {
    // A Windows drive becomes a folder.
    return join(this.#root, real.replace(/^(\w):/, '$1'));
  }

  /** Turns the paths in a tool's output back into real ones. */
  unmask(text: string): string {
    return text.replaceAll(this.#root, '');
  }

  /** Above `project` only files are linked, which keeps the rest of the machine out of reach. */
  fill(files: Map<string, string>, workingFolders: string[], project: string): void {
    const innermost = new Set([...[...files.keys()].map(dirname), ...workingFolders]);
    const folders = new Set([...innermost].flatMap(foldersUp));
    for (const folder of folders) mkdirSync(this.pathOf(folder), { recursive: true });
    for (const [path, content] of files) writeFileSync(this.pathOf(path), content, { flag: 'wx' });

    const taken = new Set([...folders, ...files.keys()].map(fold));
    for (const folder of folders) {
      const isInProject = isInside(project, folder);
      // The temporary folder can be huge, and is already a parent of the mirror.
      if (!isInProject && folder === tmpdir()) continue;
      for (const name of namesIn(folder)) {
        const path = join(folder, name);
        if (!taken.has(fold(path))) this.#reflect(path, isInProject);
      }
    }
  }

  remove(): void {
    this.#forget();
    this.#delete();
  }

  /** Files are copied where they can be: some tools skip links, and Windows makes none to files. */
  #reflect(path: string, isInProject: boolean): void {
    const stats = statsOf(path);
    const place = this.pathOf(path);
    if (stats?.isDirectory() && isInProject) symlinkSync(path, place, 'junction');
    if (!stats?.isFile()) return;
    const canLink = process.platform !== 'win32';
    if (stats.size <= LARGEST_COPY && (isInProject || !canLink)) copyFileSync(path, place);
    else if (canLink) symlinkSync(path, place);
  }

  #delete(): void {
    rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Nothing for what we cannot read, which a formatter could not either. */
function statsOf(path: string): Stats | undefined {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path);
  } catch {
    return undefined;
  }
}
