import { join } from 'node:path';
import { dump } from 'js-yaml';
import { expect, test, vi } from 'vitest';
import { migrate } from '../../src/run/migrate.js';
import { sdkpress } from '../support/cli.js';
import { read, snapshot } from '../support/project.js';
import { loopbackServer } from '../support/server.js';
import { importGenerated } from '../support/typescript.js';
import { bakery, folderOf, migrated } from './support.js';

const purpose = (name: string) => ({ 'x-stainless-pagination-property': { purpose: name } });

const config = {
  organization: { name: 'good-bread', contact: 'nobody@bakery.test' },
  targets: {
    typescript: {
      package_name: '@bakery/sdk',
      production_repo: 'bakery/sdk#next',
      publish: { npm: { token: 'npm_s3cret' } },
    },
    python: { package_name: 'bakery', project_name: 'bakery-sdk' },
    ruby: { gem_name: 'bakery' },
  },
  environments: { production: 'https://api.bakery.test', sandbox: 'https://sandbox.bakery.test' },
  client_settings: {
    opts: {
      api_key: { type: 'string', read_env: 'BAKERY_KEY', auth: { security_scheme: 'token' } },
    },
  },
  settings: { unwrap_response_fields: ['data'], file_header: `Baked fresh.\nCosts \${PRICE}.` },
  pagination: [
    {
      name: 'marks',
      type: 'cursor',
      request: { mark: purpose('next_cursor_param') },
      response: {
        batch: { type: 'array' },
        meta: { properties: { onward: purpose('next_cursor_field') } },
      },
    },
  ],
  resources: {
    $client: { methods: { ovens: 'get /ovens' } },
    $shared: { models: { crumb_event: '#/components/schemas/Crumb' } },
    loaves: {
      models: { loaf: 'LoafRecord' },
      methods: {
        list: 'get /loaves',
        create: {
          endpoint: 'post /loaves',
          streaming: { param_discriminator: 'live', stream_event_model: '$shared.crumb_event' },
        },
      },
      subresources: {
        thin_slices: {
          methods: {
            retrieve: 'get /loaves/{id}/slices/{slice}',
            taste: 'get /loaves/{loaf_id}/slices/{slice_id}',
          },
        },
      },
    },
  },
};
const project = (changes = {}) => ({
  'openapi.yml': bakery(),
  'stainless.yml': { ...config, ...changes },
});

test('methods and models keep their names, and what no resource lists stays out', async () => {
  const { methods, model, generated } = await migrated(project());
  expect(methods).toEqual([
    'loaves.create',
    'loaves.list',
    'loaves.thinSlices.retrieve',
    'loaves.thinSlices.taste',
    'ovens',
  ]);
  const types = model.types.map(({ name }) => name);
  expect(types).toEqual(expect.arrayContaining(['Loaf', 'CrumbEvent']));
  expect(types).not.toContain('Secret');
  expect(model.servers.map(({ name }) => name)).toEqual(['production', 'sandbox']);
  expect(generated.diagnostics).toEqual([]);
  expect(generated.targets.map(({ name, ignored }) => [name, ignored])).toEqual([
    ['typescript', 1],
    ['python', 1],
  ]);
});

test('the SDK reads its variables, pages, streams and unwraps as the old one did', async () => {
  const { cwd, report } = await migrated(project());
  const seen: string[] = [];
  const url = await loopbackServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    seen.push(`${request.method} ${request.url} ${request.headers.authorization} ${body}`.trim());
    const isStream = request.method === 'POST';
    response.writeHead(200, {
      'content-type': isStream ? 'text/event-stream' : 'application/json',
    });
    if (isStream) return response.end('data: {"word":"warm"}\n\n');
    const page = request.url.includes('mark')
      ? { batch: [{ id: 'b' }] }
      : { batch: [{ id: 'a' }], meta: { onward: 'm' } };
    const data = request.url === '/ovens' ? [] : { word: 'thin' };
    response.end(JSON.stringify({ ...page, data }));
  });
  expect(report.variables).toEqual(['GOOD_BREAD_BASE_URL', 'BAKERY_KEY']);
  vi.stubEnv('GOOD_BREAD_BASE_URL', url).stubEnv('BAKERY_KEY', 'k');
  const { GoodBread } = await importGenerated(join(cwd, 'sdks/typescript/index.ts'));
  const client = new GoodBread();
  vi.unstubAllEnvs();
  const results = [];
  for await (const { id } of client.loaves.listPaginated()) results.push(id);
  for await (const { data } of await client.loaves.createStream({ flour_kind: 'rye' }))
    results.push(data);
  results.push(
    await client.loaves.thinSlices.taste('2', { loaf_id: '1' }),
    (await client.ovens()).data,
  );
  expect(results).toEqual(['a', 'b', { word: 'warm' }, { word: 'thin' }, []]);
  expect(seen).toEqual([
    'GET /loaves Bearer k',
    'GET /loaves?mark=m Bearer k',
    'POST /loaves Bearer k {"flour_kind":"rye","live":true}',
    'GET /loaves/1/slices/2 Bearer k',
    'GET /ovens Bearer k',
  ]);
  expect(read(cwd, 'sdks/python/bakery/client.py')).toMatch(
    /^# Baked fresh\.\n# Costs \$\{PRICE\}\.\n\n/,
  );
});

