import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { check, diff, generate, inspect } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';

const LOCK = 'sdk/.sdkpress-names.json';
const text = { type: 'string' };
const home = (more = {}) => object({ city: text, ...more });

function api({ second = home(), schemas = {} } = {}) {
  const post = { requestBody: json(ref('Kite')), ...ok(ref('Kite')) };
  return specOf({
    paths: { '/kites': { post }, '/secrets': { get: ok(object({ hidden_key: text })) } },
    schemas: { Kite: object({ home_address: home(), work_address: second }), ...schemas },
  });
}

/** A later spec, in which a schema has the name that was made up for another. */
const GROWN = api({ schemas: { Address: object({ zip: text }) } });

async function generated(config = {}) {
  const cwd = tempFolder({ 'openapi.json': JSON.stringify(api()) });
  const selection = {
    cwd,
    config: { edition: 2, input: 'openapi.json', targets: [{ output: 'sdk' }], ...config },
  };
  await generate(selection);
  const write = (path: string, content: string) => writeFileSync(join(cwd, path), content);
  const again = async (spec: object) => {
    write('openapi.json', JSON.stringify(spec));
    const { diagnostics } = await generate(selection);
    const [, type] = /home_address\?: (\w+)/.exec(read(cwd, 'sdk/types.ts'));
    return {
      type,
      codes: diagnostics.map(({ code }) => code).filter((code) => /^lock/.test(code)),
    };
  };
  return { cwd, selection, write, again };
}

test('a made-up name outlasts a schema that takes it', async () => {
  const { again, selection } = await generated();
  expect(await again(GROWN)).toEqual({ type: 'Address', codes: [] });
  expect((await check(selection)).ok).toBe(true);
});

test('a lost lock costs the names, and says so', async () => {
  const { cwd, again } = await generated();
  rmSync(join(cwd, LOCK));
  expect(await again(GROWN)).toEqual({ type: 'HomeAddress', codes: ['lock-missing'] });
});

test.each([
  ['cut short', (lock) => lock.slice(0, 99), 'HomeAddress', 'lock-unreadable'],
  [
    'code as a name',
    (lock) => lock.replaceAll('"Address"', '"A;b()"'),
    'HomeAddress',
    'lock-unreadable',
  ],
  [
    'in conflict',
    (lock) => lock.replace(/^.*"version".*\n/m, '<<<<<<< HEAD\n$&=======\nx\n>>>>>>> other\n'),
    'Address',
    'lock-conflicted',
  ],
])('a lock that is %s is written anew', async (_, spoil, type, code) => {
  const { cwd, write, again } = await generated();
  write(LOCK, spoil(read(cwd, LOCK)));
  expect(await again(GROWN)).toEqual({ type, codes: [code] });
  expect(await again(GROWN)).toEqual({ type, codes: [] });
});

test('a lock of a later format is refused, and left', async () => {
  const { cwd, write, again } = await generated();
  write(LOCK, '{"version":2}');
  await expect(again(GROWN)).rejects.toThrow(/newer sdkpress wrote this lock/);
  expect(read(cwd, LOCK)).toBe('{"version":2}');
});

test('the lock has nothing that the filter drops, and goes when it is switched off', async () => {
  const { cwd, selection } = await generated({ filter: { exclude: { paths: ['/secrets'] } } });
  expect(read(cwd, LOCK)).not.toMatch(/secret/i);
  await generate({ cwd, config: { ...selection.config, naming: { lock: false } } });
  expect(existsSync(join(cwd, LOCK))).toBe(false);
});

test('an alias and another strategy win over the lock', async () => {
  const { cwd, selection } = await generated();
  const naming = { strategy: 'path', types: { Address: 'Place' } };
  await generate({ cwd, config: { ...selection.config, naming } });
  expect(read(cwd, 'sdk/types.ts')).toContain('home_address?: Place');
  expect(read(cwd, 'sdk/groups/kites.ts')).toContain('postKites(');
});

const breaks = ({ changes }) =>
  changes
    .filter(({ bump }) => bump === 'major')
    .map(({ subject, message }) => `${subject}: ${message}`);

test('diff keeps the locked names, and reports a place that stops sharing', async () => {
  const { cwd, selection, again } = await generated();
  expect(breaks(await diff({ ...selection, old: api(), new: GROWN }))).toEqual([]);
  const git = (...args) =>
    execa('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd });
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'First');
  await again(api({ second: home({ floor: text }) }));
  expect(
    breaks(await diff({ ...selection, old: 'git:HEAD:openapi.json', new: 'openapi.json' })),
  ).toEqual(['Kite: field "work_address" was Address, and is now WorkAddress']);
});

test('diff needs no lock file to keep the names of the old side', async () => {
  const selection = { cwd: tempFolder(), edition: 2, old: api() };
  expect((await diff({ ...selection, new: api() })).changes).toEqual([]);
  expect(breaks(await diff({ ...selection, new: GROWN }))).toEqual([]);
});

test('places go on sharing an enum when one of them gains a value, but not when they part ways', async () => {
  const cwd = tempFolder();
  const run = async (lamp: string[], fan: string[]) => {
    const holder = (values: string[]) => object({ power_state: { enum: values } });
    const input = specOf({ schemas: { Lamp: holder(lamp), Fan: holder(fan) } });
    const { diagnostics } = await generate({ cwd, input, edition: 2, output: 'sdk' });
    const { model } = await inspect({ cwd, input, edition: 2, output: 'sdk', pack: 'typescript' });
    const enums = model.types.filter(({ kind }) => kind === 'enum');
    return [enums.map(({ members }) => members.length), diagnostics.map(({ code }) => code)];
  };
  expect(await run(['on', 'off'], ['on', 'off'])).toEqual([[2], []]);
  expect(await run(['on', 'off', 'dim'], ['on', 'off'])).toEqual([[3], ['enum-widened']]);
  expect(await run(['on', 'off', 'dim'], ['dim', 'on', 'off'])).toEqual([[3], []]);
  expect(await run(['on', 'off', 'dim'], ['on', 'off', 'slow'])).toEqual([[3, 3], []]);
});

test('diff shows what a move to edition 2 would rename, and a first run mentions it', async () => {
  const cwd = tempFolder({ 'api.json': JSON.stringify(api()) });
  const moved = await sdkpress(cwd, ['diff', 'api.json', 'api.json', '--to-edition', '2']);
  expect(moved.stdout).toContain('method is renamed to kites.create');
  expect(moved.stdout).toContain('type is renamed to Address');
  const run = (...args) => sdkpress(cwd, ['generate', 'api.json', '--strict', ...args]);
  expect(await run('-o', 'a')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('--edition 2'),
  });
  expect((await run('-o', 'a')).stdout).not.toContain('edition');
  expect((await run('-o', 'b', '--edition', '2')).stdout).not.toContain('edition');
  expect((await run('-o', 'c', '--edition', '3')).stderr).toContain('no edition 3');
});

test('advice fails a strict run in edition 2 alone', async () => {
  const names = { type: 'object', properties: { a: text }, propertyNames: { enum: ['a', 'b'] } };
  const selection = {
    cwd: tempFolder({}),
    input: api({ schemas: { Names: names } }),
    output: 'sdk',
  };
  const passes = async (edition) =>
    (await generate({ ...selection, edition, strict: true, dryRun: true })).ok;
  expect([await passes(1), await passes(2)]).toEqual([true, false]);
});
