import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { check, generate, inspect } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { hardCases, root, tempFolder, writeFiles } from '../support/paths.js';

const bookshop = readFileSync(join(root, 'docs/example/bookshop.yaml'), 'utf8');
const overlay = (...actions) =>
  JSON.stringify({ overlay: '1.1.0', info: { title: 'T', version: '1' }, actions }, null, 1);
const read = (...path) => readFileSync(join(...path), 'utf8');

describe('overlays', () => {
  async function applied(document, ...actions) {
    const cwd = tempFolder({
      'fix.json': overlay(...actions),
      'api.yaml': `openapi: 3.1.0\ninfo: {title: T, version: '1'}\nx: ${document}`,
    });
    const targets = [{ output: 'sdk', options: { client: false } }];
    const { diagnostics } = await generate({
      cwd,
      config: { input: 'api.yaml', overlays: ['fix.json'], specOutput: true, targets },
    });
    return { x: JSON.parse(read(cwd, 'sdk/openapi.json')).x, diagnostics };
  }

  test.each([
    [
      '{a: {b: 1, c: [1]}}',
      { target: '$.x', update: { a: { c: [2], d: null } } },
      { a: { b: 1, c: [1, 2], d: null } },
    ],
    ['[1]', { target: '$.x', update: { a: 1 } }, [1, { a: 1 }]],
    ['{a: 1, b: 2}', { target: '$.x.*', update: 'z' }, { a: 'z', b: 'z' }],
    [
      '[{n: 1}, {n: 2}, {n: 1}, {n: 3}]',
      { target: '$.x[?(@.n == 1)]', remove: true },
      [{ n: 2 }, { n: 3 }],
    ],
    [`{"it's": {a: 1}, b: 2}`, { target: `$.x["it's"].a`, remove: true }, { "it's": {}, b: 2 }],
    ['{a: {n: 1}, b: {}}', { target: '$.x.b', copy: '$.x.a' }, { a: { n: 1 }, b: { n: 1 } }],
    [
      '{a: &same {n: 1}, b: *same}',
      { target: '$.x.a', update: { n: 2 } },
      { a: { n: 2 }, b: { n: 1 } },
    ],
  ])('%s with %j', async (document, action, expected) => {
    expect(await applied(document, action)).toEqual({ x: expected, diagnostics: [] });
  });

  test('an action that matches nothing is a warning with its line', async () => {
    const { diagnostics } = await applied(
      '1',
      { target: '$.x', update: 2 },
      { target: '$.y', remove: true },
    );
    expect(diagnostics).toMatchObject([
      { code: 'unmatched-overlay', file: expect.stringMatching(/fix\.json$/), line: 12 },
    ]);
  });

  const rows =
    '[{a: 1, b: 1, c: 1}, {a: 1, b: 1, c: 0}, {a: 1, b: 0, c: 1}, {a: 0, t: [x, yz], n: null}]';
  test.each([
    ['@.a == 1 && @.b == 1 && @.c == 1', [0]],
    ['@.a == 0 || @.b == 0 || @.c == 0', [1, 2, 3]],
    ['@.a == 0 || @.b == 1 && @.c == 1', [0, 3]],
    ['(@.a == 0 || @.b == 1) && @.c == 1', [0]],
    ['!(@.b == 1) && @.c', [2]],
    ['!@.b', [3]],
    ['@.b != 1', [2, 3]],
    ['@.b < @.c', [2]],
    ['@.b >= 1e0', [0, 1]],
    ['@.n == null', [3]],
    ['@.missing == @.absent', [0, 1, 2, 3]],
    ["@.t[0] == 'x'", [3]],
    ['@.t[-1] == "yz"', [3]],
    ["@.t[?@ == 'x']", [3]],
    ['@.c == $.x[1].c', [1]],
    ['length(@.t) == 2', [3]],
    ['count(@.*) == 3 && value(@..c) == 0', [1]],
    ["match(@.t[1], 'y.') && !match(@.t[1], 'y')", [3]],
    ["search(@.t[1], 'z')", [3]],
  ])('the filter %s matches as RFC 9535 says', async (filter, wanted) => {
    const { x } = await applied(rows, { target: `$.x[?${filter}]`, update: { hit: true } });
    expect(x.flatMap(({ hit }, at) => (hit ? at : []))).toEqual(wanted);
  });

  test('a search goes as deep as a spec may be', async () => {
    const deep = `${'{a: '.repeat(100)}{b: 1}${'}'.repeat(100)}`;
    const { x } = await applied(deep, { target: '$..b', update: 2 });
    expect(JSON.stringify(x)).toContain('{"b":2}');
  });

  test.each([
    [{ target: '$.x[?length(@.*) == 1]', remove: true }, 'is not a JSONPath'],
    [{ target: '$.paths./pets', remove: true }, 'is not a JSONPath'],
    [{ update: {} }, 'has no "target"'],
    [{ target: '$.x', updtae: {} }, 'no key "updtae"'],
    [{ target: '$.x', update: 1 }, 'not the same kind'],
    [{ target: '$.x', copy: '$.*' }, 'exactly one'],
  ])('%j is refused', async (action, message) => {
    await expect(applied('{}', action)).rejects.toThrow(message);
  });

  test("apply in order, and a target's own only to it", async () => {
    const title = (text) => overlay({ target: '$.info', update: { title: text } });
    const cwd = tempFolder({ 'a.json': title('A'), 'b.json': title('B') });
    const targets = [
      { name: 'own', output: 'own', overlays: ['b.json'] },
      { name: 'shared', output: 'shared' },
    ];
    writeFiles(cwd, {
      'sdkpress.config.json': JSON.stringify({
        input: '-',
        overlays: ['a.json'],
        specOutput: true,
        targets,
      }),
    });
    expect((await sdkpress(cwd, ['generate'], { input: bookshop })).exitCode).toBe(0);
    expect(
      ['own', 'shared'].map((name) => JSON.parse(read(cwd, name, 'openapi.json')).info.title),
    ).toEqual(['B', 'A']);
  });
});

