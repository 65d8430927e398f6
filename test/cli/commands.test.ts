import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';

const bookshop = readFileSync(join(root, 'docs/example/bookshop.yaml'), 'utf8');
const project = (files = {}) => tempFolder({ 'api.yaml': bookshop, ...files });
const flags = ['api.yaml', '--output', 'sdk'];
const snapshot = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => [
    path,
    statSync(join(folder, path)).mtimeMs,
  ]);

describe('check', () => {
  test.each([
    ['fresh', () => {}, 0, 'is up to date'],
    [
      'stale',
      (cwd) => writeFiles(cwd, { 'api.yaml': bookshop.replace('poetry', 'travel') }),
      1,
      "+  Travel: 'travel',",
    ],
    [
      'edited',
      (cwd) => appendFileSync(join(cwd, 'sdk/types.ts'), '// mine\n'),
      1,
      'edited: types.ts',
    ],
    ['missing', (cwd) => rmSync(join(cwd, 'sdk/client.ts')), 1, 'missing: client.ts'],
  ])('on %s output', async (_, change, code, text) => {
    const cwd = project();
    await sdkpress(cwd, ['generate', ...flags]);
    change(cwd);
    const before = snapshot(cwd);
    const { exitCode, stdout } = await sdkpress(cwd, ['check', ...flags]);
    expect([exitCode, stdout]).toEqual([code, expect.stringContaining(text)]);
    expect(snapshot(cwd)).toEqual(before);
  });
});

describe('generate', () => {
  test.each([
    ['a missing file', undefined, /does not exist/],
    ['broken YAML', 'openapi: 3.1.0\ninfo: [\n  a: b: c\n', /api\.yaml:\d/],
    ['an HTML page', '<!doctype html><title>Log in</title>', /HTML page/],
    ['an unknown version', 'openapi: 4.0.0\n', /4\.0\.0/],
    [
      'a dangling $ref',
      bookshop.replace('schemas/Problem', 'schemas/Problems'),
      /api\.yaml:\d+.*Did you mean/s,
    ],
  ])('refuses %s, and leaves the output alone', async (_, text, message) => {
    const cwd = project();
    await sdkpress(cwd, ['generate', ...flags]);
    if (text === undefined) rmSync(join(cwd, 'api.yaml'));
    else writeFiles(cwd, { 'api.yaml': text });
    const before = snapshot(join(cwd, 'sdk'));
    const { exitCode, stdout, stderr } = await sdkpress(cwd, ['generate', ...flags]);
    expect([exitCode, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/\.js:\d/);
    expect(snapshot(join(cwd, 'sdk'))).toEqual(before);
  });

  test('reads standard input and a loopback URL', async () => {
    const server = createServer((_, response) => response.end(bookshop)).listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    const cwd = project();
    await sdkpress(cwd, ['generate', '-', '--output', 'sdk'], { input: bookshop });
    const url = `http://127.0.0.1:${server.address().port}/openapi`;
    expect((await sdkpress(cwd, ['check', url, '--output', 'sdk'])).exitCode).toBe(0);
  });

  test('a flaw is a warning, which --strict makes a failure', async () => {
    const cwd = project({ 'api.yaml': bookshop.replace('version: 1.0.0', 'version: 1.0') });
    expect((await sdkpress(cwd, ['generate', ...flags, '--strict'])).exitCode).toBe(1);
    expect(existsSync(join(cwd, 'sdk'))).toBe(false);
    const { exitCode, stderr } = await sdkpress(cwd, ['generate', ...flags]);
    expect([exitCode, stderr]).toEqual([0, expect.stringContaining('at api.yaml:4')]);
  });

  test('--dry-run --json lists the files and writes none', async () => {
    const cwd = project();
    const { stdout } = await sdkpress(cwd, [
      'generate',
      ...flags,
      '--dry-run',
      '--json',
      '--option',
      'client=false',
    ]);
    expect(JSON.parse(stdout).targets[0].created).toEqual(['index.ts', 'types.ts']);
    expect(readdirSync(cwd)).toEqual(['api.yaml']);
  });

  test('a file in the way of one target stops all of them', async () => {
    const config = 'input: api.yaml\ntargets: [{ name: a, output: a }, { name: b, output: b }]';
    const cwd = project({ 'sdkpress.config.yaml': config, 'b/index.ts': 'mine' });
    expect((await sdkpress(cwd, ['generate'])).exitCode).toBe(2);
    expect(existsSync(join(cwd, 'a'))).toBe(false);
    expect((await sdkpress(cwd, ['generate', '--target', 'a'])).exitCode).toBe(0);
    expect(readFileSync(join(cwd, 'b/index.ts'), 'utf8')).toBe('mine');
  });

  test.each([
    [['--pack', 'typescrpt'], 'Did you mean "typescript"?'],
    [['--option', 'tupels=false'], 'Did you mean "tuples"?'],
    [['--option', 'dates=iso'], 'Choose from: string, date'],
    [['--option', 'client=perhaps'], 'must be true or false'],
    [['--option', 'client'], 'KEY=VALUE'],
    [['--target', 'web'], 'no target "web"'],
    [['--with', 'typescript'], 'not an add-on'],
  ])('%j is refused', async (extra, message) => {
    const { exitCode, stderr } = await sdkpress(project(), ['generate', ...flags, ...extra]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('validate lists the problems of the spec and the config together', async () => {
  const cwd = project({
    'api.yaml': bookshop.replace('schemas/Problem', 'schemas/Gone'),
    'sdkpress.config.yaml': 'input: api.yaml\ntargets: [{ output: sdk, options: { dates: iso } }]',
  });
  const { exitCode, stdout } = await sdkpress(cwd, ['validate', '--json']);
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { code: 'invalid-option' },
    { code: 'dangling-ref', file: 'api.yaml', line: 64 },
  ]);
  expect((await sdkpress(project(), ['validate', 'api.yaml'])).exitCode).toBe(0);
  expect((await sdkpress(cwd, ['validate', 'nothing.yaml'])).exitCode).toBe(2);
});

test('inspect prints the view-model, and with --pack what templates see', async () => {
  const cwd = project();
  const model = JSON.parse((await sdkpress(cwd, ['inspect', 'api.yaml'])).stdout);
  expect(load((await sdkpress(cwd, ['inspect', 'api.yaml', '--format', 'yaml'])).stdout)).toEqual(
    model,
  );
  const view = JSON.parse(
    (await sdkpress(cwd, ['inspect', 'api.yaml', '--pack', 'typescript'])).stdout,
  );
  expect(model.types[0].properties[2]).not.toHaveProperty('expression');
  expect(view.types[0].properties[2]).toMatchObject({ name: 'genre', expression: 'Genre' });
});

test('inspect --pack keeps spec text that looks like an import note', async () => {
  const description = 'a\x01b\x02c\x03d';
  const spec = { openapi: '3.1.0', info: { title: 'T', version: '1', description } };
  const cwd = project({ 'api.json': JSON.stringify(spec) });
  const { stdout } = await sdkpress(cwd, ['inspect', 'api.json', '--pack', 'typescript']);
  expect(JSON.parse(stdout).api.description).toBe(description);
});

test('packs lists the packs and their options', async () => {
  expect((await sdkpress(root, ['packs'])).stdout).toMatch(/^typescript +A TypeScript client/m);
  expect((await sdkpress(root, ['packs', 'typescript'])).stdout).toContain('int64=number|bigint');
});
