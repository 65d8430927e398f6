import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { planOne } from '../client/support.js';
import { tempFolder } from '../support/paths.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { integer, list, modelOf, string } from './support.js';

const post = (operation: object) => ({
  paths: { '/a': { post: { ...ok(string), ...operation } } },
});
const withQuery = (schemas: Record<string, unknown>, body: object, rest = {}) => ({
  paths: {
    '/a': {
      get: {
        operationId: 'list',
        parameters: Object.entries(schemas).map(([name, schema]) => ({
          name,
          in: 'query',
          schema,
        })),
        ...ok(body),
        ...rest,
      },
    },
  },
  schemas: {
    Id: string,
    User: object({ id: ref('Id') }),
    Seat: object({ id: ref('Id'), user_id: ref('Id') }),
  },
});

describe('a key that is nearly a real one', () => {
  test.each([
    ['requestBody', post({ requestbody: json(string) })],
    ['requestBody', post({ request_body: json(string) })],
    ['content', post({ requestBody: { contents: {} } })],
    ['schema', post({ requestBody: { content: { 'application/json': { shcema: string } } } })],
    ['properties', { schemas: { A: { type: 'object', propertes: { a: string } } } }],
    ['properties', { schemas: { A: string, B: { allOf: [ref('A')], Properties: {} } } }],
    ['$ref', { schemas: { A: object({ a: { ref: '#/components/schemas/A' } }) } }],
    ['post', { paths: { '/a': { POST: ok(string) } } }],
  ])('in place of %s fails a strict run', async (meant, parts) => {
    const input = specOf(parts);
    expect(await generate({ input, output: 'sdk', cwd: tempFolder(), strict: true })).toMatchObject(
      {
        ok: false,
        diagnostics: [{ code: 'misspelt-key', fix: `Did you mean "${meant}"?` }],
      },
    );
  });

  test('passes a strict run if no body or type is lost', async () => {
    const input = specOf(post({ descripton: 'A' }));
    expect(await generate({ input, output: 'sdk', cwd: tempFolder(), strict: true })).toMatchObject(
      {
        ok: true,
        diagnostics: [{ code: 'misspelt-key', advisory: true }],
      },
    );
  });

  test("is not a property's name, an extension, or a key beside the real one", () => {
    const A = object({ propertes: string }, { 'x-item': {}, types: ['a'], widget: 'b' });
    expect(modelOf({ schemas: { A } }).codes).toEqual([]);
  });
});

test.each([
  ['propertyNames', { schemas: { A: { type: 'object', propertyNames: { enum: ['a', 'b'] } } } }],
  [
    '$dynamicRef',
    { schemas: { A: object({ a: { $dynamicRef: '#/components/schemas/B' } }), B: {} } },
  ],
  [
    'X-Sum',
    post({
      requestBody: {
        content: { 'multipart/form-data': { encoding: { a: { headers: { 'X-Sum': {} } } } } },
      },
    }),
  ],
])('what is lost of %s gives an advisory warning', (word, parts) => {
  expect(modelOf(parts).diagnostics).toMatchObject([
    { advisory: true, message: expect.stringContaining(word) },
  ]);
});

test("a description beside a parameter's reference is that use's own", () => {
  const shared = { $ref: '#/components/parameters/Q' };
  const { operations } = modelOf({
    paths: {
      '/a': {
        get: { parameters: [{ ...shared, description: 'Mine' }], ...ok(string) },
        put: { parameters: [shared], ...ok(string) },
      },
    },
    components: { parameters: { Q: { name: 'q', in: 'query', description: 'Shared' } } },
  });
  expect(operations.map(({ parameters }) => parameters[0].description)).toEqual(['Mine', 'Shared']);
});

test.each([
  ['^projects\\/[^\\/]+$', true],
  ['[^/]+/[^/]+', true],
  ['[^/]+', undefined],
  ['a/b', undefined],
  ['arn:.+/[^/]+', undefined],
])('a path value with the pattern %s spans segments: %s', (pattern, multiSegment) => {
  const parameters = [{ name: 'id', in: 'path', schema: { type: 'string', pattern } }];
  expect(planOne({ parameters }).operation.parameters[0].parameter.multiSegment).toBe(multiSegment);
});

