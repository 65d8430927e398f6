import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { check, generate } from '../../src/index.js';
import { npm } from '../support/npm.js';
import { hardCases, root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { recordingServer } from '../support/recording-server.js';
import { object, ok, ref, specOf } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');
const grouping = { groups: { shop: { paths: '/books', groups: { shelf: '/books/*' } } } };
const rich = { functions: true, dates: 'date', int64: 'bigint' };

const LAYOUTS = {
  bundled: [{ layout: 'bundled' }, 'index.ts'],
  modular: [
    { layout: 'modular' },
    'client.ts functions.ts groups.ts index.ts operations.ts shapes.ts types.ts',
  ],
  group: [{}, 'groups/shop-shelf.ts groups/shop.ts'],
  route: [{ splitBy: 'route' }, 'routes/books-by-book-id.ts routes/books.ts'],
  operation: [{ splitBy: 'operation' }, 'operations/add-book.ts operations/get-book.ts'],
  nested: [
    { sourceDir: 'src/api', layout: 'modular', overrides: true },
    'src/api/index.ts src/api/overrides/shop.ts',
  ],
};

/** A schema for every capitalised word of the runtime, and an operation for every other word. */
function clashingSpec() {
  const folder = join(root, 'template-packs/typescript/runtime');
  const code = readdirSync(folder).map((file) =>
    readFileSync(join(folder, file), 'utf8').replace(/\/\*.*?\*\/|\/\/ [^\n]*/gs, ''),
  );
  const words = [...new Set(code.join().match(/\b[A-Za-z]\w+/g))];
  const capitalised = words.filter((word) => /^[A-Z][a-z]|^URL$/.test(word));
  const get = (word) => [`/x/${word}`, { get: { operationId: word, ...ok(ref('Response')) } }];
  return specOf({
    schemas: {
      ...Object.fromEntries(capitalised.map((word) => [word, { enum: ['a', 'b'] }])),
      Response: object({ n: { type: 'integer' } }),
    },
    paths: Object.fromEntries(words.filter((word) => /^[a-z]/.test(word)).map(get)),
  });
}

describe('layouts', () => {
  let folder: string;
  const written = {};
  beforeAll(async () => {
    folder = workFolder('typescript-layouts');
    const targetsOf = (prefix, names = Object.keys(LAYOUTS)) =>
      names.map((name) => ({
        name,
        output: `${prefix}/${name}`,
        options: { ...rich, ...LAYOUTS[name][0] },
      }));
    const types = { output: 'types', options: { layout: 'bundled', client: false, docs: false } };
    const config = [
      { input: bookshop, grouping, targets: targetsOf('books') },
      { input: join(root, 'test/wire/openapi.yaml'), targets: [...targetsOf('wire'), types] },
      {
        input: join(hardCases, 'names-are-reserved-words.yaml'),
        grouping: { strategy: 'none' },
        targets: targetsOf('flat'),
      },
      { input: clashingSpec(), targets: targetsOf('clash', ['bundled', 'group']) },
      { input: specOf({}), targets: targetsOf('empty', ['bundled', 'group']) },
    ];
    for (const { name, created } of (await generate({ cwd: folder, config })).targets)
      written[name] ??= created;
  });

  test.each(['bundler', 'nodenext'])('all compile for %s', async (platform) => {
    expect(await typeErrors(folder, { platform })).toBe('');
  });

  test.each(Object.keys(LAYOUTS))(
    '%s has its files, and its methods and functions call',
    async (name) => {
      const [options, files] = LAYOUTS[name];
      expect(written[name]).toEqual(
        name === 'bundled' ? [files] : expect.arrayContaining(files.split(' ')),
      );
      const server = await recordingServer({ id: 1, title: 'Moss', published: '2030-01-31' });
      const sdk = await importGenerated(
        join(folder, 'books', name, options.sourceDir ?? '', 'index.ts'),
      );
      const api = sdk.createClient({ baseUrl: server.url });
      const book = await api.shop.shelf.getBook({ path: { bookId: 1 } });
      await sdk.addBook({ body: book }, { client: api });
      expect(book.published).toEqual(new Date('2030-01-31'));
      expect(server.requests).toEqual([
        'GET /books/1',
        'POST /books {"title":"Moss","published":"2030-01-31"}',
      ]);
    },
  );

  test('one file works although the spec takes every name that the runtime uses', async () => {
    const server = await recordingServer({ n: 1 });
    const sdk = await importGenerated(join(folder, 'clash/bundled/index.ts'));
    expect(await sdk.createClient({ baseUrl: server.url }).x.send()).toEqual({ n: 1 });
    expect(sdk.Headers).toEqual({ A: 'a', B: 'b' });
  });

  test('docs: false leaves only the header as a comment', () => {
    expect(
      readFileSync(join(folder, 'types/index.ts'), 'utf8').match(/\/\/|\/\*(?!\* @deprecated)/g),
    ).toHaveLength(1);
  });

  test('functions use the default client, or the options that a call names', async () => {
    const [usual, other] = [
      await recordingServer({ data: [{ id: 1 }] }),
      await recordingServer({ message: 'No.' }, 404),
    ];
    const sdk = await importGenerated(join(folder, 'books/group/index.ts'));
    sdk.setDefaultClient({ baseUrl: usual.url });
    for await (const book of sdk.listBooksPaginated()) expect(book).toEqual({ id: 1 });
    const error = await sdk
      .getBook({ path: { bookId: 2 } }, { client: { baseUrl: other.url } })
      .catch((own) => own);
    expect([sdk.isApiError(error, sdk.getBook), sdk.isApiError(error, sdk.addBook)]).toEqual([
      true,
      false,
    ]);
    expect([usual.requests, other.requests]).toEqual([['GET /books'], ['GET /books/2']]);
  });

  test('a bundle of one function holds no other operation', async () => {
    const stdin = {
      contents: "import { getBook } from './index.js'; getBook();",
      resolveDir: join(folder, 'books/group'),
    };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm' });
    expect(
      outputFiles[0].text.match(/\b(get|add|list)Books?Operation =|class extends ApiGroup/g),
    ).toEqual(['getBookOperation =']);
  });
});

test("overrides: the user's methods and set-up are typed, wired in, and survive", async () => {
  const cwd = workFolder('typescript-overrides');
  const server = await recordingServer({ id: 1, title: 'Moss' });
  const config = {
    input: bookshop,
    grouping,
    targets: [{ output: 'sdk', options: { overrides: true, functions: true } }],
  };
  await generate({ cwd, config });
  const edit = (path, from, to) =>
    writeFiles(cwd, { [path]: readFileSync(join(cwd, path), 'utf8').replace(from, to) });
  edit(
    'sdk/overrides/shop-shelf.ts',
    '{}',
    '{ async title(bookId: number) { return (await this.getBook({ path: { bookId } })).title; } }',
  );
  edit(
    'sdk/overrides/client.ts',
    'return options',
    `return { baseUrl: '${server.url}', ...options }`,
  );
  writeFiles(cwd, {
    'app.ts': `import { createClient, getBook } from './sdk/index.js';
      export const title: string = await createClient().shop.shelf.title(1);
      await getBook({ path: { bookId: 2 } });`,
  });
  await generate({ cwd, config, force: true });
  expect([await typeErrors(cwd), (await check({ cwd, config })).ok]).toEqual(['', true]);
  expect((await importGenerated(join(cwd, 'app.ts'))).title).toBe('Moss');
  expect(server.requests).toEqual(['GET /books/1', 'GET /books/2']);
});

test('scaffold: the package lints, passes its tests and builds', async () => {
  const output = tempFolder();
  const options = { package: true, sourceDir: 'src', scaffold: ['biome', 'tsdown', 'vitest'] };
  await generate({ input: join(root, 'test/wire/openapi.yaml'), output, options });
  await npm(output, 'install');
  await npm(output, 'run', 'lint');
  expect((await npm(output, 'test')).stdout).toMatch(/[1-9]\d+ passed/);
  await npm(output, 'run', 'build');
  expect(readdirSync(join(output, 'dist'))).toContain('index.d.ts');
  expect(await import(join(output, 'dist/index.js'))).toHaveProperty('createClient');
});

test.each([
  ['alone', {}, 'sdk'],
  ['within a project that has Biome', { 'biome.json': '{}' }, '.'],
])('scaffold: Biome skips dist, and passes SWR hooks, %s', async (_where, files, from) => {
  const cwd = tempFolder({ ...files, 'sdk/dist/index.js': 'debugger;\n' });
  const options = { package: true, scaffold: ['biome'] };
  const input = join(root, 'test/wire/openapi.yaml');
  await generate({ cwd, input, output: 'sdk', with: ['swr'], options });
  const biome = join(root, 'node_modules/.bin/biome');
  const settings = { cwd: join(cwd, from), reject: false, all: true };
  const { all, failed } = await execa(biome, ['lint', '--error-on-warnings'], settings);
  expect(failed ? all : '').toBe('');
});

test('scaffold: a tool that is added later brings its script, and only that one', async () => {
  const output = tempFolder();
  const run = (scaffold) =>
    generate({ input: bookshop, output, options: { package: true, scaffold } });
  await run([]);
  expect((await run(['vitest'])).targets[0]).toMatchObject({
    created: ['test/sdk.test.ts'],
    updated: ['package.json'],
  });
  expect(
    Object.keys(JSON.parse(readFileSync(join(output, 'package.json'), 'utf8')).scripts),
  ).toEqual(['build', 'prepack', 'test']);
});

test.each([
  [{ sourceDir: '../src' }, 'within the output'],
  [{ layout: 'bundled', overrides: true }, 'needs files to import'],
  [{ scaffold: ['biome'] }, 'there is none'],
])('%j is refused', async (options, message) => {
  await expect(generate({ input: bookshop, output: tempFolder(), options })).rejects.toThrow(
    message,
  );
});