test('specVersion overrides a wrong version', async () => {
  const swagger = read(hardCases, 'swagger2-collection-formats.yaml');
  const cwd = tempFolder({ 'api.yaml': swagger.replace("swagger: '2.0'", 'openapi: 1.4.2') });
  await expect(inspect({ cwd, input: 'api.yaml' })).rejects.toThrow('unknown');
  const { model } = await inspect({ cwd, config: { input: 'api.yaml', specVersion: 2 } });
  expect(model.operations[0].parameters[1].style).toBe('pipeDelimited');
});

describe('specOutput', () => {
  test.each([
    'ref-external-files-same-schema-name/openapi.yaml',
    'swagger2-collection-formats.yaml',
    'enum-unquoted-dates.yaml',
  ])('of %s stands alone, and gives the same model', async (name) => {
    const [cwd, input] = [tempFolder(), join(hardCases, name)];
    await generate({
      cwd,
      config: { input, targets: [{ output: 'sdk', specOutput: 'sdk/api.yaml' }] },
    });
    expect(Object.keys(load(read(cwd, 'sdk/api.yaml')))[0]).toBe(Object.keys(load(read(input)))[0]);
    expect((await inspect({ cwd, input: 'sdk/api.yaml' })).model).toEqual(
      (await inspect({ input })).model,
    );
  });

  test('cannot leave the output', async () => {
    const config = {
      input: 'api.yaml',
      specOutput: '../../api.json',
      targets: [{ output: 'sdk' }],
    };
    await expect(generate({ cwd: tempFolder({ 'api.yaml': bookshop }), config })).rejects.toThrow(
      'not a file within',
    );
  });
});

describe('archive', () => {
  const config = {
    input: 'api.yaml',
    archive: { dir: 'old', keep: 2 },
    targets: [{ output: 'sdk/ts' }],
  };

  test('keeps the last outputs, and an old spec rolls the output back', async () => {
    const cwd = tempFolder({ 'old/sdk-ts/0000/mine.txt': 'mine' });
    for (const genre of ['art', 'art', 'law', 'sea']) {
      writeFiles(cwd, { 'api.yaml': bookshop.replace('poetry', genre) });
      await generate({ cwd, config });
    }
    const home = join(cwd, 'old/sdk-ts');
    expect(readdirSync(home)).toEqual(['0000', '0002', '0003']);
    const before = read(home, '0002/output/types.ts');
    expect(before).toContain('law');
    await generate({ cwd, config, input: 'old/sdk-ts/0002/openapi.json' });
    expect(read(cwd, 'sdk/ts/types.ts')).toBe(before);
  });

  test('is left alone by check and a dry run, and cannot be in an output', async () => {
    const cwd = tempFolder({ 'api.yaml': bookshop });
    await check({ cwd, config });
    await generate({ cwd, config, dryRun: true });
    expect(existsSync(join(cwd, 'old'))).toBe(false);
    await expect(
      generate({ cwd, config: { ...config, archive: { dir: 'sdk/ts/old' } } }),
    ).rejects.toThrow('inside an output');
  });
});

describe('pyproject.toml', () => {
  const toml =
    '[project]\nname = "app"\n\n[tool.sdkpress]\ninput = "api.yaml"\n\n[[tool.sdkpress.targets]]\nname = "a"\noutput = "a"\n\n[[tool.sdkpress.targets]]\noutput = "b"\n';

  test('holds the config when there is no other', async () => {
    const cwd = tempFolder({ 'api.yaml': bookshop, 'pyproject.toml': toml });
    expect((await generate({ cwd, dryRun: true })).targets).toHaveLength(2);
    writeFiles(cwd, { 'sdkpress.config.yaml': 'input: api.yaml' });
    expect((await generate({ cwd, dryRun: true })).targets).toHaveLength(1);
  });

  test.each([
    [`${toml}pakc = "x"\n`, { code: 'unknown-key', line: 13, fix: 'Did you mean "pack"?' }],
    [`${toml}= 1\n`, { code: 'invalid-toml', line: 13 }],
  ])('a mistake in it has its line', async (text, diagnostic) => {
    await expect(generate({ cwd: tempFolder({ 'pyproject.toml': text }) })).rejects.toMatchObject({
      diagnostics: [diagnostic],
    });
  });
});
