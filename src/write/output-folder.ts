import { lstatSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type ignore from 'ignore';
import { SdkpressError } from '../diagnostics.js';
import { foldersOf } from './paths.js';

/** What stands at a path, or in place of one of the folders that lead to it. */
export interface Entry {
  path: string;
  stats: Stats;
}

/** A read-only view of an output, which never follows a symbolic link inside it. */
export class OutputFolder {
  private readonly folders = new Map<string, Stats | undefined>();

  constructor(readonly dir: string) {
    if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new SdkpressError({
        code: 'output-not-a-folder',
        message: `The output ${dir} is a file, not a folder.`,
        fix: 'Name a folder as the output.',
      });
    }
  }

  find(path: string): Entry | undefined {
    for (const folder of foldersOf(path).reverse()) {
      if (!this.folders.has(folder)) this.folders.set(folder, this.stat(folder));
      const stats = this.folders.get(folder);
      if (!stats?.isDirectory()) return stats && { path: folder, stats };
    }
    const stats = this.stat(path);
    return stats && { path, stats };
  }

  /** The text of a plain file, and nothing for anything else. */
  read(path: string, entry = this.find(path)): string | undefined {
    if (entry?.path !== path || !entry.stats.isFile()) return undefined;
    return readFileSync(`${this.dir}/${path}`, 'utf8');
  }

  /** Everything below a folder, each folder's entries before itself. */
  walk(folder: string): Entry[] {
    return readdirSync(`${this.dir}/${folder}`).flatMap((name) => {
      const entry = this.find(`${folder}/${name}`);
      if (!entry) return [];
      return entry.stats.isDirectory() ? [...this.walk(entry.path), entry] : [entry];
    });
  }

  /** The test of whether `.sdkpressignore` covers a path. */
  readIgnored(): (path: string) => boolean {
    const file = `${this.dir}/.sdkpressignore`;
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return () => false;
    const create: typeof ignore = createRequire(import.meta.url)('ignore');
    const rules = create({ ignorecase: false }).add(readFileSync(file, 'utf8'));
    return (path) => rules.ignores(path);
  }

  private stat(path: string): Stats | undefined {
    return lstatSync(`${this.dir}/${path}`, { throwIfNoEntry: false });
  }
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error
    ? String(error.code)
    : undefined;
}

/** Runs a job on the output, and reports a fault of the file system as the user's to mend. */
export function onDisk<T>(action: 'read' | 'write', dir: string, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof Error) || !errorCode(error)) throw error;
    throw new SdkpressError({
      code: `output-${action}-failed`,
      message: `Could not ${action} the output ${dir}: ${error.message}`,
      fix: 'Nothing of yours is lost. Remove the cause and run again.',
    });
  }
}
