import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { snakeCase } from '../../src/names/casing.js';
import { integer, string } from '../model/support.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';
import { json, object, ok, specOf } from '../support/specs.js';
import { planOf, planOne } from './support.js';

const parameter = (name: string, location: string) => ({
  name,
  in: location,
  required: true,
  schema: string,
});

describe('arguments', () => {
  const parameters = [
    parameter('id', 'query'),
    parameter('id', 'path'),
    parameter('body', 'query'),
    parameter('Authorization', 'header'),
  ];
  const spelling = {
    name: snakeCase,
    withLocation: (name, location) => `${name}_${location}`,
    reserved: ['body'],
  };

  it.each([
    ['all-but-first', { path: 'id', query: 'id_query' }],
    ['all-but-path', { path: 'id', query: 'id_query' }],
    ['all', { path: 'id_path', query: 'id_query' }],
    ['across-locations', { path: 'id_path', query: 'id_query' }],
  ])('that clash are named by the policy %s', (clashes, { path, query }) => {
    const { plan, operation } = planOne({ parameters }, { clashes });
    const names = plan.argumentNames(operation, spelling);
    const named = operation.parameters.map(({ parameter: own }, at) => [
      `${own.in} ${own.name}`,
      names[at],
    ]);
    expect(Object.fromEntries(named)).toEqual({
      'path id': path,
      'query id': query,
      'query body': 'body_query',
      'header Authorization': 'authorization',
    });
  });

  it.each([
    ['optional', false],
    ['as-specified', true],
  ])('that the client can supply follow the policy %s', (suppliedHeaders, required) => {
    const { operation } = planOne({ parameters }, { suppliedHeaders });
    expect(operation.parameters.find((own) => own.parameter.in === 'header').required).toBe(
      required,
    );
  });
});

it('offers one body for the media types that a language gives one type', () => {
  const schema = object({ name: string });
  const content = {
    'application/octet-stream': {},
    'application/x-www-form-urlencoded': { schema },
    'application/json': { schema },
  };
  const { plan, operation } = planOne({ requestBody: { content } });
  expect(plan.bodyChoices(operation, ({ kind }) => kind)).toMatchObject([
    { expression: 'value', isDefault: true, takesMediaType: true, content: { codec: 'json' } },
    { expression: 'bytes', isDefault: false, takesMediaType: false },
  ]);
});

it.each([
  ['none', { 204: {}, 404: json(string) }],
  ['one', { 200: json(string), 201: json(string) }],
  ['optional', { 200: json(string), 204: {} }],
  ['choice', { 200: json(string), 202: json(integer) }],
])('finds the outcome %s', (kind, responses) => {
  const { plan, operation } = planOne({ responses });
  expect(plan.outcome(operation, ({ type }) => type.kind).kind).toBe(kind);
});

it("keeps a bodiless failure only where a range's body would pass for it", () => {
  const { operation } = planOne({ responses: { 204: {}, 404: {}, '4XX': json(string), 503: {} } });
  const matter = operation.failures.filter(({ matters }) => matters);
  expect(matter.map(({ status }) => status)).toEqual(['404', '4XX']);
});

it.each([
  ['all', ['', 'WithResponse', 'Stream', 'StreamWithResponse']],
  ['plain', ['', 'WithResponse', 'Stream']],
  ['none', ['', 'Stream']],
])('lists the siblings under the policy %s', (withResponse, suffixes) => {
  const content = { ...json(string).content, 'text/event-stream': { schema: string } };
  const { operation } = planOne({ responses: { 200: { content } } }, { withResponse });
  expect(operation.methods.map(({ suffix }) => suffix)).toEqual(suffixes);
});

describe('a README', () => {
  const key = (name: string) => ({ type: 'apiKey', in: 'header', name });
  const parts = {
    security: [{ appId: [], appKey: [] }],
    components: { securitySchemes: { unused: key('U'), appId: key('I'), appKey: key('K') } },
    paths: { '/a': { get: ok(string) } },
  };

  it('has the credentials that its calls need together', () => {
    const { credentials } = planOf(parts).examples();
    expect(credentials.map(({ name }) => name)).toEqual(['appId', 'appKey']);
  });

  it.each(['typescript', 'python', 'go', 'java', 'kotlin', 'swift', 'rust'])(
    'of %s gives both',
    async (pack) => {
      const cwd = tempFolder();
      await generate({
        input: specOf(parts),
        pack,
        output: 'sdk',
        options: { package: true },
        cwd,
      });
      const code = codeBlocks(`${cwd}/sdk/README.md`, pack === 'typescript' ? 'ts' : pack)
        .filter((block) => block.includes('appId'))
        .at(0);
      expect(code).toContain('appKey');
    },
  );
});

it("runs the manual's example", async () => {
  const cwd = tempFolder({
    'pack/pack.yaml':
      'name: a\nviewModel: 1\ndescription: A\nfiles: [{ template: a.hbs, output: a.txt }]',
    'pack/language.ts': codeBlocks(`${root}/docs/client-plan.md`, 'ts')[0],
    'pack/templates/a.hbs':
      '{{#each methods}}{{name}}({{join arguments ", "}}) {{returns}}{{/each}}',
  });
  const get = { operationId: 'findPet', parameters: [parameter('body', 'query')], ...ok(string) };
  await generate({ input: specOf({ paths: { '/a': { get } } }), pack: './pack', output: 'o', cwd });
  expect(read(cwd, 'o/a.txt').trim()).toBe('find_pet(body_query) one');
});
