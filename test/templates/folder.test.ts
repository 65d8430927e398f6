import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ejectTemplates, generate, lintTemplates, listTemplates } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { project, read } from '../support/project.js';
import { codes, rendered, tinyProject } from './support.js';

const ADDON = {
  'node_modules/extra/pack.yaml': `{ name: extra, description: x, viewModel: 1, addonFor: typescript,
    files: [{ template: schema.ts.hbs, output: schema.ts }] }`,
  'node_modules/extra/templates/schema.ts.hbs': '{{> header}}\nexport {};\n',
};

describe('eject', () => {
  test.each([
    ['property', 'partials/property.hbs'],
    ['partials/property.hbs', 'partials/property.hbs'],
    ['operation', 'partials/operation.hbs'],
    ['client.ts', 'client.ts.hbs'],
    ['README', 'README.md.hbs'],
    ['runtime/retry.ts', 'runtime/retry.ts'],
    ['retry', 'runtime/retry.ts'],
    ['extra/schema', 'extra/schema.ts.hbs'],
    ['extra/header', 'extra/partials/header.hbs'],
  ])('%s is %s, with no spec or config', async (given, name) => {
    const cwd = tempFolder(ADDON);
    const { templates } = await ejectTemplates({ cwd, templates: 'mine', names: [given] });
    expect(templates).toEqual([{ name, path: join(cwd, 'mine', name) }]);
    const { targets } = await listTemplates({ cwd, templates: 'mine' });
    expect(targets[0].templates.filter(({ state }) => state !== 'pack')).toMatchObject([
      { name, state: 'current' },
    ]);
  });

  test.each([
    [['main', 'field'], 'override-exists', 'delete it first'],
    [['main', 'feild'], 'unknown-template', 'Did you mean "partials/field.hbs"?'],
  ])('%j writes nothing', async (names, code, fix) => {
    const cwd = tinyProject({ 'mine/partials/field.hbs': 'mine' });
    await expect(ejectTemplates({ cwd, names })).rejects.toMatchObject({
      diagnostics: [{ code, fix: expect.stringContaining(fix) }],
    });
    expect(read(cwd, 'mine/partials/field.hbs')).toBe('mine');
    expect(existsSync(join(cwd, 'mine/main.hbs'))).toBe(false);
  });

  test('needs a folder, and one target', async () => {
    const names = ['header'];
    await expect(ejectTemplates({ cwd: tempFolder(), names })).rejects.toThrow(
      'No templates folder',
    );
    const withFile = { cwd: tempFolder({ mine: '' }), templates: 'mine', names };
    await expect(ejectTemplates(withFile)).rejects.toThrow('is a file');
    const targets = ['a', 'b'].map((name) => ({ name, output: `sdk-${name}`, templates: name }));
    const [cwd, config] = [tempFolder(), { input: 'openapi.json', targets }];
    await expect(ejectTemplates({ cwd, config, names })).rejects.toThrow('Several targets');
    await ejectTemplates({ cwd, config, names, target: 'b' });
    expect(existsSync(join(cwd, 'b/partials/header.hbs'))).toBe(true);
  });
});

test.each([
  ['partials/proprety.hbs', 'partials/property.hbs'],
  ['property.hbs', 'partials/property.hbs'],
  ['templates/client.ts.hbs', 'client.ts.hbs'],
  ['client.ts', 'client.ts.hbs'],
  ['retry.ts', 'runtime/retry.ts'],
  ['runtime/retries.ts', 'runtime/retry.ts'],
  ['extra/shema.ts.hbs', 'extra/schema.ts.hbs'],
])('%s matches nothing, and is near %s', async (name, near) => {
  const cwd = project({ templates: 'mine', with: ['extra'] }, { ...ADDON, [`mine/${name}`]: '' });
  expect((await generate({ cwd, dryRun: true })).diagnostics).toMatchObject([
    {
      code: 'override-unused',
      file: join(cwd, 'mine', name),
      fix: expect.stringContaining(`"${near}"`),
    },
  ]);
});

