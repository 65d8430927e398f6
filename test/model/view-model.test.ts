import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { inspect } from '../../src/index.js';
import schema from '../../src/model/view-model.schema.json' with { type: 'json' };
import { root } from '../support/paths.js';
import { hardCaseSpecs, json, object, ref } from '../support/specs.js';

const conforms = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each([
  ...hardCaseSpecs,
  { name: 'the wire spec', input: join(root, 'test/wire/openapi.yaml') },
])('the view-model of $name is as its schema says', async ({ input }) => {
  const { model } = await inspect({ input });
  expect(conforms(model) || conforms.errors).toBe(true);
});

test('Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 give the same model for the same API', async () => {
  const info = { title: 'Same', version: '1' };
  const tags = { type: 'array', items: { type: 'string' } };
  const swagger = {
    swagger: '2.0',
    info,
    host: 'localhost',
    schemes: ['https'],
    paths: {
      '/pets': {
        post: {
          parameters: [
            { name: 'tags', in: 'query', ...tags, collectionFormat: 'multi' },
            { name: 'pet', in: 'body', required: true, schema: { $ref: '#/definitions/Pet' } },
          ],
          responses: { 200: { description: 'OK', schema: { $ref: '#/definitions/Pet' } } },
        },
      },
    },
    definitions: { Pet: object({ age: { type: 'integer', minimum: 0, exclusiveMinimum: true } }) },
  };
  const openapi = (version, age) => ({
    openapi: version,
    info,
    servers: [{ url: 'https://localhost' }],
    paths: {
      '/pets': {
        post: {
          parameters: [{ name: 'tags', in: 'query', schema: tags }],
          requestBody: { required: true, ...json(ref('Pet')) },
          responses: { 200: { description: 'OK', ...json(ref('Pet')) } },
        },
      },
    },
    components: { schemas: { Pet: object({ age }) } },
  });
  const { model } = await inspect({ input: swagger });
  for (const input of [
    openapi('3.0.3', { type: 'integer', minimum: 0, exclusiveMinimum: true }),
    openapi('3.1.0', { type: 'integer', exclusiveMinimum: 0 }),
    openapi('3.2.0', { type: ['integer'], exclusiveMinimum: 0 }),
  ]) {
    expect((await inspect({ input })).model).toEqual(model);
  }
});
