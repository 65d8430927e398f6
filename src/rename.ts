import { renameSync } from 'node:fs';

const WAITS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** On Windows, a rename fails for a moment while a virus scanner or an indexer holds the file. */
export function renamePatiently(from: string, to: string): void {
  for (const milliseconds of WAITS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const isHeld =
        code === 'EPERM' || code === 'EBUSY' || (code === 'EACCES' && process.platform === 'win32');
      if (!isHeld) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  }
  renameSync(from, to);
}
