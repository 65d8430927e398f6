import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { migrate } from '../../src/run/migrate.js';
import { snapshot } from '../support/project.js';
import { ref } from '../support/specs.js';
import { bakery, folderOf, migrated } from './support.js';

const generators = {
  api: {
    specs: [{ openapi: '../openapi.yml', overrides: 'overrides.yml' }],
    auth: 'key',
    'default-environment': 'Live',
    environments: { Trial: 'https://trial.bakery.test', Live: { url: 'https://live.bakery.test' } },
  },
  'auth-schemes': { key: { header: 'X-Key', env: 'BAKERY_KEY' } },
  groups: {
    local: {
      generators: [{ name: 'fernapi/fern-python-sdk', output: { location: 'local-file-system' } }],
    },
    python: {
      audiences: ['public'],
      generators: [
        {
          name: 'fernapi/fern-python-sdk',
          version: '4.0.0',
          output: { location: 'pypi', 'package-name': 'bakery', token: 'pypi-s3cret' },
          github: { repository: 'bakery/python' },
          config: { client_class_name: 'Bakery' },
        },
      ],
    },
    node: { generators: [{ name: 'fernapi/fern-typescript-node-sdk', version: '0.40.0' }] },
    ruby: { generators: [{ name: 'fernapi/fern-ruby-sdk' }] },
  },
};

const audiences = { 'x-fern-audiences': ['public'] };
const overrides = {
  paths: {
    '/loaves': {
      get: {
        ...audiences,
        parameters: [{ description: 'Where to go on.' }],
        'x-fern-pagination': {
          cursor: '$request.mark',
          next_cursor: '$response.meta.onward',
          results: '$response.batch',
        },
      },
      post: {
        ...audiences,
        'x-fern-sdk-group-name': ['kitchen', 'loaves'],
        'x-fern-sdk-method-name': 'bake',
        'x-fern-streaming': {
          format: 'sse',
          'stream-condition': '$request.live',
          'response-stream': ref('Crumb'),
        },
      },
    },
    '/secrets': { get: { 'x-fern-ignore': true } },
  },
  components: {
    schemas: { LoafRecord: { 'x-fern-type-name': 'Loaf', properties: { flour_kind: null } } },
  },
};

const files = {
  'openapi.yml': bakery({
    listOvens: { 'x-internal': true, 'x-fern-retries': { disabled: true } },
  }),
  'fern/fern.config.json': '{ "organization": "good-bread", "version": "1.0.0" }',
  'fern/generators.yml': generators,
  'fern/overrides.yml': overrides,
};

test("the names are Fern's, with and without its extensions", async () => {
  const { methods, model, generated } = await migrated(files);
  expect(methods).toEqual([
    'kitchen.loaves.bake',
    'loaves.listAll',
    'ovens.listOvens',
    'slices.getSlice',
  ]);
  const find = (name: string) => model.operations.find((own) => own.name === name);
  expect(find('listAll').pagination).toMatchObject({ style: 'cursor', next: ['meta', 'onward'] });
  expect(find('listAll').parameters.map(({ description }) => description)).toContain(
    'Where to go on.',
  );
  expect(find('bake').stream).toMatchObject({ sibling: true, flag: 'live' });
  expect(model.types.find(({ name }) => name === 'Loaf').properties).toHaveLength(1);
  expect(model.servers.map(({ name }) => name)).toEqual(['Live', 'Trial']);
  expect(generated.diagnostics).toEqual([]);
});

test('each language gets its names, audiences and variables', async () => {
  const { config, optionsOf, left, report } = await migrated(files);
  expect(optionsOf('python')).toMatchObject({
    clientName: 'Bakery',
    packageName: 'bakery',
    repository: 'https://github.com/bakery/python',
    env: { key: 'BAKERY_KEY' },
  });
  expect(optionsOf('typescript')).toMatchObject({
    clientName: 'GoodBreadApiClient',
    casing: 'camel',
  });
  expect(config.targets[0].filter.exclude.operations.sort()).toEqual(['getSlice', 'listOvens']);
  expect(left).toEqual(
    expect.arrayContaining([
      'groups.local.generators.0',
      'groups.ruby.generators.0',
      'groups.python.generators.0.output.token',
      'x-fern-retries (once)',
    ]),
  );
  const written = report.written.map((path) => readFileSync(path, 'utf8'));
  expect(JSON.stringify([report, written])).not.toContain('s3cret');
});

test('a Rust generator becomes a crate of its name', async () => {
  const config = { crateName: 'bakery', clientClassName: 'Bakery' };
  const groups = { rust: { generators: [{ name: 'fernapi/fern-rust-sdk', config }] } };
  const { optionsOf, generated } = await migrated({
    'openapi.yml': bakery(),
    'fern/generators.yml': { api: '../openapi.yml', groups },
  });
  expect(optionsOf('rust')).toMatchObject({ packageName: 'bakery', clientName: 'Bakery' });
  expect(generated.targets[0].created).toContain('Cargo.toml');
});

test.each([
  [{ api: '../openapi.yml' }],
  [{ api: { path: '../openapi.yml' } }],
  [{ openapi: '../openapi.yml' }],
])('the spec may be named as %j', async (api) => {
  const { config } = await migrated({ 'openapi.yml': bakery(), 'fern/generators.yml': api });
  expect(config).toMatchObject({ input: 'openapi.yml', targets: [{ pack: 'typescript' }] });
});

test.each([
  ['api:\n  specs:\n    - openapi: gone.yml\n', /is not a file here/, 3],
  [
    'api: ../openapi.yml\ngroups:\n  a:\n    generators:\n      - version: 1\n',
    /name" is missing/,
    5,
  ],
  ['api: ../openapi.yml\ngroups: [a]\n', /"groups" must be a map/, 2],
])('a broken config gives its line, and nothing is written: %j', async (text, message, line) => {
  const cwd = folderOf({ 'openapi.yml': bakery(), 'fern/generators.yml': text });
  const before = snapshot(cwd);
  const { diagnostics } = await migrate({ cwd }).catch((error) => error);
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(message), line }]);
  expect(snapshot(cwd)).toEqual(before);
});
