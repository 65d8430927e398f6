import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SdkpressError } from '../../src/diagnostics.js';
import { applyPlan, type Plan, planOutput } from '../../src/write/index.js';
import type { OutputFile } from '../../src/write/output-file.js';

export const MANIFEST = '.sdkpress-manifest.json';

export type Files = Record<string, string | Omit<OutputFile, 'path'>>;

export function outputFiles(files: Files): OutputFile[] {
  return Object.entries(files).map(([path, file]) =>
    typeof file === 'string' ? { path, content: file, ownership: 'generated' } : { path, ...file },
  );
}

export const plan = (dir: string, files: Files, force = false) =>
  planOutput(dir, outputFiles(files), { force });

export const generate = (dir: string, files: Files, force = false) =>
  applyPlan(plan(dir, files, force));

export const statuses = ({ files }: Plan) =>
  Object.fromEntries(files.map((file) => [file.path, file.status]));

export const read = (dir: string, path: string) => readFileSync(join(dir, path), 'utf8');

/** Every file but the manifest, and every empty folder. */
export function contents(dir: string, folder = dir): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.length === 0 && folder !== dir) return { [relative(dir, folder)]: '(empty folder)' };
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const path = relative(dir, join(folder, entry.name));
      if (entry.isDirectory()) return Object.entries(contents(dir, join(dir, path)));
      return path === MANIFEST ? [] : [[path, entry.isFile() ? read(dir, path) : '(link)']];
    }),
  );
}

/** The codes, messages and fixes of the error that a job must throw. */
export function refusal(job: () => unknown) {
  try {
    job();
  } catch (error) {
    if (!(error instanceof SdkpressError)) throw error;
    return error.diagnostics
      .map((found) => `${found.code}: ${found.message} ${found.fix}`)
      .join('\n');
  }
  throw new Error('Nothing was refused.');
}
