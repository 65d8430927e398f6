import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lintTemplates } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';

const failedIn = (stdout: string) =>
  Array.from(stdout.matchAll(/^ {2}failed (\S+):/gm), ([, id]) => id);

test('a copy of the TypeScript pack without its retries fails the rows for retries', async () => {
  const cwd = tempFolder();
  cpSync(join(root, 'template-packs/typescript'), join(cwd, 'mine'), { recursive: true });
  const args = ['packs', 'test', './mine', '--topic', 'retries,urls,models'];
  const whole = await sdkpress(cwd, args);
  expect([whole.exitCode, failedIn(whole.stdout)], whole.stderr).toEqual([0, []]);

  const path = 'mine/runtime/retry.ts';
  const before = read(cwd, path);
  writeFiles(cwd, {
    [path]: before.replace(/(export function retryDelay\([\s\S]*?\{\n)/, '$1return undefined;\n'),
  });
  expect(read(cwd, path)).not.toBe(before);
  const { exitCode, stdout } = await sdkpress(cwd, args);
  expect(exitCode).toBe(1);
  expect(failedIn(stdout)).toContain('retries/each-status');
  expect(failedIn(stdout).filter((id) => !id.startsWith('retries/'))).toEqual([]);
});

test('a new client pack passes the plain rows, and is told what it lacks', async () => {
  const cwd = tempFolder();
  await sdkpress(cwd, ['packs', 'new', 'mine', '--client'], { reject: true });
  expect((await lintTemplates({ cwd, pack: './mine' })).diagnostics).toEqual([]);
  const { stdout } = await sdkpress(join(cwd, 'mine'), [
    'packs',
    '--json',
    'test',
    '--topic',
    'models,auth',
  ]);
  const passed = JSON.parse(stdout).cases.filter(({ status }) => status === 'passed');
  expect(passed.filter(({ id }) => id.startsWith('models/')).length).toBeGreaterThan(3);
  expect(passed.map(({ id }) => id)).not.toContain('auth/bearer');
});

test('a pack without a driver is told how to get one', async () => {
  const { stderr } = await sdkpress(tempFolder(), ['packs', 'test', 'proto']);
  expect(stderr).toContain('has no driver');
});
