import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { writeFiles } from '../../support/paths.js';
import { object, ok, specOf } from '../../support/specs.js';

export function specAt(url: string) {
  const loaves = { type: 'array', items: object({ name: { type: 'string' } }) };
  const paths = { '/loaves': { get: { operationId: 'list', tags: ['loaves'], ...ok(loaves) } } };
  return JSON.stringify(specOf({ servers: [{ url }], paths }));
}

/** Outside this repository, whose own settings and packages would be found otherwise. */
export function newProject(files: Record<string, string | object>) {
  const texts = Object.entries(files).map(([path, own]) => [
    path,
    typeof own === 'string' ? own : JSON.stringify(own, null, 2),
  ]);
  return writeFiles(mkdtempSync(join(tmpdir(), 'sdkpress-project-')), Object.fromEntries(texts));
}

/** A shell line, without the settings that `npm run` hands down. */
export async function sh(cwd: string, line: string, env = {}) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  );
  const unset = Object.fromEntries(inherited.map((name) => [name, undefined]));
  return (await execa('/bin/sh', ['-ec', line], { cwd, env: { ...unset, ...env } })).stdout;
}
