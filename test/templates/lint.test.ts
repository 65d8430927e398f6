import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lintTemplates } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { codes, MANIFEST, tinyProject } from './support.js';

const PARTIALS = {
  'mine/partials/field.hbs': '{{#if extra}}{{extra}}{{/if}}',
  'pack/templates/partials/label.hbs': '{{text}}',
  'pack/templates/partials/use.hbs':
    '{{#if (eq kind "array")}}{{> use items depth=1}}{{else if (eq kind "ref")}}{{json id}}{{/if}}',
  'pack/language.js': `export default {
    helpers: { upper: (text) => text }, escapers: { quote: (text) => text }, blocks: { box: (body) => body } }`,
};

async function lint(text: string, files = {}) {
  const cwd = tinyProject({ ...PARTIALS, 'mine/main.hbs': `\n${text}`, ...files });
  return (await lintTemplates({ cwd })).diagnostics;
}

const inTypes = (text) => `{{#each types}}${text}{{/each}}`;
const inOperations = (text) => `{{#each operations}}${text}{{/each}}`;

test.each([
  '{{version}} {{types.length}} {{types.[0].name}} {{@path}} {{quote api.title}}',
  inTypes('{{name}} {{kind}} {{@index}} {{../version}} {{@root.version}} {{json examples}}'),
  inTypes(
    '{{#if (eq kind "enum")}}{{#each members as |m at|}}{{m.name}}{{at}}{{@../last}}{{../base}}{{/each}}{{/if}}',
  ),
  inTypes('{{#each properties}}{{> use type}}{{/each}}'),
  inTypes('{{> field extra=name}}{{> field}}'),
  inTypes('{{> label text=(quote (concat id "x"))}}{{upper name}}{{#box}}{{name}}{{/box}}'),
  inOperations('{{#if (eq method "GET")}}{{method}}{{/if}}{{#each responses}}{{status}}{{/each}}'),
  inOperations(
    '{{#if (includes tags "a")}}{{tags.length}}{{/if}}{{quote extensions.[x-any].deep}}',
  ),
  '{{#*inline "row"}}{{name}}{{/inline}}{{#types}}{{> row}}{{/types}}{{#> absent}}x{{/absent}}',
  '{{lookup api "deprecated"}}{{#with api as |info|}}{{info.deprecated}}{{else}}{{version}}{{/with}}',
])('%s is sound', async (text) => {
  expect(await lint(text)).toEqual([]);
});

test.each([
  ['{{#if webhooks}}{{else}}{{api.titel}}{{/if}}', 'unknown-field', '"title"'],
  [inTypes('{{#if depreciated}}x{{/if}}'), 'unknown-field', '"deprecated"'],
  [inTypes('{{#each propertys}}{{anything}}{{/each}}'), 'unknown-field', '"properties"'],
  [inTypes('{{webhooks.length}}'), 'unknown-field', '"@root.webhooks"'],
  [inOperations('{{#each responses}}{{uniqueName}}{{/each}}'), 'unknown-field', '"../uniqueName"'],
  [inOperations('{{../../version}}'), 'unknown-field', '@root'],
  ['{{#each types as |t|}}{{#with ../api}}{{t.nmae}}{{/with}}{{/each}}', 'unknown-field', '"name"'],
  ['{{@root.tpyes.length}}', 'unknown-field', '"types"'],
  ['{{@index}}', 'unknown-field', '{{#each}}'],
  [inTypes('{{#if (eq kind "enum")}}{{closed}}{{/if}}'), 'unknown-field', ''],
  [inTypes('{{#if (eq kind "object")}}{{else}}{{closed}}{{/if}}'), 'unknown-field', ''],
  [
    inTypes('{{#unless (not (or (eq kind "enum") (eq "alias" kind)))}}{{closed}}{{/unless}}'),
    'unknown-field',
    '',
  ],
  [
    inTypes(
      '{{#each properties}}{{#if (and required (eq type.kind "map"))}}{{json type.items}}{{/if}}{{/each}}',
    ),
    'unknown-field',
    '',
  ],
  [inTypes('{{#if (eq kind "objcet")}}x{{/if}}'), 'impossible-value', '"object"'],
  ['{{qoute api.title}}', 'unknown-helper', '"quote"'],
  ['{{#eq version 1}}x{{/eq}}', 'misused-helper', '{{#if (eq'],
  ['{{#if eq version 1}}x{{/if}}', 'misused-helper', 'brackets'],
  ['{{box version}}', 'misused-helper', '{{#box'],
  ['{{> lable}}', 'unknown-partial', '"label"'],
  ['{{importBlock}}', 'unknown-partial', 'imports.hbs'],
  ['{{api}}', 'not-text', 'title'],
])('%s has an %s', async (text, code, fix) => {
  expect(await lint(text)).toMatchObject([
    {
      severity: 'error',
      code,
      line: 2,
      file: expect.stringMatching(/mine.main\.hbs$/),
      fix: expect.stringContaining(fix),
    },
  ]);
});

