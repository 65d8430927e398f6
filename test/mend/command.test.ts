import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mend } from '../../src/run/mend.js';
import { lacksBrowser, openBrowser } from '../support/browser.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { json, object, ok, specOf } from '../support/specs.js';
import { entry, har, project, withOverlay } from './support.js';

const string = { type: 'string' };
const get = (operationId: string) => ({ get: { operationId, ...ok(object({ 'id!': string })) } });
const spec = specOf({
  servers: [{ url: 'https://{region}.example.com/v1', variables: { region: { default: 'eu' } } }],
  paths: {
    '/pets/{id}': get('getPet'),
    '/pets/mine': get('getMine'),
    '/pets/{id}.csv': get('csv'),
  },
});
const lacking = entry('GET /v1/pets/1', {});

describe('a request is matched', () => {
  test.each([
    ['https://us.example.com/v1/pets/a%2Fb?x=1', 'getPet'],
    ['https://eu.example.com/v1/pets/mine', 'getMine'],
    ['http://localhost:3000/v1/pets/1.csv', 'csv'],
    ['http://localhost:3000/pets/mine/', 'getMine'],
    ['https://staging.test/api/pets/1', 'getPet'],
  ])('%s is %s', async (url, id) => {
    const options = { baseUrl: ['https://staging.test/api'] };
    const { actions } = await project(spec).run([entry(`GET ${url}`, {})], options);
    expect(actions[0].description).toBe(`"id" is missing in 1 of 1 reply of ${id}`);
  });

  test("unless it is another host's", async () => {
    const entries = [
      entry('GET https://ads.test/v1/pets/1', {}),
      entry('GET /pets/1', { id: 'a' }),
    ];
    expect(await project(spec).run(entries)).toMatchObject({ replies: 1, text: '' });
  });
});

test('it writes the overlay, prints the line for the config, and checks', async () => {
  const { cwd } = project(spec, {
    'a.har': har([lacking]),
    'b.har': har([entry('GET /v1/pets/mine', { id: 'a', token: 's3cret' })]),
    'sdkpress.config.yaml': 'input: spec.json\n',
  });
  const args = ['mend', '--har', 'a.har', '--har', 'b.har'];
  expect((await sdkpress(cwd, [...args, '--check'])).exitCode).toBe(1);
  expect(existsSync(join(cwd, 'fixes.yaml'))).toBe(false);
  const { stdout, exitCode } = await sdkpress(cwd, [...args, '--output', 'fixes.yaml']);
  expect([exitCode, stdout.split('\n').at(-1)]).toEqual([0, '  overlays: [fixes.yaml]']);
  expect(stdout + readFileSync(join(cwd, 'fixes.yaml'), 'utf8')).not.toContain('s3cret');
  writeFiles(cwd, { 'sdkpress.config.yaml': 'input: spec.json\noverlays: [fixes.yaml]\n' });
  expect(await sdkpress(cwd, [...args, '--check'])).toMatchObject({
    exitCode: 0,
    stdout: 'Compared 2 replies of 2 operations. They all fit.',
  });
});

const MINE = '{ target: $.info, update: { title: Mine } }';
test.each([
  [
    'fixes.yaml',
    `# Ours\noverlay: 1.1.0\nactions:\n  # Why\n  - ${MINE} # Too\n\n# Last\ninfo: {}\n`,
  ],
  ['fixes.yaml', `overlay: 1.1.0\r\nactions:\r\n- ${MINE}\r\n`],
  ['fixes.yaml', `overlay: 1.1.0\nactions: [${MINE}] # Flow`],
  ['fixes.json', '{"overlay":"1.1.0","actions":[{"target":"$.info","update":{"title":"Mine"}}]}'],
])("a second run keeps the user's text: %j %j", async (output, old) => {
  const { text, actions, document } = await project(spec, { [output]: old }).run([lacking], {
    output,
  });
  expect([actions.length, document.info.title]).toEqual([2, 'Mine']);
  const at = [...old].findIndex((character, index) => text[index] !== character);
  expect(at < 0 || text.endsWith(old.slice(at))).toBe(true);
});

