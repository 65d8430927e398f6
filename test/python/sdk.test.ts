import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { OPTIONS, specPath } from '../../src/wire/table.js';
import { root } from '../support/paths.js';
import {
  buildErrors,
  formatChanges,
  lacksPython,
  lintErrors,
  mypyErrors,
} from '../support/python.js';
import { hardCaseSpecs } from '../support/specs.js';
import { writeReferenceModule } from './reference.js';
import { edgeCases, fieldSpec, folderWith, generatePython, unitFailures } from './support.js';

const SHARED = { runtimePackage: 'edge.runtime', reference: true };

const VARIANTS = {
  edge: { reference: true },
  shaped: {
    ...SHARED,
    clientName: 'Shop',
    layout: 'modular',
    enums: 'literal',
    constraints: true,
    functions: true,
    webhooks: 'stripe',
    unwrap: 'data',
    typeMappings: {
      formats: { email: 'pydantic.EmailStr', 'unix-time': { type: 'Moment', from: 'myapp' } },
      schemas: { Place: 'myapp.Place' },
    },
  },
  only_async: { ...SHARED, sync: false, docs: false },
  flat: { ...SHARED, arguments: 'flat', pathArguments: 'last', functions: true },
  only_models: { client: false },
};

describe.skipIf(lacksPython())('a Python SDK', () => {
  const others = [
    ...hardCaseSpecs,
    { name: 'wire', input: join(root, 'test/wire/openapi.yaml') },
    { name: 'field', input: fieldSpec },
  ];
  const moduleOf = (name: string) => `case_${name.replaceAll('-', '_')}`;
  const packages = [
    ...Object.keys(VARIANTS),
    'lenient',
    'imperfect',
    'tenants',
    ...others.map(({ name }) => moduleOf(name)),
  ];
  let folder: string;

  beforeAll(async () => {
    folder = folderWith('python-sdk', 'checks');
    for (const [name, options] of Object.entries(VARIANTS)) {
      await generatePython(folder, name, edgeCases, options);
    }
    const targets = [{ pack: 'python', output: 'lenient', options: SHARED }];
    await generate({ cwd: folder, config: { input: fieldSpec, responses: 'lenient', targets } });
    await generatePython(folder, 'imperfect', join(root, 'test/python/imperfect.yaml'), SHARED);
    const tenants = { ...SHARED, ...OPTIONS.tenants, functions: true, codeSamples: true };
    await generate({
      cwd: folder,
      config: {
        input: specPath('tenants'),
        grouping: { strategy: 'none' },
        targets: [{ pack: 'python', output: 'tenants', options: tenants }],
      },
    });
    // With one runtime between them, the checkers read it once.
    for (const { name, input } of others)
      await generatePython(folder, moduleOf(name), input, SHARED);
  });

  it('imports every module and builds every type', async () => {
    expect(await buildErrors(folder, packages)).toBe('');
  });

  it('passes ruff check, runtime included', async () => {
    expect(await lintErrors(folder, packages)).toBe('');
  });

  it('is laid out as ruff format would have it', async () => {
    expect(await formatChanges(folder, packages)).toBe('');
  });

  it('passes mypy --strict, and gives its users the right types and calls', async () => {
    const references = [
      ...['edge', 'tenants', ...others.map(({ name }) => moduleOf(name))].map((name) =>
        writeReferenceModule(folder, name),
      ),
      writeReferenceModule(folder, 'only_async', 'AsyncClient'),
    ];
    expect(await mypyErrors(folder, [...packages, ...references, 'typed_use.py'])).toBe('');
  });

  it.each(['test_models', 'test_client', 'test_options', 'test_imperfect', 'test_extras'])(
    'passes %s.py',
    async (module) => {
      expect(await unitFailures(folder, module)).toBe('');
    },
  );
});
