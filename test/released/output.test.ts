import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate, lintTemplates } from '../../src/index.js';
import { writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import { copyProject, diskFolder } from './project.js';

/** The project as the release left it, with the manifests and the proto lock of its output. */
function releasedProject(name: string) {
  const cwd = copyProject(name);
  cpSync(join(diskFolder, 'output'), cwd, { recursive: true });
  return cwd;
}

function editSpec(cwd: string, from: string | RegExp, to: string) {
  writeFiles(cwd, { 'openapi.yaml': read(cwd, 'openapi.yaml').replaceAll(from, to) });
}

test("a user's own pack renders what it did", async () => {
  const cwd = releasedProject('own-pack');
  const { targets, diagnostics } = await generate({ cwd, target: 'reference' });
  expect(diagnostics).toEqual([]);
  expect(targets[0]).toMatchObject({ created: [], updated: [], removed: [] });
  expect(targets[0].unchanged).toContain('groups/books.md');
  expect((await lintTemplates({ cwd, target: 'reference' })).ok).toBe(true);
});

test('a released manifest still says which files are ours to replace and prune', async () => {
  const cwd = releasedProject('manifest');
  editSpec(cwd, /tags: \[files\]/g, 'tags: [books]');
  const { targets } = await generate({ cwd, target: 'reference' });
  expect(targets[0].updated).toContain('groups/books.md');
  expect(existsSync(join(cwd, 'reference/groups/files.md'))).toBe(false);
});

test('a released manifest still protects an edited file', async () => {
  const cwd = releasedProject('edited');
  writeFiles(cwd, { 'reference/index.md': 'Mine\n' });
  await expect(generate({ cwd, target: 'reference' })).rejects.toThrow(/edited/);
  expect(read(cwd, 'reference/index.md')).toBe('Mine\n');
});

test('a released proto lock keeps its numbers', async () => {
  const cwd = releasedProject('lock');
  editSpec(cwd, 'properties: { message:', 'properties: { code: *string, message:');
  await generate({ cwd, target: 'proto' });
  expect(read(cwd, 'proto/shop/v1/types.proto')).toMatch(/ message = 1;\n.* code = 2;/);
});
