import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { selectJobs } from '../../src/config/select.js';
import { takeImports } from '../../src/pack/toolkit/imports.js';
import { Engine, parseTemplate } from '../../src/render/engine.js';
import { fileJobs } from '../../src/render/file-rules.js';
import { FullEngine } from '../../src/render/full-engine.js';
import { escapers, helpers } from '../../src/render/helpers.js';
import { inline } from '../../src/render/inline.js';
import { preparePacks } from '../../src/render/render.js';
import { Sheet } from '../../src/render/sheet.js';
import { listPacks } from '../../src/run/list-packs.js';
import { LoadedApi } from '../../src/run/loaded-api.js';
import { readyPacks } from '../../src/run/packs.js';
import { root } from '../support/paths.js';

const sourcesOf = (files) =>
  new Map(
    Object.entries(files).map(([name, texts]) => [
      name,
      [texts].flat().map((text) => ({ name, path: name, text })),
    ]),
  );
const all = { ...helpers, ...escapers, tag: (text, { by }) => `${by}${text}${by}` };
const context = {
  name: 'top',
  zero: 0,
  no: false,
  none: [],
  table: { a: 1, b: 2 },
  rows: [
    { name: 'x', cells: ['1', '2'] },
    { name: 'y', cells: [] },
  ],
};
// Handlebars indents a partial's empty lines too, and no file keeps such spaces.
const trimmed = (text) => text.replace(/^ +\n/gm, '\n');
const partials = {
  'partials/row.hbs': '{{name}}{{extra}}\n\n{{@index}}\n',
  'partials/empty.hbs': '',
};

describe('the quick way gives what Handlebars gives', () => {
  test.each([
    '{{name}} {{zero}} {{no}} [{{missing}}{{missing.deep}}] {{rows.[0].name}} {{rows.length}} {{{name}}}',
    '{{#if zero}}a{{else if none}}b{{else}}c{{/if}}{{#unless no}}d{{/unless}}',
    '{{#with zero}}{{this}}{{/with}}{{#with none}}a{{else}}b{{/with}}{{#with table as |t|}}{{t.a}}{{../name}}{{/with}}',
    '{{#each table}}{{@key}}={{this}}{{#unless @last}},{{/unless}}{{/each}}{{#each name}}a{{else}}b{{/each}}',
    '{{#each rows as |row at|}}{{#each cells}}{{at}}{{row.name}}{{../name}}{{@../index}}{{@first}}{{@root.name}}{{#if this}}{{../../name}}{{/if}}{{else}}{{name}}{{/each}}{{/each}}',
    '{{#each rows}}\n  {{> row extra="!"}}\n  {{> empty}}\n{{/each}}\n{{> row rows.[1]}}',
    'a  {{~tag (pascalCase name) by="*"~}}  b {{json null}} {{eq 1 1}} {{! gone }} \\{{kept}}',
  ])('%s', (text) => {
    const sources = sourcesOf({ 'main.hbs': text, ...partials });
    expect(
      inline(parseTemplate(text), { helpers: all, partial: () => ({ run: () => '' }) }),
    ).toBeDefined();
    const data = { root: context };
    const expected = new FullEngine(sources, all).run(sources.get('main.hbs')[0], context, {
      data,
    });
    expect(new Engine(sources, all).render('main.hbs', context, data)).toBe(trimmed(expected));
  });

  test('for every file of every built-in pack', async () => {
    const input = join(root, 'test/wire/openapi.yaml');
    for (const { name, addonFor, options } of await listPacks()) {
      const selection = addonFor
        ? { pack: addonFor, with: [name] }
        : { pack: name, options: options.package ? { package: true } : {} };
      const [job] = await selectJobs({ input, output: 'unused', ...selection });
      const model = (await LoadedApi.load(job)).model({});
      const { view, files, sources, language } = preparePacks(
        model,
        await readyPacks(job.targets[0]),
        [],
      ).at(-1);
      const own = { ...language.helpers, ...language.escapers };
      const [quick, full] = [Engine, FullEngine].map(
        (Own) => new Own(sources, own, language.blocks),
      );
      for (const file of files.flatMap((rule) => fileJobs(rule, view, sources))) {
        if (!('template' in file)) continue;
        const data = { root: view, path: file.path };
        const expected = full.run(sources.get(file.template)[0], file.context, { data });
        const whole = new Sheet();
        whole.add(expected);
        const [actual, wanted] = [quick.fill(file.template, file.context, data), whole].map(
          (sheet) => sheet.finish((modules) => `${JSON.stringify(modules)}\n`).text(),
        );
        expect(actual, `${name}: ${file.path}`).toBe(wanted);
      }
    }
  });
});

describe('the rest of Handlebars', () => {
  const blocks = { loud: (body, on) => (on ? body.toUpperCase() : undefined) };
  const render = (files) =>
    new Engine(sourcesOf(files), all, blocks).render('main.hbs', context, { root: context });

  test('works too', () => {
    const files = {
      'main.hbs': '{{#> box}}{{#rows}}{{name}}{{/rows}}{{/box}} {{lookup table "b"}}',
      'partials/box.hbs': '<{{> @partial-block}}>',
    };
    expect(render(files)).toBe('<xy> 2');
  });

  test('a block helper gets plain text, and what that imports is still noted', () => {
    const main =
      '{{#loud true}}{{use "a" "m"}}{{/loud}} {{#loud no}}{{use "b" "m"}}{{else}}{{name}}{{/loud}}';
    expect(takeImports(render({ 'main.hbs': main }))).toEqual({
      text: 'A top',
      modules: [{ from: 'm', names: ['a'] }],
    });
  });

  test('an override can wrap the original, at any depth', () => {
    expect(render({ 'main.hbs': ['a{{> original}}', 'b{{> original}}', '{{name}}'] })).toBe(
      'abtop',
    );
  });

  test.each([
    ['a\n{{pascalcase name}}', 'There is no helper "pascalcase"'],
    ['a\n{{> rwo}}', 'There is no partial "rwo"'],
    ['a\n{{tag name}}', 'The helper "tag" threw'],
    ['a\n{{#if}', 'Parse error'],
    ['a\n{{#if eq name 1}}{{/if}}', 'exactly one argument'],
    ['a\n{{#eq name 1}}{{/eq}}', 'cannot open a block'],
    ['a\n{{loud name}}', 'needs a body'],
    ['a\n{{> original}}', 'overrides nothing'],
    ['a\n{{> bad}}', 'without end'],
  ])('%j fails with its file and line', (text, message) => {
    const diagnostics = [
      expect.objectContaining({
        file: 'partials/bad.hbs',
        line: 2,
        message: expect.stringContaining(message),
      }),
    ];
    expect(() => render({ 'main.hbs': '{{> bad}}', 'partials/bad.hbs': text })).toThrow(
      expect.objectContaining({ diagnostics }),
    );
  });
});