test('an overlay with no actions yet gets the version that they need', async () => {
  const files = { 'fixes.yaml': 'overlay: 1.0.0\nactions: [] # None\n' };
  const { text, actions } = await project(spec, files).run([lacking]);
  expect([text.split('\n', 2), actions.length]).toEqual([['overlay: 1.1.0', 'actions: # None'], 1]);
});

test.each([
  ['<html>s3cret', /is not JSON/],
  ['', /is empty/],
  ['{"token":"s3cret"}', /no list under "log.entries"/],
  [har([entry('GET /s3cret', 's3cret')]).slice(0, -12), /is cut off/],
  [har([]), /has no entries/],
  [har([entry('GET https://other.test/s3cret', {})]), /does not list, such as other.test/],
  [har([entry('GET /v9/s3cret', {})]), /fit the method and path of no operation/],
])('%j is refused', async (text, cause) => {
  const { cwd } = project(spec, { 'a.har': text });
  const error = await mend({ cwd, input: 'spec.json', har: ['a.har'] }).catch((thrown) => thrown);
  expect(error.message).toMatch(cause);
  expect(JSON.stringify(error.diagnostics)).not.toContain('s3cret');
  expect(existsSync(join(cwd, 'fixes.yaml'))).toBe(false);
});

test('a base64 body, a saved body and an example are replies too', async () => {
  const content = { 'application/json': { schema: object({ id: string }), example: { c: 1 } } };
  const responses = { 200: { description: 'OK', content } };
  const paths = { '/it': { get: { operationId: 'getIt', responses } } };
  const { run } = project(specOf({ paths }), { 'body.json': '{"b":1}' });
  const packed = entry('GET /it', {});
  Object.assign(packed.response.content, { encoding: 'base64', text: btoa('{"a":1}') });
  const { document } = await run([packed], { reply: ['getIt=body.json'], examples: true });
  const { schema } = document.paths['/it'].get.responses[200].content['application/json'];
  expect(Object.keys(schema.properties)).toEqual(['id', 'a', 'b', 'c']);
});

test('Swagger 2.0 in several files', async () => {
  const schema = { $ref: 'zone.json' };
  const post = {
    parameters: [{ name: 'zone', in: 'body', schema }],
    responses: { 200: { description: 'OK', schema } },
  };
  const info = { title: 'Zones', version: '1' };
  const swagger = { swagger: '2.0', info, basePath: '/api', paths: { '/zones': { post } } };
  const zone = object({ 'name!': string });
  const { run } = project(swagger, { 'zone.json': JSON.stringify(zone) });
  const { document } = await run([
    entry('POST /api/zones', { name: null }),
    entry('POST /api/zones', { error: 'No' }, { status: 422 }),
  ]);
  const { parameters, responses } = document.paths['/zones'].post;
  const named = ({ $ref }) => document.definitions[$ref.split('/').at(-1)];
  expect(named(parameters[0].schema)).toEqual(zone);
  expect(named(responses[200].schema).properties.name).toEqual({ ...string, 'x-nullable': true });
  expect(responses[422].schema).toEqual({ type: 'object', properties: { error: string } });
});

test.skipIf(lacksBrowser()).each(['embed', 'attach'] as const)(
  'a HAR that Chromium saves through Playwright, with content: %s',
  async (content) => {
    const url = await loopbackServer((request, response) => {
      const isPage = request.url === '/';
      response.setHeader('Content-Type', isPage ? 'text/html' : 'application/json');
      response.end(isPage ? '<p>Pets' : '{"name":"Mø"}');
    });
    const cwd = tempFolder({ 'spec.json': JSON.stringify(spec) });
    const recordHar = { path: join(cwd, 'calls.har'), content };
    const context = await (await openBrowser()).newContext({ recordHar });
    const page = await context.newPage();
    await page.goto(url);
    await page.evaluate("fetch('/v1/pets/1').then((response) => response.json())");
    await context.close();

    await mend({ cwd, input: 'spec.json', har: ['calls.har'] });
    const { responses } = (await withOverlay(cwd)).paths['/pets/{id}'].get;
    const schema = { type: 'object', properties: { id: string, name: string } };
    expect(responses[200].content).toEqual(json(schema).content);
  },
);
