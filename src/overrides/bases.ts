import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { shownPath } from '../pack/shown-path.js';
import { decodeText } from '../parse/decode.js';
import { renamePatiently } from '../rename.js';
import { errorCode } from '../write/output-folder.js';
import { markerLine } from './merge.js';

// Each base is a file of its own, with one line of header and then the pack's text as it was. So
// two branches that eject different files never meet, and those that upgrade alike write alike.

const BASES = '.sdkpress-bases';
const FORMAT = 1;
const HEADER = /^sdkpress-base (\d+) (.+)\n/;

/** The version of a pack's file that an override was made from. */
export interface Base {
  pack: string;
  text: string;
}

export function basePath(folder: string, name: string): string {
  return join(folder, BASES, `${name}.base`);
}

export function readBase(folder: string, name: string): Base | undefined {
  const { base, next, staged } = pathsOf(folder, name);
  const path = existsSync(next) && !existsSync(staged) ? next : base;
  if (!existsSync(path)) return undefined;
  const text = decodeText(readFileSync(path));
  const [header, format, pack] = HEADER.exec(text) ?? [];
  const line = markerLine(text);
  const file = shownPath(path);
  if (Number(format) > FORMAT) {
    const message = `The base of ${name} was recorded by a newer sdkpress.`;
    throw new SdkpressError({ code: 'invalid-base', message, fix: 'Upgrade sdkpress.', file });
  }
  if (header === undefined || pack === undefined || line !== undefined) {
    const message = `The recorded base of ${name} ${line ? 'has a git conflict' : 'is damaged'}.`;
    const fix = line
      ? "Keep the side from the pack's newer version, and run `sdkpress templates upgrade`."
      : 'Restore it from version control, or delete it and run `sdkpress templates upgrade`.';
    throw new SdkpressError({ code: 'invalid-base', message, fix, file, line });
  }
  return { pack, text: text.slice(header.length) };
}

/**
 * Changes a base and its override as one step: moving the staged override into place is what
 * makes the next base count. Wherever this stops, the two that are in force belong together.
 */
export function record(folder: string, name: string, { pack, text }: Base, content?: string): void {
  const { base, next, staged } = pathsOf(folder, name);
  const override = join(folder, name);
  settle(folder, name);
  mkdirSync(dirname(base), { recursive: true });
  writeFileSync(staged, content ?? '');
  writeFileSync(next, `sdkpress-base ${FORMAT} ${pack}\n${text}`);
  if (content === undefined) {
    rmSync(staged);
  } else if (existsSync(override)) {
    chmodSync(staged, statSync(override).mode);
    renamePatiently(staged, realpathSync(override));
  } else {
    mkdirSync(dirname(override), { recursive: true });
    renamePatiently(staged, override);
  }
  renamePatiently(next, base);
}

/** Completes a `record` that was interrupted after its deciding step, and undoes any other. */
export function settle(folder: string, name: string): void {
  const { base, next, staged } = pathsOf(folder, name);
  if (existsSync(staged)) {
    rmSync(next, { force: true });
    rmSync(staged);
  } else if (existsSync(next)) {
    renamePatiently(next, base);
  }
}

/** Reports a fault of the file system as the user's to mend. */
export function writing<T>(path: string, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new SdkpressError({
      code: 'write-failed',
      message: `Could not write ${shownPath(path)}: ${(error as Error).message}`,
      fix: 'Nothing of yours is lost. Remove the cause and run again.',
    });
  }
}

function pathsOf(folder: string, name: string): Record<'base' | 'next' | 'staged', string> {
  const base = basePath(folder, name);
  return { base, next: `${base}.next`, staged: `${base}.staged` };
}
