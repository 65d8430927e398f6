import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { hostileApi } from '../hostile/api.js';
import { formatComplaints, GO_MOD, go, goComplaints, lacksGo } from '../support/go.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import { writeReferencePackage } from './reference.js';

const edges = join(root, 'test/go/edge-cases.yaml');
const typeMappings = {
  formats: { decimal: 'Price', huge: { type: 'big.Int', from: 'math/big' } },
  schemas: { Client: { type: 'RawMessage', from: 'encoding/json' } },
};

/** A program made of a page's blocks of Go, which may use `ctx` and `api`. */
function examples(blocks: string[], imports: string[]) {
  const head = ['package examples', ...imports.map((path) => `import "${path}"`)];
  const bodies = blocks.map((code) => `func _(ctx context.Context, api *sdk.Client) {\n${code}}`);
  return [...head, ...bodies].join('\n');
}

describe.skipIf(lacksGo())('Go SDKs', () => {
  const folder = workFolder('go');
  const make = (output: string, input, options = {}) =>
    generate({ input, pack: 'go', output, options, cwd: folder });
  let diagnostics: { code: string; message: string }[];

  beforeAll(async () => {
    writeFiles(folder, { 'go.mod': GO_MOD });
    ({ diagnostics } = await make('sdk', edges, { reference: true, webhooks: 'stripe' }));
    await make('mapped', edges, { namespace: 'mapped', client: false, typeMappings });
    await make('hostile', hostileApi(1, 100).spec, { reference: true });
    for (const name of ['sdk', 'hostile'])
      writeReferencePackage(join(folder, name), `example.test/app/${name}`);
    const cases = join(root, 'test/fixtures/field-cases');
    for (const file of readdirSync(cases).filter((name) => name.startsWith('union-')))
      await make(file.replace('.yaml', ''), join(cases, file));
    await make('field', join(root, 'test/wire/field/field.yaml'), { client: false });
    const options = { namespace: 'flat', clientName: 'Edges', docs: false };
    const targets = [{ pack: 'go', output: 'flat', options }];
    await generate({
      config: { input: edges, grouping: { strategy: 'none' }, targets },
      cwd: folder,
    });
    cpSync(join(root, 'test/go/checks'), join(folder, 'checks'), { recursive: true });
    cpSync(join(root, 'test/go/checks/price.go.txt'), join(folder, 'mapped/price.go'));
    cpSync(join(root, 'template-packs/go/runtime'), join(folder, 'runtime'), { recursive: true });
  });

  it('pass go vet and gofmt, with any option and any text, and so does the runtime alone', async () => {
    expect(await goComplaints(folder)).toBe('');
  });

  it('leave no file out of the build for its name or its comments', async () => {
    const format = '{{.IgnoredGoFiles}}{{.TestGoFiles}}';
    const { all } = await go(folder, ['list', '-f', format, './sdk', './hostile']);
    expect(all).toBe('[][]\n[][]');
    expect(readdirSync(join(folder, 'sdk'))).toContain('linux_service.go');
  });

  it('behave as the checks say', async () => {
    const { all, failed } = await go(folder, ['test', '-count=1', './checks']);
    expect(failed, all).toBe(false);
  });

  it('warn of what is renamed or widened', () => {
    expect(diagnostics.map(({ message }) => message).sort()).toEqual([
      'Go has no tuples, so one whose items differ in type is []any.',
      'The name Client is taken in the Go package, so this type is ClientModel.',
      'The name Nullable is taken in the Go package, so this type is NullableModel.',
    ]);
  });

  it.each([
    ['the wire spec', join(root, 'test/wire/openapi.yaml')],
    ['hostile text', hostileApi(2, 3).spec],
  ])('make a module for %s, with a README that compiles', async (_, input) => {
    const cwd = tempFolder({ 'go.mod': 'module example.test/pets\n\ngo 1.21\n' });
    const options = { package: true, repository: 'https://example.test/pets.git' };
    await generate({ input, pack: 'go', output: '.', options, hooks: ['format', 'install'], cwd });
    expect(read(cwd, 'go.mod')).toBe('module example.test/pets\n\ngo 1.23\n');
    const [main, ...blocks] = codeBlocks(join(cwd, 'README.md'), 'go');
    writeFiles(cwd, { 'first/main.go': main });
    expect(await formatComplaints(cwd)).toBe('');
    writeFiles(cwd, {
      'examples/a.go': examples(blocks, ['context', 'errors', 'log', 'example.test/pets']),
    });
    expect((await go(cwd, ['vet', './...'])).all).toBe('');
  });

  it("compile the manual's examples", async () => {
    const cwd = tempFolder({ 'go.mod': GO_MOD });
    const input = join(root, 'test/wire/openapi.yaml');
    await generate({ input, pack: 'go', edition: 2, output: 'sdk', cwd });
    const imports = [
      'context',
      'encoding/json',
      'errors',
      'fmt',
      'net/http',
      'os',
      'time',
      'example.test/app/sdk',
    ];
    const blocks = codeBlocks(join(root, 'docs/go.md'), 'go').map((code) => `{\n${code}}\n`);
    writeFiles(cwd, { 'examples/a.go': examples(blocks, imports) });
    expect((await go(cwd, ['vet', './...'])).all).toBe('');
  });
});

it.each([
  ['namespace', 'func'],
  ['namespace', 'my-sdk'],
  ['clientName', 'StatusError'],
  ['packageName', 'a b'],
])('refuses the %s %s', async (key, value) => {
  const selection = { input: edges, pack: 'go', output: 'sdk', cwd: tempFolder() };
  await expect(generate({ ...selection, options: { [key]: value } })).rejects.toThrow(key);
});
