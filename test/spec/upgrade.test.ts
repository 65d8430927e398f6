import { describe, expect, test } from 'vitest';
import { valueAt } from '../../src/parse/tree.js';
import { loadSpec } from '../../src/spec/load.js';
import { info, load, ref, schemaRef } from './support.js';

const upgrade = (rest: object) => loadSpec({ swagger: '2.0', info, ...rest }, { baseDir: '.' });

async function operation(post: object, rest: object = {}, item: object = {}) {
  const { document } = await upgrade({ ...rest, paths: { '/a': { ...item, post } } });
  return Object(valueAt(document, ['paths', '/a', 'post']));
}

const text = { type: 'string' };
const list = { type: 'array', items: text };
const binary = { type: 'string', format: 'binary' };
const json = (schema: object) => ({ 'application/json': { schema } });

test.each([
  [
    { host: 'a.test', basePath: '/v1/', schemes: ['http', 'https'] },
    ['https://a.test/v1', 'http://a.test/v1'],
  ],
  [{ host: 'a.test:81', basePath: '/', schemes: ['http'] }, ['http://a.test:81']],
  [{ host: 'a.test' }, ['https://a.test']],
  [{ host: 'http://a.test/', basePath: 'v1' }, ['http://a.test/v1']],
  [{ basePath: '/v1', schemes: ['http'] }, ['/v1']],
  [{}, undefined],
])('servers from %j', async (fields, urls) => {
  expect((await upgrade(fields)).document.servers).toEqual(urls?.map((url) => ({ url })));
});

test('a whole API is the one that would be written in 3.0', async () => {
  const spec = await upgrade({
    'x-top': 1,
    paths: {
      '/pets/{id}': {
        parameters: [ref('#/parameters/pet'), ref('#/parameters/id')],
        put: {
          'x-op': 1,
          parameters: [
            { name: 'n', in: 'query', type: 'integer', minimum: 1, 'x-nullable': true, 'x-p': 1 },
          ],
          responses: {
            200: {
              description: 'Ok',
              schema: { items: ref('#/definitions/Pet') },
              headers: { Tags: { ...list, description: 'All' } },
              examples: { 'application/json': ref('#/definitions/Data') },
            },
            404: ref('#/responses/Gone'),
          },
        },
      },
    },
    'x-ms-paths': { '/pets?all': { get: { responses: { 204: { description: 'None' } } } } },
    parameters: {
      id: { name: 'id', in: 'path', required: true, ...text },
      pet: { name: 'pet', in: 'body', required: true, schema: ref('#/definitions/Pet') },
    },
    responses: { Gone: { description: 'Gone', schema: text } },
    definitions: {
      Pet: { discriminator: 'kind', properties: { photo: { type: 'file' } } },
      Pets: ref('#/paths/~1pets~1%7Bid%7D/put/responses/200/schema'),
    },
    securityDefinitions: {
      basic: { type: 'basic' },
      key: { type: 'apiKey', name: 'k', in: 'header' },
      app: { type: 'oauth2', flow: 'application', tokenUrl: '/t', scopes: { r: 'Read' } },
      user: { type: 'oauth2', flow: 'accessCode', tokenUrl: '/t', authorizationUrl: '/a' },
    },
  });
  expect(spec.document).toEqual({
    openapi: '3.0.3',
    info,
    'x-top': 1,
    paths: {
      '/pets/{id}': {
        parameters: [ref('#/components/parameters/id')],
        put: {
          'x-op': 1,
          parameters: [
            {
              name: 'n',
              in: 'query',
              'x-p': 1,
              schema: { type: 'integer', minimum: 1, 'x-nullable': true },
            },
          ],
          requestBody: ref('#/components/requestBodies/pet'),
          responses: {
            200: {
              description: 'Ok',
              headers: {
                Tags: { description: 'All', style: 'simple', explode: false, schema: list },
              },
              content: {
                'application/json': {
                  schema: { items: schemaRef('Pet') },
                  example: ref('#/definitions/Data'),
                },
              },
            },
            404: ref('#/components/responses/Gone'),
          },
        },
      },
      '/pets?all': { get: { responses: { 204: { description: 'None' } } } },
    },
    components: {
      schemas: {
        Pet: { discriminator: 'kind', properties: { photo: binary } },
        Pets: ref('#/paths/~1pets~1{id}/put/responses/200/content/application~1json/schema'),
      },
      parameters: { id: { name: 'id', in: 'path', required: true, schema: text } },
      requestBodies: { pet: { required: true, content: json(schemaRef('Pet')) } },
      responses: { Gone: { description: 'Gone', content: json(text) } },
      securitySchemes: {
        basic: { type: 'http', scheme: 'basic' },
        key: { type: 'apiKey', name: 'k', in: 'header' },
        app: {
          type: 'oauth2',
          flows: { clientCredentials: { tokenUrl: '/t', scopes: { r: 'Read' } } },
        },
        user: {
          type: 'oauth2',
          flows: { authorizationCode: { tokenUrl: '/t', authorizationUrl: '/a', scopes: {} } },
        },
      },
    },
  });
});

