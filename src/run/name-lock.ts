import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../config/select.js';
import type { Diagnostic } from '../diagnostics.js';
import { formatLock, parseLock } from '../model/lock/format.js';
import type { NameLock } from '../model/lock/name-lock.js';
import { decodeText } from '../parse/decode.js';
import { parseManifest } from '../write/manifest.js';
import type { OutputFile } from '../write/output-file.js';
import { MANIFEST } from '../write/paths.js';

const NAME_LOCK = '.sdkpress-names.json';
const CONFLICT = /^<{7}.*\n([\s\S]*?)^(?:\|{7}[\s\S]*?)?={7}\r?\n[\s\S]*?^>{7}.*\n/gm;
const RESTORE = `If callers use the old names, restore ${NAME_LOCK} from version control and generate again.`;

/** The names that earlier runs gave in a target's output, as far as they can be read. */
export function readNameLock(
  { output, modelSettings }: Pick<Target, 'output' | 'modelSettings'>,
  warn: (warning: Diagnostic) => void,
): NameLock | undefined {
  if (!modelSettings.naming?.lock) return undefined;
  const file = join(output, NAME_LOCK);
  const report = (code: string, problem: string, fix = RESTORE): void =>
    warn({ severity: 'warning', code, message: `${NAME_LOCK} ${problem}.`, fix, file });
  if (!existsSync(file)) {
    if (wasWritten(output)) report('lock-missing', 'is missing, so made-up names are chosen anew');
    return undefined;
  }
  const text = decodeText(readFileSync(file));
  const whole = parseLock(text, file);
  if (whole) return whole;
  const ours = parseLock(text.replace(CONFLICT, '$1'), file);
  if (!ours) report('lock-unreadable', 'cannot be read, so made-up names are chosen anew');
  else {
    const problem =
      'has a git conflict, so the names that only the other side gave are chosen anew';
    report('lock-conflicted', problem, 'Review the changes to the SDK, and commit the new file.');
  }
  return ours;
}

function wasWritten(output: string): boolean {
  const manifest = join(output, MANIFEST);
  if (!existsSync(manifest)) return false;
  return parseManifest(readFileSync(manifest, 'utf8'), manifest).owned.has(NAME_LOCK);
}

export function nameLockFile(lock: NameLock | undefined): OutputFile[] {
  if (!lock) return [];
  return [{ path: NAME_LOCK, content: formatLock(lock), ownership: 'generated', holdsEdits: true }];
}
