import { createHash } from 'node:crypto';
import { join, relative, resolve } from 'node:path';
import fs from 'fs-extra';
import type { Target } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import type { JsonObject } from '../json.js';
import { renamePatiently } from '../rename.js';
import type { Plan } from '../write/index.js';

const RECORD = 'snapshot.json';
const FORMAT_VERSION = 1;
const DEFAULT_KEEP = 5;

/** Saves an output and the spec that made it, unless the newest snapshot has just these already. */
export function archiveOutput(target: Target, plan: Plan, spec: JsonObject): void {
  if (!target.archive) return;
  const { dir, keep = DEFAULT_KEEP } = target.archive;
  const name = relative(target.baseDir, target.output)
    .replace(/[^\p{L}\d_-]+/gu, '-')
    .replace(/^-/, 'up-');
  const home = join(resolve(target.baseDir, dir), name || 'output');
  try {
    const files = new Map<string, string | Buffer>([
      ['openapi.json', `${JSON.stringify(spec, null, 2)}\n`],
    ]);
    for (const { path, status } of plan.files) {
      const source = join(plan.dir, path);
      if (status !== 'removed' && fs.existsSync(source))
        files.set(`output/${path}`, fs.readFileSync(source));
    }
    const hash = createHash('sha256');
    for (const [path, content] of files) hash.update(`${path}\0`).update(content).update('\0');
    const digest = hash.digest('hex');

    fs.ensureDirSync(home);
    const numbers = fs
      .readdirSync(home)
      .filter((entry) => /^\d+$/.test(entry))
      .sort((a, b) => +a - +b);
    const ours = numbers.filter((entry) => recordOf(join(home, entry))?.version === FORMAT_VERSION);
    if (recordOf(join(home, ours.at(-1) ?? ''))?.digest !== digest) {
      const next = String(Number(numbers.at(-1) ?? 0) + 1).padStart(4, '0');
      files.set(RECORD, `${JSON.stringify({ version: FORMAT_VERSION, digest }, null, 2)}\n`);
      // Built aside and then renamed, so that a snapshot is whole or absent.
      const draft = join(home, '.incomplete');
      fs.emptyDirSync(draft);
      for (const [path, content] of files) fs.outputFileSync(join(draft, path), content);
      renamePatiently(draft, join(home, next));
      ours.push(next);
    }
    for (const old of ours.slice(0, -keep)) fs.removeSync(join(home, old));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new SdkpressError({
      code: 'archive-failed',
      message: `The SDK was written, but not archived: ${message}`,
      fix: 'Check archive.dir.',
    });
  }
}

function recordOf(snapshot: string): { version?: number; digest?: string } | undefined {
  const path = join(snapshot, RECORD);
  return fs.existsSync(path) ? (fs.readJsonSync(path, { throws: false }) ?? undefined) : undefined;
}
