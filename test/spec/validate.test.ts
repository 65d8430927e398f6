import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadSpec } from '../../src/spec/load.js';
import { validateSpec } from '../../src/spec/validate.js';
import { hardCases } from '../support/paths.js';
import { load, serve } from './support.js';

const info = 'info: {title: T, version: 1.0, license: {name: MIT}}';
const ok = 'responses: {200: {description: Ok}}';

async function problems(version: string, rest: string) {
  const field = version === '2.0' ? 'swagger' : 'openapi';
  const found = await validateSpec(await load({ api: `${field}: ${version}\n${info}\n${rest}` }));
  for (const diagnostic of found)
    expect(diagnostic).toMatchObject({ severity: 'warning', line: expect.any(Number) });
  return found.map(
    ({ pointer, message, fix }) => `${pointer?.split('/').at(-1)}: ${message} ${fix}`,
  );
}

const get = (fields: string) => `paths: {/a: {get: {${fields}}}}`;
const parameter = (fields: string) => get(`${ok}, parameters: [{name: a, ${fields}}]`);
const components = (fields: string) => `paths: {}\ncomponents: {${fields}}`;
const schema = (fields: string) => components(`schemas: {A: {properties: {b: {${fields}}}}}`);

test.each([
  ['3.0.3', 'tags: []', /^#: .*lacks the required field "paths"/],
  ['3.0.3', 'paths: {a: {}}', /^a: .*Start it with "\/"/],
  ['3.0.3', get('responses: {200: {}}'), /^200: .*"description"/],
  ['3.0.3', get('responses: {ok: {description: Ok}}'), /^ok: .*not a status/],
  ['3.0.3', get(`${ok}, operationID: a`), /^operationID: .*Did you mean "operationId"/],
  ['3.0.3', parameter('in: qeury, schema: {}'), /^in: .*Did you mean "query"/],
  ['3.0.3', parameter('in: path, schema: {}'), /^0: .*"required"/],
  ['3.0.3', parameter('in: query'), /^0: .*"schema"/],
  ['3.0.3', parameter('in: header, style: form, schema: {}'), /^style: .*Use simple/],
  ['3.0.3', parameter('in: query, required: "yes", schema: {}'), /^required: .*true or false/],
  [
    '3.0.3',
    parameter('in: query, schema: {}, content: {a/b: {}}'),
    /^0: .*both "schema" and "content"/,
  ],
  ['3.0.3', parameter('in: query, schema: {type: strng}'), /^type: .*Did you mean "string"/],
  ['3.0.3', schema('required: true'), /^required: .*List the names/],
  ['3.0.3', schema('type: [string, "null"]'), /^type: .*nullable: true/],
  ['3.0.3', schema('const: 1'), /^const: .*needs OpenAPI 3.1/],
  ['3.0.3', schema('additionalProperties: {minimum: a}'), /^minimum: .*a number/],
  ['3.0.3', schema('additionalProperties: 1'), /^additionalProperties: .*a map or true or false/],
  ['3.0.3', components('securitySchemes: {k: {type: apiKey, in: header}}'), /^k: .*"name"/],
  [
    '3.0.3',
    components('securitySchemes: {k: {type: http, scheme: basic, bearerFormat: 1}}'),
    /^bearerFormat: .*quotes/,
  ],
  [
    '3.0.3',
    components('securitySchemes: {k: {type: oauth2, flows: {password: {scopes: {}}}}}'),
    /^password: .*"tokenUrl"/,
  ],
  ['3.0.3', components('headers: {h: {description: H}}'), /^h: .*"schema"/],
  ['3.1.0', schema('type: [strng, "null"], const: 1'), /^type: .*Did you mean "string"/],
  ['3.1.0', 'webhooks: {a: {post: {tags: a}}}', /^tags: .*a list/],
  ['3.1.0', 'paths: {/a: {query: {}}}', /^query: .*not allowed/],
  ['3.2.0', 'paths: {/a: {additionalOperations: {COPY: {deprecated: 1}}}}', /^deprecated: /],
  ['2.0', parameter('in: query'), /^0: .*"type"/],
  ['2.0', parameter('in: query, type: object'), /^type: .*cannot be "object"/],
  ['2.0', parameter('in: body, schema: {type: int}'), /^type: .*cannot be "int"/],
  [
    '2.0',
    parameter('in: query, type: array, items: {type: object}'),
    /^type: .*cannot be "object"/,
  ],
  [
    '2.0',
    get('responses: {200: {description: Ok, schema: {properties: {a: {oneOf: []}}}}}'),
    /^oneOf: /,
  ],
  [
    '2.0',
    'paths: {}\nsecurityDefinitions: {k: {type: oauth2, flow: password}}',
    /^k: .*"tokenUrl"/,
  ],
  ['2.0', 'paths: {}\nhost: https://a.test', /^host: .*no scheme/],
])('%s %s has one problem', async (version, rest, want) => {
  expect(await problems(version, rest)).toEqual([expect.stringMatching(want)]);
});

test('what 3.1 and 3.2 added is valid, and nothing is fetched', async () => {
  const { origin, requests } = await serve({});
  const document = `
$self: urn:api
servers: [{url: '/{v}', name: main, variables: {v: {default: a, description: V}}}]
tags: [{name: a, kind: nav, parent: b}]
paths:
  /a: {$ref: '#/components/pathItems/A'}
components:
  pathItems:
    A:
      query:
        parameters:
          - {name: q, in: querystring, content: {text/plain: {}}, example: a}
          - {name: c, in: cookie, style: cookie, schema: true}
        responses: {200: {summary: Ok, content: {application/jsonl: {itemSchema: {}}}}}
  schemas:
    A: {type: [array, 'null'], items: false, exclusiveMinimum: 1, required: []}
    B: {$ref: '${origin}/b'}
  securitySchemes: {tls: {type: mutualTLS, deprecated: true}}`;
  expect(await problems('3.2.0', document)).toEqual([]);
  expect(requests).toEqual([]);
});

test('specs with unusual references and formats are valid', async () => {
  for (const name of readdirSync(hardCases).filter((file) =>
    /^(swagger2|ref-into|nullable)/.test(file),
  )) {
    expect(await validateSpec(await loadSpec(name, { baseDir: hardCases }))).toEqual([]);
  }
});