test("an add-on's overrides reach it alone, and are no stray files without it", async () => {
  const files = { ...ADDON, 'mine/extra/partials/header.hbs': '// add-on\n{{> original}}\n' };
  const cwd = project({ templates: 'mine' }, files);
  expect(codes(await generate({ cwd }))).toEqual([]);
  expect(codes(await generate({ cwd, with: ['extra'] }))).toEqual([]);
  expect(read(cwd, 'sdk/schema.ts')).toMatch(/^\/\/ add-on\n\/\/ Generated/);
  expect(read(cwd, 'sdk/types.ts')).toMatch(/^\/\/ Generated/);
});

test('a folder adds files, partials, runtime files, helpers and fields', async () => {
  const cwd = tinyProject({
    'mine/README.md': 'Our overrides.',
    'mine/files.yaml': 'files: [{ template: type.hbs, each: types, output: "types/{{name}}.txt" }]',
    'mine/type.hbs': '{{#box "*"}}{{shout name}}{{/box}} {{> total}}\n',
    'mine/partials/total.hbs': 'of {{@root.total}}',
    'mine/runtime/tracing.txt': 'trace\n',
    'mine/shout.ts': 'export const shout = (text: string) => text.toUpperCase();',
    'mine/language.ts': `import { defineLanguage } from 'sdkpress/pack';
      import { shout } from './shout.js';
      export default defineLanguage({
        prepare: ({ model }) => ({ total: model.types.length }),
        helpers: { shout },
        blocks: { box: (body: string, edge: string) => edge + body + edge },
      });`,
  });
  expect(await rendered(cwd, 'types/Pet.txt')).toBe('*PET* of 1\n');
  expect(read(cwd, 'sdk/lib/tracing.txt')).toBe('trace\n');
  expect(codes(await lintTemplates({ cwd }))).toEqual(['no-view-schema']);
});

test('a rule replaces the one with its output, and may name a runtime file again', async () => {
  const cwd = tinyProject({
    'mine/files.yaml': `files:
      - { template: other.hbs, output: main.txt }
      - { runtime: core/retry2.txt, output: lib/core/retry2.txt }`,
    'mine/other.hbs': 'other',
    'mine/runtime/core/retry2.txt': 'again',
  });
  expect(codes(await generate({ cwd }))).toEqual([]);
  expect([read(cwd, 'sdk/main.txt'), read(cwd, 'sdk/lib/core/retry2.txt')]).toEqual([
    'other\n',
    'again',
  ]);
});

test.each([
  ['files.yaml', 'file: []', 'Unknown key "file"'],
  ['files.yaml', 'files: [{ output: a }]', 'either "template" or "runtime"'],
  ['language.js', 'export default { helper: {} }', '"helper" is not a part'],
  ['language.js', 'export default { helpers: { a: 1 } }', '"a" is not a function'],
  ['language.js', 'export default () => {}', 'not an object'],
  ['language.ts', 'export default {', 'cannot be loaded'],
])('%s with %j is refused', async (name, text, message) => {
  const cwd = tinyProject({ [`mine/${name}`]: text });
  await expect(generate({ cwd })).rejects.toMatchObject({
    diagnostics: [{ file: join(cwd, 'mine', name), message: expect.stringContaining(message) }],
  });
});

test.each([
  ['property', 'on "name" of the type "Pet" (#/components/schemas/Pet/properties/name)'],
  ['signature', 'of the operation "listPets"'],
])('a failure in %s names its line and its subject', async (name, subject) => {
  const cwd = project(
    { templates: 'mine' },
    {
      [`mine/partials/${name}.hbs`]: '{{> original}}\n{{#unless nothing}}\n{{boom}}\n{{/unless}}\n',
      'mine/language.js': 'export default { helpers: { boom() { throw new Error("no"); } } }',
    },
  );
  await expect(generate({ cwd })).rejects.toMatchObject({
    diagnostics: [
      {
        file: join(cwd, `mine/partials/${name}.hbs`),
        line: 3,
        message: expect.stringContaining(subject),
      },
    ],
  });
});
