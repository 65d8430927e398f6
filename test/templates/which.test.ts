import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { escapers } from '../../src/render/helpers.js';
import { which } from '../../src/run/which.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import { bookshop } from './support.js';

const lineOf = (cwd: string, file: string, text: string) =>
  `${file}:${
    read(cwd, file)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1
  }`;

test.each([
  ['typescript', 'types.ts', 'title: string', 'partials/property.hbs'],
  ['typescript', 'types.ts', 'export interface Book ', 'partials/object.hbs'],
  ['typescript', 'groups/books.ts', 'this._paginate', 'partials/method.hbs'],
  ['typescript', 'groups/books.ts', "from '../types.js'", 'partials/imports.hbs'],
  ['typescript', 'runtime/retry.ts', 'export function', 'runtime/retry.ts'],
  ['python', 'groups/books.py', 'def get_book(', 'partials/signature.hbs'],
  ['go', 'books_service.go', 'return ', 'partials/method.hbs'],
])('in %s, the line of %s with %j is from %s', async (pack, file, text, template) => {
  const selection = {
    cwd: tempFolder(),
    input: bookshop,
    pack,
    output: 'sdk',
    options: { header: 'Ours.' },
  };
  await generate(selection);
  const { templates, eject } = await which(lineOf(selection.cwd, `sdk/${file}`, text), selection);
  expect(templates[0].name).toBe(template);
  expect(eject).toBe(
    `sdkpress templates eject ${template} --pack ${pack} --templates my-templates`,
  );
});

test('a formatted line is found too, and the printed command ejects its partial', async () => {
  const cwd = tempFolder({
    'sdkpress.config.json': JSON.stringify({ input: bookshop, targets: [{ output: 'sdk' }] }),
  });
  await generate({ cwd });
  writeFiles(cwd, {
    'sdk/types.ts': read(cwd, 'sdk/types.ts').replaceAll(';', '\n\n').replaceAll("'", '"'),
  });
  const { stdout } = await sdkpress(cwd, [
    'templates',
    'which',
    lineOf(cwd, 'sdk/types.ts', 'title: string'),
  ]);
  expect(stdout).toMatch(
    /^partials\/property\.hbs +One property of a model\n {2}within partials\/object\.hbs/,
  );
  await sdkpress(cwd, stdout.split('sdkpress ').at(-1).split(' '), { reject: true });
  expect(read(cwd, 'my-templates/partials/property.hbs')).toContain('{{key}}');
});

test('inspect shows what one partial sees', async () => {
  const args = ['inspect', bookshop, '--template', 'property', '--match', 'title'];
  const { stdout } = await sdkpress(tempFolder(), args);
  expect(JSON.parse(stdout)).toMatchObject({ name: 'title', key: 'title', expression: 'string' });
});

test('generate warns of a field that an override misspells', async () => {
  const cwd = tempFolder({ 'mine/partials/property.hbs': '{{quote nme}}: {{expression}};\n' });
  const { ok, diagnostics } = await generate({
    cwd,
    input: bookshop,
    templates: 'mine',
    strict: true,
  });
  expect(ok).toBe(true);
  expect(diagnostics).toMatchObject([
    { code: 'unknown-field', severity: 'warning', line: 1, fix: 'Did you mean "name"?' },
  ]);
});

test.each(['go', 'python'])("a user's parts run after those of the %s pack", async (pack) => {
  const module =
    'export default { finish: (text) => text, imports: () => ({}), merge: () => undefined };';
  const selection = {
    cwd: tempFolder({ 'mine/language.js': module }),
    input: bookshop,
    pack,
    options: { package: true },
  };
  await generate(selection);
  const { targets } = await generate({ ...selection, templates: 'mine' });
  expect(targets[0].updated).toEqual([]);
});

test('another pack in the same output gets a warning', async () => {
  const selection = { cwd: tempFolder(), input: bookshop };
  await generate(selection);
  expect((await generate({ ...selection, options: { layout: 'bundled' } })).diagnostics).toEqual(
    [],
  );
  expect((await generate({ ...selection, pack: 'go' })).diagnostics).toMatchObject([
    { code: 'other-pack-removed' },
  ]);
});

test.each([
  [['--pack', 'ts'], 'Did you mean "typescript"?'],
  [['--with', 'react-query'], 'Did you mean "tanstack-query"?'],
  [['--pack', 'pandas'], 'That goes with --with.'],
  [['--with', 'kotlyn'], 'Choose from: dataframes'],
])('%j is answered with %s', async (flags, fix) => {
  const { stderr } = await sdkpress(tempFolder(), ['generate', bookshop, ...flags]);
  expect(stderr).toContain(fix);
});

test('without a config, the output is the one that the file is in', async () => {
  const selection = { cwd: tempFolder(), input: bookshop, pack: 'go' };
  await generate({ ...selection, output: 'deep/api' });
  const { templates } = await which('deep/api/client.go', selection);
  expect(templates[0].name).toBe('client.go.hbs');
});

test('blockComment lets no text close or open a comment', () => {
  expect(escapers.blockComment('a*/b/*c/*/\nd')).not.toMatch(/\*\/|\/\*|\n/);
});
