import { join } from 'node:path';
import { outputFileSync } from 'fs-extra/esm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { selectJobs } from '../../src/config/select.js';
import { readLayers } from '../../src/pack/layers.js';
import { loadPack } from '../../src/pack/load.js';
import { isTemplate } from '../../src/pack/sources.js';
import { takeImports } from '../../src/pack/toolkit/imports.js';
import { Engine, parseTemplate } from '../../src/render/engine.js';
import { FileBuffer } from '../../src/render/file-buffer.js';
import { allFileJobs } from '../../src/render/file-rules.js';
import { HandlebarsEngine } from '../../src/render/handlebars-engine.js';
import { escapers, helpers } from '../../src/render/helpers.js';
import { inline } from '../../src/render/inline.js';
import { preparePacks } from '../../src/render/render.js';
import { listPacks } from '../../src/run/list-packs.js';
import { LoadedApi } from '../../src/run/loaded-api.js';
import { readyPacks } from '../../src/run/packs.js';
import { root, tempFolder } from '../support/paths.js';

/** The files named in `users` are a user's, and the rest are built in. */
const sourcesOf = (files, users = []) =>
  new Map(
    Object.entries(files).map(([name, texts]) => [
      name,
      [texts].flat().map((text) => ({ name, path: name, text, isBuiltIn: !users.includes(name) })),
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

/** The names of the templates that Handlebars runs during `render`. */
function runByHandlebars(render) {
  const run = vi.spyOn(HandlebarsEngine.prototype, 'run');
  const result = render();
  const names = [...new Set(run.mock.calls.map(([{ name }]) => name))];
  run.mockRestore();
  return { result, names };
}

afterEach(() => vi.restoreAllMocks());

describe('the inline compiler gives what Handlebars gives', () => {
  test.each([
    '{{name}} {{zero}} {{no}} [{{missing}}{{missing.deep}}] {{rows.[0].name}} {{rows.length}} {{{name}}}',
    '{{#if zero}}a{{else if none}}b{{else}}c{{/if}}{{#unless no}}d{{/unless}}',
    '{{#with zero}}{{this}}{{/with}}{{#with none}}a{{else}}b{{/with}}{{#with table as |t|}}{{t.a}}{{../name}}{{/with}}',
    '{{#each table}}{{@key}}={{this}}{{#unless @last}},{{/unless}}{{/each}}{{#each name}}a{{else}}b{{/each}}',
    '{{#each rows as |row at|}}{{#each cells}}{{at}}{{row.name}}{{../name}}{{@../index}}{{@first}}{{@root.name}}{{#if this}}{{../../name}}{{/if}}{{else}}{{name}}{{/each}}{{/each}}',
    '{{#each rows}}\n  {{> row extra="!"}}\n  {{> empty}}\n{{/each}}\n{{> row rows.[1]}}',
    'a  {{~tag (pascalCase name) by="*"~}}  b {{json null}} {{eq 1 1}} {{! gone }} \\{{kept}}',
    '{{#each rows}}{{#each @root.rows}}[{{../name}} {{../../name}}]{{/each}}{{/each}}',
    '{{#with this}}[{{../name}}]{{#with table}}{{#with this}}{{../name}}{{/with}}{{/with}}{{/with}}',
    '[{{name.trim}}{{rows.map}}{{zero.toFixed}}{{constructor}}{{missing.keys}}]{{name.length}}',
    '{{zero}}{{rows.length}}{{#each table}}{{@index}}{{this}}{{/each}}',
  ])('%s', (text) => {
    const sources = sourcesOf({ 'main.hbs': text, ...partials });
    const data = { root: context };
    const expected = new HandlebarsEngine(sources, all).run(sources.get('main.hbs')[0], context, {
      data,
    });
    const actual = runByHandlebars(() =>
      new Engine(sources, all).render('main.hbs', context, data),
    );
    expect(actual).toEqual({ result: trimmed(expected), names: [] });
  });

  test('for every file of every built-in pack', async () => {
    const input = join(root, 'test/wire/openapi.yaml');
    for (const { name, addonFor, options } of await listPacks()) {
      const selection = addonFor
        ? { pack: addonFor, with: [name] }
        : { pack: name, options: options.package ? { package: true } : {} };
      const [job] = await selectJobs({ input, output: 'unused', ...selection });
      const { model } = (await LoadedApi.load(job)).first.models.get({});
      const { view, files, sources, language } = preparePacks(
        model,
        await readyPacks(job.targets[0]),
        [],
      ).at(-1);
      const callable = { ...language.helpers, ...language.escapers };
      const engine = new Engine(sources, callable, language.blocks);
      const handlebars = new HandlebarsEngine(sources, callable, language.blocks);

      // This covers the templates that these options and this spec never reach, too.
      const links = { helpers: callable, partial: () => ({ run: () => '' }) };
      const unsupported = [...sources.values()]
        .flat()
        .filter((source) => isTemplate(source.name) && !inline(parseTemplate(source.text), links));
      expect(unsupported.map(({ path }) => path)).toEqual([]);

      const finish = (buffer) => buffer.finish((modules) => `${JSON.stringify(modules)}\n`).text();
      for (const file of allFileJobs(files, view, sources, String)) {
        if (!('template' in file)) continue;
        const data = { root: view, path: file.path };
        const expected = new FileBuffer();
        expected.add(handlebars.run(sources.get(file.template)[0], file.context, { data }));
        const actual = runByHandlebars(() =>
          finish(engine.fill(file.template, file.context, data)),
        );
        expect(actual, `${name}: ${file.path}`).toEqual({ result: finish(expected), names: [] });
      }
    }
  });

  test('and a failure that Handlebars does not share is thrown', () => {
    const flaky = vi.fn().mockImplementationOnce(() => {
      throw new Error('only inlined');
    });
    const engine = new Engine(sourcesOf({ 'main.hbs': '{{flaky}}' }), { flaky });
    expect(() => engine.fill('main.hbs', context, { root: context })).toThrow('only inlined');
  });
});

describe("a user's template runs on Handlebars", () => {
  const files = {
    'main.hbs': '{{#each rows}}{{#each cells}}\n  {{> cell mark="!"}}\n{{/each}}{{/each}}',
    'partials/cell.hbs': '{{@../index}}.{{@index}} {{mark}} {{@root.name}} {{@path}}\n',
  };
  const render = (templates, users, view = context) =>
    runByHandlebars(() =>
      new Engine(sourcesOf(templates, users), all).render('main.hbs', view, {
        root: view,
        path: 'a.ts',
      }),
    );
  const result = '\n  0.0 ! top a.ts\n\n  0.1 ! top a.ts\n';

  test('when a built-in template calls it', () => {
    expect(render(files, ['partials/cell.hbs'])).toEqual({ result, names: ['partials/cell.hbs'] });
  });

  test('with the built-in partials that it calls', () => {
    expect(render(files, ['main.hbs'])).toEqual({ result, names: Object.keys(files) });
  });

  test('and fails with the node that the built-in caller was writing', () => {
    const view = { types: [{ id: 'Pet', origin: 'component' }] };
    const broken = {
      'main.hbs': '{{#each types}}{{> bad 1}}{{/each}}',
      'partials/bad.hbs': '{{tag 1}}',
    };
    expect(() => render(broken, ['partials/bad.hbs'], view)).toThrow(
      'partials/bad.hbs failed on the type "Pet"',
    );
  });

  test.each([
    ['{{zero}}{{rows.length}}{{#each table}}{{@index}}{{this}}{{/each}}', '020112'],
    ['{{#each rows}}{{#each @root.rows}}[{{../name}}]{{/each}}{{/each}}', '[top][x][y][top]'],
    ['[{{name.trim}}] {{set.size}}', '[] 1'],
  ])('%s', (text, expected) => {
    const logged = vi.spyOn(console, 'error');
    const view = { ...context, set: new Set(['a']) };
    expect(render({ 'main.hbs': text }, ['main.hbs'], view).result).toBe(expected);
    expect(logged).not.toHaveBeenCalled();
  });

  test("whether it is an override or in a pack that has a built-in one's name", async () => {
    const cwd = tempFolder();
    outputFileSync(
      join(cwd, 'mine/pack.yaml'),
      'name: go\ndescription: Mine\nviewModel: 1\nextend: go\n',
    );
    outputFileSync(join(cwd, 'mine/templates/partials/a.hbs'), '');
    outputFileSync(join(cwd, 'overrides/partials/b.hbs'), '');
    const packs = [await loadPack('./mine', cwd)];
    const [{ sources }] = await readLayers(packs, {
      templates: join(cwd, 'overrides'),
      baseDir: cwd,
    });
    const others = [...sources.values()].flat().filter(({ isBuiltIn }) => !isBuiltIn);
    expect(others.map(({ name }) => name).sort()).toEqual(['partials/a.hbs', 'partials/b.hbs']);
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
