import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { batches } from '../../src/hooks/batches.js';
import { sdkpress } from '../support/cli.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { installProgram, petSpec, project, read, snapshot } from '../support/project.js';

const FORMATTERS = {
  prettier: {
    verify: ['--check', 'src/sdk'],
    settings: {
      '.editorconfig': '[*]\nindent_style = tab\n',
      'prettier.config.mjs': "export { default } from './tools/prettier.mjs';",
      'tools/prettier.mjs':
        "export default { overrides: [{ files: 'src/sdk/groups/*', options: { semi: false } }] };",
      '.prettierignore': '/src/sdk/types.ts\n',
      'src/sdk/runtime/.prettierrc': '{ "useTabs": false, "tabWidth": 5 }\n',
    },
  },
  biome: {
    verify: ['format', 'src/sdk'],
    settings: {
      'biome.json': JSON.stringify({
        extends: ['./tools/base.json'],
        vcs: { enabled: true, clientKind: 'git', useIgnoreFile: true },
        overrides: [
          { includes: ['src/sdk/groups/*'], javascript: { formatter: { semicolons: 'asNeeded' } } },
        ],
      }),
      'tools/base.json': '{ "formatter": { "indentStyle": "tab" } }',
      '.gitignore': '/src/sdk/types.ts\n',
      'src/sdk/runtime/biome.json':
        '{ "root": false, "formatter": { "indentStyle": "space", "indentWidth": 5 } }\n',
    },
  },
};

test.for(Object.entries(FORMATTERS))(
  'the real %s formats under the settings at the real paths',
  async ([name, { settings, verify }]) => {
    const target = { output: 'src/sdk', hooks: ['format'], options: { package: true } };
    const folder = installProgram(project(target, settings), name);
    const env = { TMPDIR: tempFolder() };
    expect(await sdkpress(folder, ['generate'], { env })).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
    expect(readdirSync(env.TMPDIR).filter((own) => own.startsWith('sdkpress'))).toEqual([]);

    expect(read(folder, 'src/sdk/client.ts')).toMatch(/^\t\w.*;$/m);
    expect(read(folder, 'src/sdk/groups/pets.ts')).toMatch(/^import .*"$/m);
    expect(read(folder, 'src/sdk/runtime/url.ts')).toMatch(/^ {5}return/m);
    expect(read(folder, 'src/sdk/types.ts')).toMatch(/^ {2}name/m);
    await execa(join(root, 'node_modules/.bin', name), verify, { cwd: folder });

    const before = snapshot(folder);
    expect((await sdkpress(folder, ['generate'])).stdout).toMatch(
      /0 created, 0 updated.*ran format/,
    );
    expect((await sdkpress(folder, ['check'])).exitCode).toBe(0);
    expect(snapshot(folder)).toEqual(before);

    writeFiles(folder, { 'openapi.json': petSpec('nickname') });
    const edited = snapshot(folder);
    const stale = await sdkpress(folder, ['check']);
    expect(stale.exitCode).toBe(1);
    expect(stale.stdout.match(/^stale: .*/gm)).toEqual(['stale: types.ts']);
    expect(snapshot(folder)).toEqual(edited);
    expect((await sdkpress(folder, ['generate'])).stdout).toContain('0 created, 1 updated');
  },
);

test('a package of a workspace is formatted with the program and settings of its root', async () => {
  const folder = tempFolder({
    'biome.json': '{ "formatter": { "indentStyle": "space", "indentWidth": 7 } }',
    'packages/app/biome.json':
      '{ "root": false, "extends": "//", "javascript": { "formatter": { "quoteStyle": "single" } } }',
    'packages/app/openapi.json': petSpec(),
  });
  installProgram(folder, 'biome');
  const app = join(folder, 'packages/app');
  await sdkpress(app, ['generate', 'openapi.json', '--hook', 'format']);
  expect(read(app, 'sdk/types.ts')).toMatch(/^ {7}name/m);
  expect(read(app, 'sdk/index.ts')).toContain("'./types.js'");
});

test('files that were formatted by hand are adopted once the hook is named', async () => {
  const folder = installProgram(project({}, { 'biome.json': '{}' }), 'biome');
  await sdkpress(folder, ['generate']);
  await execa('node_modules/.bin/biome', ['format', '--write', 'sdk'], { cwd: folder });
  expect((await sdkpress(folder, ['generate'])).stderr).toContain('format hook');
  expect((await sdkpress(folder, ['generate', '--hook', 'format'])).stdout).toContain('0 updated');
});

test("a user's formatter gets its files in one process, and check runs it too", async () => {
  const script = `
    const fs = require('fs');
    for (const file of process.argv.slice(2)) fs.appendFileSync(file, '// ' + process.pid + '\\n');`;
  const hooks = [{ format: ['node', 'tools/stamp.cjs'], files: ['runtime/**'] }];
  const folder = project({ hooks }, { 'tools/stamp.cjs': script });
  await sdkpress(folder, ['generate', '--dry-run']);
  expect(existsSync(join(folder, 'sdk'))).toBe(false);
  await sdkpress(folder, ['generate']);
  const stampOf = (path) => /\/\/ (\d+)\n$/.exec(read(folder, `sdk/${path}`))?.[1];
  const stamps = readdirSync(join(folder, 'sdk/runtime')).map((name) => stampOf(`runtime/${name}`));
  expect([...new Set(stamps)]).toEqual([expect.any(String)]);
  expect(stampOf('index.ts')).toBeUndefined();

  writeFiles(folder, { 'tools/stamp.cjs': script.replace('process.pid', '1') });
  expect((await sdkpress(folder, ['check'])).exitCode).toBe(1);
  await sdkpress(folder, ['generate']);
  expect((await sdkpress(folder, ['check'])).exitCode).toBe(0);
});

test('a huge SDK goes into a few command lines that each fit, with every file once', () => {
  const names = Array.from({ length: 9000 }, (_, index) => `./models/some-long-name-${index}.ts`);
  const lines = batches(new Map(names.map((name) => [name, 500]))).flat();
  expect(lines.flat().sort()).toEqual(names.sort());
  expect(lines.length).toBeLessThan(9);
  for (const line of lines) expect(line.join(' ').length).toBeLessThan(100_000);
});