test.each([
  ['query', undefined, 'form', false],
  ['path', 'csv', 'simple', false],
  ['query', 'ssv', 'spaceDelimited', false],
  ['header', 'pipes', 'pipeDelimited', false],
  ['path', 'tsv', 'tabDelimited', false],
  ['query', 'multi', 'form', true],
])('a list in %s as %s', async (where, collectionFormat, style, explode) => {
  const { parameters } = await operation({
    parameters: [{ name: 'a', in: where, ...list, collectionFormat }],
  });
  expect(parameters).toEqual([{ name: 'a', in: where, style, explode, schema: list }]);
});

describe('bodies', () => {
  const field = (name: string, rest: object) => ({ name, in: 'formData', ...rest });

  test('form fields come from the path, the operation and references', async () => {
    const { requestBody } = await operation(
      { parameters: [ref('#/parameters/tags'), field('a', { ...text, required: true })] },
      { parameters: { tags: field('tags', { ...list, collectionFormat: 'pipes' }) } },
      { parameters: [field('a', { type: 'integer' }), field('b', { ...text, description: 'B' })] },
    );
    expect(requestBody).toEqual({
      required: true,
      content: {
        'application/x-www-form-urlencoded': {
          schema: {
            type: 'object',
            required: ['a'],
            properties: { a: text, b: { ...text, description: 'B' }, tags: list },
          },
          encoding: { tags: { style: 'pipeDelimited', explode: false } },
        },
      },
    });
  });

  test('files make a form multipart', async () => {
    const { requestBody } = await operation({
      consumes: ['application/x-www-form-urlencoded'],
      parameters: [
        field('one', { type: 'file' }),
        field('many', { type: 'array', items: { type: 'file' } }),
      ],
    });
    const properties = { one: binary, many: { type: 'array', items: binary } };
    expect(requestBody.content).toEqual({
      'multipart/form-data': { schema: { type: 'object', properties } },
    });
  });

  test("an operation's own media types also apply to what it shares", async () => {
    const upgraded = await operation(
      {
        consumes: ['text/plain'],
        produces: ['text/csv'],
        parameters: [ref('#/parameters/b')],
        responses: { 200: ref('#/responses/Ok') },
      },
      {
        parameters: { b: { name: 'b', in: 'body', schema: text } },
        responses: { Ok: { schema: text } },
      },
    );
    expect(upgraded).toEqual({
      requestBody: { content: { 'text/plain': { schema: text } } },
      responses: { 200: { content: { 'text/csv': { schema: text } } } },
    });
  });

  test('a file response is never JSON', async () => {
    const { responses } = await operation({ responses: { 200: { schema: { type: 'file' } } } });
    expect(responses[200].content).toEqual({ 'application/octet-stream': { schema: binary } });
  });

  test('a form field beside a body is dropped with a warning', async () => {
    const parameters = [{ name: 'b', in: 'body', schema: text }, field('f', text)];
    const { diagnostics } = await upgrade({ paths: { '/a': { post: { parameters } } } });
    expect(diagnostics).toMatchObject([
      { code: 'conflicting-body', pointer: '#/paths/~1a/post/parameters/1' },
    ]);
  });
});

test('parts in other files are upgraded too', async () => {
  const { document } = await load({
    api: {
      swagger: '2.0',
      paths: { '/a': { post: { parameters: [ref('shared#/parameters/pet')] } } },
    },
    shared: {
      parameters: { pet: { in: 'body', schema: ref('#/definitions/Pet') } },
      definitions: { Pet: text },
    },
  });
  expect(document.components).toEqual({
    schemas: { Pet: text },
    requestBodies: { pet: { content: json(schemaRef('Pet')) } },
  });
});
