import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { SdkpressError } from '../../diagnostics.js';
import { limits } from '../../parse/limits.js';
import { collect, tooLarge } from './source.js';

/** The path without symbolic links, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

/** Whether this is a pipe or a device, such as what a shell's `<(command)` gives. */
export function isStream(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

const causes: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'cannot be read: permission is denied',
};

export async function readFile(path: string, name: string): Promise<Uint8Array> {
  try {
    if (isStream(path)) return await collect(createReadStream(path), name);
    if (statSync(path).size > limits.bytes) throw tooLarge(name);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof SdkpressError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SdkpressError({
      code: 'unreadable-file',
      message: `${name} ${causes[code] ?? `cannot be read: ${message}`}.`,
      fix: 'Check the path.',
      file: name,
    });
  }
}
