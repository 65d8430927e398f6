import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { npm, npmPack } from '../support/npm.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const SPEC = 'node_modules/sdkpress/docs/example/bookshop.yaml';
const LIBRARY_USER = `
import { check, defineConfig, type Diagnostic } from 'sdkpress';
import { kebabCase } from 'sdkpress/pack';

const config = defineConfig({ input: '${SPEC}', targets: [{ pack: 'typescript', output: 'sdk' }] });
const result = await check({ config });
const diagnostics: Diagnostic[] = result.diagnostics;
console.log(result.ok, diagnostics.length, kebabCase('BookShop'));

// @ts-expect-error: the types are real ones
export const wrong = () => check({ strict: 'yes' });
`;

/** The working tree without what git ignores. Packing rebuilds dist/, which other tests are using. */
async function copyOfTree() {
  const copy = tempFolder();
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const { stdout } = await execa('git', listing, { cwd: root });
  for (const path of stdout.split('\0').filter(Boolean)) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(copy, path));
  }
  return copy;
}

async function tarball() {
  const copy = await copyOfTree();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return npmPack(copy);
}

async function gitUrl() {
  const cwd = await copyOfTree();
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = (...args: string[]) =>
    execa('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd });
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Add the tree');
  return `git+${pathToFileURL(cwd)}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s, the command and the library work', async (_, source) => {
  const app = tempFolder({ 'package.json': '{ "type": "module" }' });
  await npm(app, 'install', await source());

  await npm(app, 'exec', '--no', '--', 'sdkpress', 'generate', SPEC);
  const { createClient } = await importGenerated(join(app, 'sdk/index.ts'));
  expect(createClient().books.getBook).toBeTypeOf('function');

  writeFiles(app, { 'main.ts': LIBRARY_USER });
  const options = { noEmit: false, skipLibCheck: false };
  expect(await typeErrors(app, { platform: 'nodenext', options })).toBe('');
  const { stdout } = await execa(process.execPath, ['main.js'], { cwd: app });
  expect(stdout).toBe('true 0 book-shop');
});
