import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { hardCaseSpecs, specOf } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { allAddons, bookshop, sdkWith, testedSpecs, wireSpec } from './support.js';

/** Has the compiler compare each inferred Zod type with the SDK's, in both directions. */
function agreement(output: string) {
  const names = readFileSync(join(output, 'zod/types.ts'), 'utf8').matchAll(
    /^export const ((\w+?)(?:Zod)?Schema) =/gm,
  );
  const lines = Array.from(
    names,
    ([, schema, name], at) =>
      `export type Check${at} = Holds<Same<z.infer<typeof schemas.${schema}>, sdk.${name}>>;`,
  );
  if (lines.length === 0) return 'export {};';
  return `import type * as z from 'zod';
    import type * as sdk from './index.js';
    import type * as schemas from './zod.js';
    type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
    type Holds<Fact extends true> = Fact;
    ${lines.join('\n')}`;
}

async function compileAndLoad(id: string, specs) {
  const [cwd, addons] = [workFolder(`addons-compile-${id}`), await allAddons()];
  for (const { name, input, options } of specs) {
    await generate({ cwd, input, output: name, with: addons, options });
    writeFiles(cwd, { [`${name}/agreement.ts`]: agreement(join(cwd, name)) });
  }
  expect(
    await typeErrors(cwd, {
      options: {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: '.out',
        rootDir: '.',
      },
    }),
  ).toBe('');
  for (const { name } of specs) {
    const entry = addons.map(
      (addon) => `export * as ${addon.replace('-', '_')} from './${addon}.js';`,
    );
    writeFiles(cwd, { [`${name}/all.ts`]: entry.join('\n') });
    expect(Object.keys(await importGenerated(join(cwd, name, 'all.ts')))).toHaveLength(
      addons.length,
    );
  }
}

test('with every add-on, the hard cases and each layout compile and load', async () => {
  await compileAndLoad('small', [
    ...hardCaseSpecs,
    { name: 'wire', input: wireSpec },
    {
      name: 'rich',
      input: wireSpec,
      options: { dates: 'date', int64: 'bigint', splitBy: 'operation', tuples: false },
    },
    {
      name: 'bundled',
      input: wireSpec,
      options: { layout: 'bundled', functions: true, zod: { validate: true } },
    },
    {
      name: 'flat',
      input: wireSpec,
      options: { arguments: 'flat', casing: 'camel', functions: true, zod: { validate: true } },
    },
    { name: 'last', input: wireSpec, options: { arguments: 'flat', pathArguments: 'last' } },
  ]);
});

test('the list of JSON Schemas compiles when there are more than a thousand', async () => {
  const schemas = Array.from({ length: 1200 }, (_, at) => [`T${at}`, { type: 'string' }]);
  const { cwd } = await sdkWith('many', specOf({ schemas: Object.fromEntries(schemas) }), [
    'schemas',
  ]);
  expect(await typeErrors(cwd)).toBe('');
});

describe.skipIf(lacksRealSpecs())('with every add-on', () => {
  test.each(testedSpecs)('%s compiles and loads', async (name) => {
    await compileAndLoad(name, [{ name, input: await realSpec(name) }]);
  });
});

test('a package gets an export and the peer dependencies of each, and its index imports none', async () => {
  const addons = await allAddons();
  const { cwd } = await sdkWith('package', bookshop, addons, { package: true, sourceDir: 'src' });
  const { exports, peerDependencies } = JSON.parse(
    readFileSync(join(cwd, 'sdk/package.json'), 'utf8'),
  );
  expect(Object.keys(exports)).toEqual(['.', ...addons.map((name) => `./${name}`)]);
  expect(Object.keys(peerDependencies)).toEqual(
    expect.arrayContaining(['@tanstack/react-query', 'react', 'swr', 'zod']),
  );
  expect(addons.filter((name) => !existsSync(join(cwd, `sdk/src/${name}.ts`)))).toEqual([]);
  await importGenerated(join(cwd, 'sdk/src/index.ts'));
  expect(readFileSync(join(cwd, 'sdk/src/index.ts.bundle.mjs'), 'utf8')).not.toMatch(/^import /m);
});
