import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { hardCases, tempFolder, writeFiles } from '../support/paths.js';
import { petSpec } from '../support/project.js';
import { object, ok } from '../support/specs.js';

/** A repository in which a referenced file has lost a field since its one commit. */
async function repository() {
  const top = tempFolder();
  const cwd = join(top, 'api');
  cpSync(join(hardCases, 'ref-external-files-same-schema-name'), cwd, { recursive: true });
  const git = (...args) =>
    execa('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: top,
    });
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'First');
  const door = readFileSync(join(cwd, 'parts/door.yaml'), 'utf8');
  writeFiles(cwd, { 'parts/door.yaml': door.replaceAll('teeth', 'cuts') });
  return { cwd, git };
}

test('compares a revision, with its references, against the work tree', async () => {
  const { cwd, git } = await repository();
  const run = (...flags) =>
    sdkpress(cwd, ['diff', 'git:HEAD:openapi.yaml', 'openapi.yaml', ...flags]);
  const { exitCode, stdout } = await run();
  expect(exitCode).toBe(1);
  expect(stdout.split('\n')).toEqual([
    'Breaking (2)',
    '  DoorKey: removed field "teeth"',
    '  DoorKey: added required field "cuts"',
    '',
    'Suggested version bump: major',
  ]);
  expect((await run('--format', 'markdown')).stdout).toContain(
    '## Breaking\n\n- `DoorKey`: removed field "teeth"',
  );
  expect(JSON.parse((await run('--json')).stdout)).toMatchObject({ ok: false, bump: 'major' });
  expect((await git('status', '--short')).stdout).toBe(' M api/parts/door.yaml');
});

test("speaks in the config's names, and sees only its slice", async () => {
  const { cwd } = await repository();
  const args = ['diff', 'git:HEAD:api/openapi.yaml', 'openapi.yaml'];
  writeFiles(cwd, { 'sdkpress.config.yaml': 'naming: { types: { DoorKey: Latchkey } }' });
  expect((await sdkpress(cwd, args)).stdout).toContain('Latchkey: removed');
  const get = { responses: { 204: {} } };
  const paths = (field: string) => ({ '/a': { get, put: ok(object({ [field]: {} })) } });
  writeFiles(cwd, {
    'sdkpress.config.yaml': 'filter: { exclude: { methods: [put] } }',
    'a.json': petSpec('name', { paths: paths('a') }),
    'b.json': petSpec('name', { paths: paths('b') }),
  });
  expect(await sdkpress(cwd, ['diff', 'a.json', 'b.json'])).toMatchObject({
    exitCode: 0,
    stdout: 'No changes.',
  });
});

test.each([
  ['git:HEAD:gone.yaml', 'HEAD has no gone.yaml'],
  ['git:nope:openapi.yaml', 'nope'],
  ['git:--help:openapi.yaml', 'needs a revision and a path'],
])('%s is refused', async (old, message) => {
  const { exitCode, stderr } = await sdkpress((await repository()).cwd, [
    'diff',
    old,
    'openapi.yaml',
  ]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a filter that matches nothing in either spec is an error, but not one that misses in one', async () => {
  const run = (tag: string) => {
    const config = { input: 'new.json', filter: { include: { tags: [tag] } } };
    const files = {
      'old.json': petSpec('a'),
      'new.json': petSpec('b').replace('"pets"', '"cats"'),
    };
    const cwd = tempFolder({ ...files, 'sdkpress.config.json': JSON.stringify(config) });
    return sdkpress(cwd, ['diff', 'old.json', 'new.json']);
  };
  expect(await run('dogs')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('"dogs" under filter.include.tags matches no operation'),
  });
  expect((await run('pets')).exitCode).toBe(1);
});
