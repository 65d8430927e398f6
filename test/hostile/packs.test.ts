// The wire suite calls each client with the same spec. This covers all else that packs write.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { allAddons } from '../addons/support.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { protoErrors } from '../support/proto.js';
import { buildErrors, lacksPython, lintErrors, python } from '../support/python.js';
import { everyTarget } from '../support/targets.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { typeEscapes } from '../typescript/support/sources.js';
import { COUNT, hostileApi, SEED } from './api.js';

const input = hostileApi(SEED, COUNT).spec;

test.each(await everyTarget())(
  '$pack writes only within its output, and no control character',
  async (target) => {
    const cwd = tempFolder();
    const { targets } = await generate({ ...target, cwd, input, output: 'a/b/sdk' });
    const files = readdirSync(cwd, { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && entry.name !== '.sdkpress-manifest.json')
      .map((entry) => join(entry.parentPath, entry.name));
    expect(files.sort()).toEqual(
      targets[0].created.map((path) => join(cwd, 'a/b/sdk', path)).sort(),
    );
    const isMarred = (file: string) =>
      /[^\P{Cc}\t\n]|[\u2028\u202e]/u.test(readFileSync(file, 'utf8'));
    expect(files.filter(isMarred)).toEqual([]);
  },
);

test('TypeScript with every add-on compiles, and loads without running any of it', async () => {
  const [cwd, addons] = [workFolder('hostile-typescript'), await allAddons()];
  await generate({ cwd, input, output: 'sdk', with: addons, options: { functions: true } });
  expect(await typeErrors(cwd)).toBe('');
  expect(typeEscapes(join(cwd, 'sdk'))).toEqual([]);
  const modules = ['index', ...addons];
  const lines = modules.map((name, at) => `export * as m${at} from './sdk/${name}.js';`);
  writeFiles(cwd, { 'all.ts': lines.join('\n') });
  expect(Object.keys(await importGenerated(join(cwd, 'all.ts')))).toHaveLength(modules.length);
});

test('the protos build', async () => {
  const output = workFolder('hostile-proto');
  await generate({ input, pack: 'proto', output });
  expect(await protoErrors(output)).toBe('');
});

describe.skipIf(lacksPython())('Python', () => {
  test('clients pass Ruff, and every model builds', async () => {
    const cwd = workFolder('hostile-python');
    await generate({ cwd, input, pack: 'python', output: 'full', with: ['dataframes'] });
    await generate({ cwd, input, pack: 'python-stdlib', output: 'bare' });
    expect(await lintErrors(cwd)).toBe('');
    expect(await buildErrors(cwd, ['full'])).toBe('');
  });

  test('the server passes Ruff, and routes every operation', async () => {
    const cwd = workFolder('hostile-fastapi');
    await generate({ cwd, input, pack: 'fastapi', output: 'server' });
    expect(await lintErrors(cwd)).toBe('');
    const script = ['-W', 'ignore:The opentelemetry', join(root, 'test/fastapi/routed.py')];
    const operations = Object.values(input.paths).flatMap((item) => Object.keys(item));
    expect((await python(cwd, [...script, 'server'])).all).toBe(`server: ${operations.length}`);
  });
});