test('the report has each setting that was left, with its line, and no token', async () => {
  const cwd = folderOf({ ...project({ novelty: { kind: 'bun' } }), 'sdks/python/old.py': '' });
  const before = snapshot(cwd);
  const { stdout, exitCode } = await sdkpress(cwd, ['migrate']);
  expect(exitCode).toBe(0);
  const lines = read(cwd, 'stainless.yml').split('\n');
  for (const setting of [
    'organization.contact',
    'targets.typescript.publish',
    'targets.ruby',
    'novelty',
  ]) {
    const line =
      lines.findIndex((own) => own.trim().startsWith(`${setting.split('.').at(-1)}:`)) + 1;
    expect(stdout).toContain(`stainless.yml:${line}  ${setting}\n`);
  }
  expect(stdout).toContain('after:  for item in client.loaves.list_paginated():');
  expect(snapshot(cwd)).toMatchObject(before);
  expect(read(cwd, 'sdkpress.config.yaml')).toContain('output: sdks/python-2');
  expect(stdout + read(cwd, 'sdkpress.config.yaml')).not.toContain('s3cret');
  await expect(migrate({ cwd })).rejects.toThrow('already has');
});

test("transforms become the overlay's actions", async () => {
  const loaf = '$.components.schemas.LoafRecord';
  const transforms = [
    {
      command: 'merge',
      args: { target: `${loaf}.properties`, value: { salt: { type: 'boolean' } } },
    },
    { command: 'update', args: { target: `${loaf}.required`, value: ['salt'] } },
    { command: 'move', args: { from: `${loaf}.properties.id`, to: `${loaf}.properties.key` } },
    { command: 'remove', args: { target: `${loaf}.properties`, keys: ['flour_kind'] } },
    { command: 'append', args: { target: '$.paths./ovens.get.tags', value: 'hot' } },
    { command: 'remove', args: { target: '$.nothing' } },
  ];
  const { model, left } = await migrated(project({ openapi: { transforms } }));
  const { properties } = model.types.find(({ name }) => name === 'Loaf');
  expect(properties.map(({ name, required }) => [name, required])).toEqual([
    ['salt', true],
    ['key', false],
  ]);
  expect(model.operations.find(({ name }) => name === 'ovens').tags).toEqual(['ovens', 'hot']);
  expect(left.filter((setting) => setting.startsWith('openapi'))).toEqual(['openapi.transforms.5']);
});

test('an endpoint that the spec lacks is reported, and the rest moves', async () => {
  const resources = { ...config.resources, cakes: { methods: { list: 'get /cakes' } } };
  const { left, methods } = await migrated(project({ resources }));
  expect(left).toContain('resources.cakes.methods.list');
  expect(methods).toHaveLength(5);
});

test('a name that a pack cannot use is reported, and the config still generates', async () => {
  const targets = {
    python: { package_name: 'my.bakery!' },
    typescript: {},
    kotlin: { reverse_domain: 'com.9 a' },
  };
  const { left, generated } = await migrated(
    project({ organization: { name: '9 Grains' }, targets }),
  );
  expect(left).toEqual(
    expect.arrayContaining([
      'clientName of the typescript SDK',
      'namespace of the python SDK',
      'namespace of the kotlin SDK',
    ]),
  );
  expect(generated.targets).toHaveLength(3);
});

const methods = (own: object) => dump({ resources: { loaves: { methods: own } } });

test.each([
  ['resources:\n  a: [\n', /stainless\.yml/, 3],
  ['organization: { name: a }\nresources: 5\n', /"resources" must be a map/, 2],
  [methods({ list: 'fetch the loaves' }), /"resources.loaves.methods.list" is not an endpoint/, 4],
  [methods({ list: { type: 'http' } }), /endpoint" is missing/, 4],
  [methods({ list: 'get /cakes' }), /is not in the spec, like 1 of/, 4],
  [methods({ list: { endpoint: 'get /loaves', paginated: 'rolls' } }), /names no scheme/, 6],
  [
    `${methods({ list: 'get /loaves' })}pagination:\n  - type: spiral\n`,
    /no kind of pagination/,
    6,
  ],
])('a broken config gives its line, and nothing is written: %j', async (text, message, line) => {
  const cwd = folderOf({ 'openapi.yml': bakery(), 'stainless.yml': text });
  const before = snapshot(cwd);
  const { diagnostics } = await migrate({ cwd }).catch((error) => error);
  expect(`${diagnostics[0].file} ${diagnostics[0].message}`).toMatch(message);
  expect(diagnostics[0].line).toBe(line);
  expect(snapshot(cwd)).toEqual(before);
});

test('the spec comes from the workspace file, or from --input', async () => {
  const files = {
    '.stainless/stainless.yml': config,
    'a/one.yml': bakery(),
    'b/two.yml': bakery(),
  };
  await expect(migrate({ cwd: folderOf(files) })).rejects.toThrow('several specs');
  expect((await migrated(files, { input: 'b/two.yml' })).config.input).toBe('b/two.yml');
  const workspace = { '.stainless/workspace.json': '{ "openapi_spec": "../a/one.yml" }' };
  expect((await migrated({ ...files, ...workspace })).config.input).toBe('a/one.yml');
});
