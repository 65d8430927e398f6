import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { createPack, generate, lintTemplates, writeViewSchema } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { link, read, snapshot } from '../support/project.js';
import { bookshop, codes, filesIn } from '../templates/support.js';

function withTypeScript(folder: string) {
  link(folder, 'node_modules/typescript-5', 'node_modules/typescript-5');
  return folder;
}

/** A project that has installed the pack in `folder` from its tarball. */
async function installed(folder: string) {
  const cwd = tempFolder({ 'package.json': '{}' });
  const { stdout } = await execa('npm', ['pack', '--silent', '--pack-destination', cwd], {
    cwd: folder,
  });
  await execa('npm', ['install', '--offline', '--no-audit', '--no-fund', `./${stdout}`], { cwd });
  return cwd;
}

test("the manual's Markdown pack works from a tarball", async () => {
  const folder = withTypeScript(tempFolder(filesIn('packs.md', 'A Markdown reference')));
  expect(codes(await lintTemplates({ pack: folder }))).toEqual(['no-view-schema']);
  expect((await sdkpress(folder, ['packs', 'schema'])).stdout).toBe('Wrote view.schema.json');

  const cwd = await installed(folder);
  const pack = ['--pack', 'api-reference'];
  const run = await sdkpress(cwd, [
    'generate',
    bookshop,
    ...pack,
    '-o',
    'out',
    '--option',
    'title=*Shop*',
  ]);
  expect([run.exitCode, run.stderr]).toEqual([0, '']);
  expect((await sdkpress(cwd, ['templates', 'lint', '--strict', ...pack])).exitCode).toBe(0);

  const index = read(cwd, 'out/index.md');
  expect(index).toMatch(/^# \\\*Shop\\\*\n/);
  expect(index).toContain(
    '## GET /books/{bookId}\n\nGets one book.\n\n- bookId in path: integer\n',
  );
  const links = [...index.matchAll(/\]\((.+?)\)/g)].map(([, path]) => path);
  expect(links).toContain('types/Book.md');
  expect(links.filter((path) => !existsSync(join(cwd, 'out', path)))).toEqual([]);
  expect(read(cwd, 'out/types/Book.md')).toContain(
    '- title (required): string\n- genre: [Genre](Genre.md)\n',
  );
});

test('a new pack passes its own test, and works from a tarball', async () => {
  const parent = tempFolder();
  expect((await sdkpress(parent, ['packs', 'new', '@acme/requests'])).exitCode).toBe(0);
  const folder = withTypeScript(join(parent, 'requests'));
  const { devDependencies } = JSON.parse(read(folder, 'package.json'));
  expect(join(folder, devDependencies.sdkpress.replace('file:', ''), '/')).toBe(root);
  link(folder, 'node_modules/sdkpress', '.');
  expect((await execa('npm', ['test'], { cwd: folder })).stdout).toMatch(/pass 2/);

  const schema = read(folder, 'view.schema.json');
  await writeViewSchema({ folder });
  expect(read(folder, 'view.schema.json')).toBe(schema);

  const cwd = await installed(folder);
  await generate({ cwd, input: bookshop, pack: '@acme/requests', output: 'out' });
  expect(read(cwd, 'out/add-book.http')).toContain('POST http://localhost:8080/v1/books\n');
});

test('a new pack can link to an installed sdkpress, whose build script npm may then run', async () => {
  const { scripts, files } = JSON.parse(read(root, 'package.json'));
  const shipped = files
    .filter((path) => path.startsWith('bin/'))
    .map((path) => [path, read(root, path)]);
  const cwd = tempFolder({
    ...Object.fromEntries(shipped),
    'package.json': JSON.stringify({ type: 'module', scripts }),
  });
  expect((await execa('npm', ['run', 'postprepare'], { cwd, reject: false })).exitCode).toBe(0);
});

test.each([
  ['taken', 'already exists'],
  ['My Pack', 'name of an npm package'],
  ['typescript', 'built-in pack'],
])('packs new %s is refused', async (name, message) => {
  const cwd = tempFolder({ 'taken/notes.txt': 'mine' });
  const before = snapshot(cwd);
  await expect(createPack({ cwd, name })).rejects.toThrow(message);
  expect([snapshot(cwd), readdirSync(cwd)]).toEqual([before, ['taken']]);
});

test("a templates folder's own fields get a schema, and spreads keep spec text", async () => {
  const cwd = tempFolder({
    'mine/language.js': `import { defineLanguage } from 'sdkpress/pack';
      const language = defineLanguage({
        prepare: ({ model }) => ({ calls: model.operations.map((own) => ({ ...own, size: 1 })) }),
      });
      export default language;`,
    'mine/partials/header.hbs':
      '{{#each @root.calls}}{{size}}{{name}}\n{{path}}\n{{szie}}{{/each}}{{@root.client.identifier}}',
  });
  await expect(writeViewSchema({ cwd, folder: 'mine' })).rejects.toThrow('needs TypeScript 5');
  await writeViewSchema({ cwd: withTypeScript(cwd), folder: 'mine' });
  expect((await lintTemplates({ cwd, templates: 'mine' })).diagnostics).toMatchObject([
    { code: 'unescaped-spec-text', line: 2 },
    { code: 'unknown-field', line: 3 },
  ]);
  writeFiles(cwd, { 'mine/language.js': 'export default {}' });
  await expect(writeViewSchema({ cwd, folder: 'mine' })).rejects.toThrow('no "prepare"');
});
