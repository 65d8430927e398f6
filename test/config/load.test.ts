import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkConfig, findConfig, loadConfig } from '../../src/config/load.js';
import { refusal, refusals } from '../spec/support.js';
import { tempFolder } from '../support/paths.js';

function load(content: string | Uint8Array, extension = 'yaml') {
  const name = `sdkpress.config.${extension}`;
  return loadConfig(join(tempFolder({ [name]: content }), name));
}

/** Writes `${NAME}`, which in a plain string would look like a forgotten template. */
const variable = (name: string) => `\${${name}}`;
const want = { input: 'api.yaml', targets: [{ output: 'sdk' }] };
const literal = JSON.stringify(want);

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['yaml', 'input: api.yaml\ntargets:\n  - output: sdk\n'],
  ['yml', Buffer.from('\ufeffinput: api.yaml\r\ntargets: [{output: sdk}]\r\n', 'utf16le')],
  ['json', `// Ours.\n${literal}`],
  [
    'ts',
    `import { type Config, defineConfig } from 'sdkpress';\nconst config: Config = ${literal};\nexport default defineConfig(config);`,
  ],
  [
    'mjs',
    `import { defineConfig } from 'sdkpress';\nexport default defineConfig(await ${literal});`,
  ],
  ['js', `module.exports = ${literal};`],
])('finds and loads %s', async (extension, content) => {
  const baseDir = tempFolder({ [`sdkpress.config.${extension}`]: content });
  const file = findConfig(baseDir) ?? '';
  expect(await loadConfig(file)).toEqual({ file, baseDir, apis: [want], warnings: [] });
});

test('no config is no error, and two are', () => {
  expect(findConfig(tempFolder())).toBeUndefined();
  const folder = tempFolder({ 'sdkpress.config.ts': '', 'sdkpress.config.yaml': '' });
  expect(() => findConfig(folder)).toThrow(/several config files/);
});

test('a script is run afresh each time', async () => {
  const { file = '' } = await load('export default { input: "a" }', 'mjs');
  writeFileSync(file, 'export default { input: "b" }');
  expect((await loadConfig(file)).apis).toEqual([{ input: 'b' }]);
});

test.each([
  ['yaml', '- input: a\n- input: b'],
  ['yaml', '---\ninput: a\n---\ninput: b\n---\n'],
  ['ts', 'export default [{ input: "a" }, { input: "b" }]'],
])('several APIs in %s: %j', async (extension, text) => {
  expect((await load(text, extension)).apis).toEqual([{ input: 'a' }, { input: 'b' }]);
});

test('takes every key', async () => {
  const shaping = {
    naming: { operations: { a: 'b' }, types: { c: 'D' } },
    pagination: { list: { style: 'cursor', parameter: 'after' }, other: false },
  };
  const target = { name: 'web', pack: 'typescript', with: ['zod'], output: 'o', templates: 't' };
  const config = {
    $schema: 'schema.json',
    version: 1,
    input: { url: 'http://127.0.0.1/a', headers: { key: 'k' } },
    allowRefs: ['../common'],
    ...shaping,
    targets: [
      {
        ...target,
        ...shaping,
        options: { any: [{ thing: 1 }] },
        hooks: ['format', { run: ['make'] }],
      },
    ],
  };
  expect((await load(JSON.stringify(config), 'json')).apis).toEqual([config]);
});

describe('variables', () => {
  test('are filled in after parsing', async () => {
    vi.stubEnv('SET', `a: "b" ${variable('EMPTY')}`);
    vi.stubEnv('EMPTY', '');
    const command = ['SET', 'SET:-x', 'EMPTY', 'EMPTY:-x', 'UNSET:-', 'UNSET:-a:b'].map(variable);
    const { apis } = await load(
      JSON.stringify({ input: { command: [...command, `$${variable('SET')}`] } }),
    );
    const { SET } = process.env;
    expect(apis[0]?.input).toEqual({ command: [SET, SET, '', 'x', '', 'a:b', variable('SET')] });
  });

  test('stay text in a spec that a script imports', async () => {
    vi.stubEnv('SECRET', 'x');
    const input = { openapi: '3.1.0', info: { title: variable('SECRET') } };
    const { apis } = await load(`export default ${JSON.stringify({ input })}`, 'ts');
    expect(apis).toEqual([{ input }]);
  });
});

describe('mistakes', () => {
  test.each([
    [
      'input: a\ntargets:\n  - ouptut: sdk',
      3,
      /Unknown key "ouptut" in targets\[0\]\. Did you mean "output"/,
    ],
    ['input: a\n---\ninput: b\nalowRefs: []', 4, /Did you mean "allowRefs"/],
    ['input: {ulr: a}', 1, /Did you mean "url"/],
    ['input:\n  url: a\n  header: {}', 3, /Did you mean "headers"/],
    ['input:\n  command: make spec', 2, /input.command must be a list, but it is text/],
    ['input: {command: []}', 1, /input.command is empty/],
    ['targets:\n  - pack: go', 2, /targets\[0\] needs "output"/],
    ['targets:\n  - output: ""', 2, /output is empty/],
    ['targets:\n  - output: a\n    hooks: [1]', 3, /must be text or a map, but it is a number/],
    ['pagination:\n  a: {style: cursr}', 2, /Did you mean "cursor"/],
    ['pagination:\n  a: true', 2, /must be a map or false/],
    ['future: 1\nversion: 2', 2, /version 2.*Upgrade sdkpress/],
    [`version: 1\ninput: ${variable('UNSET')}`, 2, /UNSET is not set/],
    ['input: a\ninput: b', 2, /"input" is repeated/],
    ['input: a\n b: c: d', 2, /not valid YAML/],
    ['__proto__: {input: a}', 1, /Unknown key "__proto__"/],
    ['# nothing', 1, /is empty/],
  ])('%j', async (text, line, message) => {
    const found = await refusals(load(text));
    expect(found).toMatchObject([{ line, file: expect.stringMatching(/sdkpress.config.yaml$/) }]);
    expect(`${found[0]?.message} ${found[0]?.fix}`).toMatch(message);
  });

  test.each([
    ['export default {\n  imput: "a" }', 2, /Unknown key "imput"/],
    ['const a = 1;\nthrow new Error("no luck");', 2, /could not be run: no luck/],
    ['const a = 1;\nexport default { a: ; }', 2, /could not be run/],
    ['export const config = {};', undefined, /no default export/],
  ])('in a script: %j', async (text, line, message) => {
    const found = await refusal(load(text, 'ts'));
    expect([found?.line, found?.message]).toEqual([line, expect.stringMatching(message)]);
  });

  test('a missing file', async () => {
    const found = await refusal(loadConfig(join(tempFolder(), 'gone.yaml')));
    expect(found?.message).toMatch(/gone.yaml does not exist/);
  });
});

test('a config from the library may hold a parsed spec, even a cyclic one', () => {
  const input = { swagger: '2.0', url: 1, self: {} };
  input.self = input;
  const baseDir = tempFolder();
  expect(checkConfig({ input, targets: undefined }, baseDir).apis[0]?.input).toBe(input);
  expect(() => checkConfig({ targets: [{ output: 1 }] }, baseDir)).toThrow(/must be text/);
});