test.each([
  '{{api.title}}',
  '{{{api.description}}}',
  '{{api.extensions.[x-a].b}}',
  '{{#each api.extensions}}{{@key}}{{/each}}',
  '{{#with api.license}}{{this}}{{/with}}',
  '{{upper (concat "a" api.title)}}',
  '{{lookup api "title"}}',
  '{{#box api.title}}x{{/box}}',
  '{{> label text=api.title}}{{> label text="safe"}}',
  inTypes('{{id}}'),
  inTypes('{{or title name}}'),
  inTypes('{{#each properties}}{{name}}{{/each}}'),
  inTypes('{{#each members}}{{value}}{{/each}}'),
  inOperations('{{path}}'),
  inOperations('{{join tags ", "}}'),
  inOperations('{{#each tags as |tag|}}{{tag}}{{/each}}'),
  inOperations('{{pagination.parameter.name}}'),
])('%s writes spec text', async (text) => {
  expect(await lint(text)).toMatchObject([
    { code: 'unescaped-spec-text', fix: expect.stringContaining('quote') },
  ]);
});

test('a partial is checked in each of its contexts, and without one', async () => {
  expect(await lint('{{> label text="a"}}{{> label}}')).toMatchObject([{ code: 'unknown-field' }]);
  expect(await lint('', { 'pack/templates/partials/idle.hbs': '{{nope a}}' })).toMatchObject([
    { code: 'unknown-helper' },
  ]);
  expect(await lint('{{#if}')).toMatchObject([{ code: 'template-syntax', line: 2 }]);
});

test("the imports partial's context and a pack's options are known", async () => {
  const diagnostics = await lint('{{options.doc}}{{#if (eq options.docs "offf")}}{{/if}}', {
    'pack/pack.yaml': `${MANIFEST}options: { docs: { type: string, choices: [on, off], description: x } }`,
    'pack/templates/partials/imports.hbs': '{{#each modules}}{{form}}{{/each}}',
  });
  expect(diagnostics.map(({ fix }) => fix)).toEqual(
    ['docs', 'off', 'from'].map((name) => `Did you mean "${name}"?`),
  );
});

test.each([
  ['template: a.hbs, output: a, each: typs', 'unknown-field'],
  ['template: a.hbs, output: a, each: api', 'invalid-rule'],
  ['template: a.hbs, output: a, when: [types, "!webhoks"]', 'unknown-field'],
  ['template: a.hbs, output: "{{name}}", each: types, when: kind=objcet', 'impossible-value'],
  ['template: a.hbs, output: "{{nmae}}", each: types', 'unknown-field'],
  ['template: a.hbs, output: "{{id}}", each: types', 'unescaped-spec-text'],
  ['template: b.hbs, output: a', 'unknown-template'],
  ['runtime: b/, output: a/', 'unknown-template'],
])('the rule { %s } has an %s', async (rule, code) => {
  const files = { 'mine/files.yaml': `files:\n  - { ${rule} }`, 'pack/templates/a.hbs': '' };
  expect(await lint('', files)).toMatchObject([
    { code, line: 2, file: expect.stringMatching(/files\.yaml$/) },
  ]);
});

describe('a pack with a view of its own', () => {
  const language = { 'pack/language.js': 'export default { prepare: () => ({}) }' };
  const text = inTypes('{{identifier}}{{identifer}}{{label}}{{description}}');

  test('without a schema says so, and still finds spec text', async () => {
    const diagnostics = await lint(text, language);
    expect(codes({ diagnostics })).toEqual(['no-view-schema', 'unescaped-spec-text']);
  });

  const withSchema = (name) => {
    const properties = {
      identifier: { type: 'string' },
      label: { type: 'string', 'x-spec-text': true },
    };
    const items = {
      allOf: [{ $ref: `urn:sdkpress:view-model#/definitions/${name}` }, { properties }],
    };
    return {
      ...language,
      'pack/view.schema.json': JSON.stringify({ properties: { types: { items } } }),
    };
  };

  test('is checked against a schema written by hand', async () => {
    const diagnostics = await lint(text, withSchema('NamedType'));
    expect(codes({ diagnostics })).toEqual([
      'unknown-field',
      'unescaped-spec-text',
      'unescaped-spec-text',
    ]);
    await expect(lint(text, withSchema('Nothing'))).rejects.toThrow('leads nowhere');
  });
});

test('the command shows the file, the line and the fix, and exits 1', async () => {
  const cwd = tinyProject({ 'mine/partials/field.hbs': 'a\n  {{requird}}\n' });
  const { exitCode, stderr, stdout } = await sdkpress(cwd, ['templates', 'lint']);
  expect([exitCode, stdout]).toEqual([1, '1 error, 0 warnings']);
  expect(stderr.split('\n')).toEqual([
    'error: There is no field "requird" in Property. [unknown-field]',
    `  at ${join('mine/partials/field.hbs')}:2:5`,
    '  fix: Did you mean "required"?',
  ]);
});
