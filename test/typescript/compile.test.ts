import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { rawOperations } from '../support/raw-operations.js';
import { lacksRealSpecs, oas32Specs, realSpec, realSpecNames } from '../support/real-specs.js';
import { hardCaseSpecs } from '../support/specs.js';
import { importGenerated, PLATFORMS, typeErrors } from '../support/typescript.js';
import { clientOperations } from './support/client-operations.js';
import { shareRuntimes, typeEscapes } from './support/sources.js';

const VARIANTS = {
  plain: { package: true },
  rich: { package: true, int64: 'bigint', dates: 'date' },
  types: { client: false },
};

/** Generates each variant of each spec into VARIANT/NAME, beside its README's examples as code. */
async function generateAll(folder: string, specs) {
  const paths = {};
  for (const { name, input } of specs) {
    const targets = Object.entries(VARIANTS).map(([variant, options]) => ({
      name: variant,
      pack: 'typescript',
      output: `${variant}/${name}`,
      options: { ...options, packageName: `${variant}-${name}`.toLowerCase() },
    }));
    await generate({ cwd: folder, config: { input: input ?? (await realSpec(name)), targets } });
    for (const { output, options } of targets.filter((target) => target.options.package)) {
      const blocks = codeBlocks(join(folder, output, 'README.md'), 'ts');
      writeFiles(folder, { [`${output}.readme.ts`]: [...blocks, 'export { api };'].join('\n') });
      paths[options.packageName] = [`./${output}/index.ts`];
    }
  }
  shareRuntimes(Object.values(paths).map(([index]) => join(folder, index, '..')));
  return paths;
}

function compiles(id: string, specs, compilers: string[]) {
  let folder: string;
  let paths: object;
  beforeAll(async () => {
    folder = workFolder(`typescript-compile-${id}`);
    paths = await generateAll(folder, specs);
  });

  test.each(specs)('$name has a method for each operation', async ({ name, input }) => {
    const written = rawOperations(input ?? (await realSpec(name)));
    const sdk = await importGenerated(join(folder, 'plain', name, 'index.ts'));
    expect(await clientOperations(sdk)).toEqual(written.map((own) => own.split('#')[0]).sort());
  });

  const checks = compilers.flatMap((own) => Object.keys(PLATFORMS).map((other) => [own, other]));
  test.each(checks)('%s passes every variant and README for %s', async (compiler, platform) => {
    expect(await typeErrors(folder, { compiler, platform, options: { paths } })).toBe('');
  });

  test('there is no `any` and no suppression', () => {
    expect(typeEscapes(folder)).toEqual([]);
  });

  test('`client: false` leaves out the client and the runtime', () => {
    for (const { name } of specs) {
      const has = (path: string) => existsSync(join(folder, 'types', name, path));
      expect(['types.ts', 'client.ts', 'runtime'].filter(has)).toEqual(['types.ts']);
    }
  });
}

const BOTH_COMPILERS = ['typescript', 'typescript-5'];
const named = (names: string[]) => names.map((name) => ({ name }));

describe('the hard cases and the wire spec', () => {
  const wire = { name: 'wire', input: join(root, 'test/wire/openapi.yaml') };
  compiles('hard', [...hardCaseSpecs, wire], BOTH_COMPILERS);
});

describe.skipIf(lacksRealSpecs())('the real specs', () => {
  describe('the small ones and the OpenAPI 3.2 documents', () => {
    compiles('small', [...named(realSpecNames.slice(0, 2)), ...oas32Specs], BOTH_COMPILERS);
  });
  describe('the large ones', () => {
    compiles('large', named(realSpecNames.slice(2)), ['typescript']);
  });
});

test('the search for escapes finds tokens, and not prose', () => {
  const folder = tempFolder({
    'bad.ts': 'let a: Array<any>;\n// @ts-ignore\nlet b; // eslint-disable-line\n',
    'good.ts': "/** Takes any value, with no @ts-ignore. */\nlet any: { any: '// @ts-ignore' };\n",
  });
  expect(typeEscapes(folder)).toEqual([
    'bad.ts:1: any',
    'bad.ts:2: suppression',
    'bad.ts:3: suppression',
  ]);
});