test.each([
  [['application/json', 'text/json', 'text/plain', 'application/vnd.a+json'], []],
  [['application/json', 'application/xml', 'text/xml', '*/*'], ['AsXml']],
  [
    ['application/json', 'text/plain', 'application/octet-stream'],
    ['AsText', 'AsBytes'],
  ],
  [
    ['image/png', 'image/svg+xml', 'application/vnd.ms-excel'],
    ['AsSvg', 'AsXls'],
  ],
])('the media types %j give the siblings %j', (mediaTypes, suffixes) => {
  const content = Object.fromEntries(mediaTypes.map((name) => [name, { schema: list(string) }]));
  const { operation } = planOne({ responses: { 200: { content } } });
  expect(operation.alternatives.map(({ suffix }) => suffix)).toEqual(suffixes);
});

describe('responses', () => {
  const parts = {
    paths: { '/a': { get: { responses: { 200: json(ref('A')), 404: json(ref('Fault')) } } } },
    schemas: {
      A: object({ 'b!': ref('B'), 'c!': { type: ['string', 'null'] } }),
      B: object({ 'd!': string }),
      Fault: object({ 'why!': string }),
    },
  };

  test('lenient leaves errors and fields that allow null as they are', () => {
    expect(modelOf(parts, { responses: 'lenient' }).sketches).toEqual({
      A: '{ b: B, c!: string? }',
      B: '{ d: string }',
      Fault: '{ why!: string }',
    });
  });

  test('as a list relaxes only those types, and warns of an unknown one', () => {
    const { sketches, codes } = modelOf(parts, { responses: ['B', 'C'] });
    expect(sketches).toMatchObject({ A: '{ b!: B, c!: string? }', B: '{ d: string }' });
    expect(codes).toEqual(['warning unmatched-setting']);
  });
});

describe('pagination by id, with no word of more', () => {
  test.each([
    ['is found', { after: ref('Id') }, 'User', 'lastId'],
    ['is not found beside before', { after: ref('Id'), before: ref('Id') }, 'User', undefined],
    ['is not found among several ids', { after: ref('Id') }, 'Seat', undefined],
    ['is not found for any text', { after: string }, 'User', undefined],
  ])('%s', (_, query, item, style) => {
    const [{ pagination }] = modelOf(withQuery(query, list(ref(item)))).operations;
    expect(pagination?.style).toBe(style);
  });

  test('can be set in either direction', () => {
    const parts = withQuery({ since: integer, until: integer }, list(ref('User')));
    const pagination = { list: { style: 'lastId', parameter: 'since', backward: 'until' } };
    expect(modelOf(parts, { pagination }).operations[0].pagination).toMatchObject({
      backward: { parameter: 'until' },
    });
  });

  test.each([
    [{ style: 'page', parameter: 'since', nextHeader: 'A' }, 'only for cursor and nextUrl'],
    [{ style: 'nextUrl', nextHeader: 'A: b' }, 'no header name'],
    [{ style: 'link', method: 'PUT' }, 'other than GET'],
    [{ style: 'lastId', parameter: 'since', backward: 'untl' }, 'no parameter "untl"'],
  ])('refuses the setting %j', (setting, message) => {
    const parts = withQuery({ since: integer, until: integer }, list(ref('User')));
    expect(modelOf(parts, { pagination: { list: setting } }).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining(message) },
    ]);
  });
});

test("springdoc's list of bytes is a download, and TypeSpec's part of any media type a file", () => {
  const bytes = { '*/*': { schema: list({ type: 'string', format: 'byte' }) } };
  const parts = { schema: object({ file: {} }), encoding: { file: { contentType: '*/*' } } };
  const requestBody = { content: { 'multipart/form-data': parts } };
  const model = modelOf(post({ requestBody, responses: { 200: { content: bytes } } }));
  expect(model.operations[0].responses[0].content.format).toBe('binary');
  expect(Object.values(model.sketches)).toEqual(['{ file: binary }']);
});
