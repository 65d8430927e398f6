import { describe, expect, test } from 'vitest';
import { inspect, validate } from '../../src/index.js';
import { looksLikeConstant, looksLikeData } from '../../src/mend/privacy.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { entry, judgeOf, project } from './support.js';

const string = { type: 'string' };
const integer = { type: 'integer' };
const REPLY = ['paths', '/it', 'get', 'responses', '200', 'content', 'application/json', 'schema'];

/** The schema `It` once these replies have mended it. They must then be valid, and stay so. */
async function mended(schema: object, bodies: unknown[], parts = {}) {
  const { schemas, paths, ...rest } = Object(parts);
  const get = { operationId: 'getIt', ...ok(ref('It')) };
  const spec = specOf({
    schemas: { It: schema, ...schemas },
    paths: { '/it': { get }, ...paths },
    ...rest,
  });
  const { run, cwd } = project(spec);
  const entries = bodies.map((body) => entry('GET /it', body));
  const result = await run(entries);
  const judge = judgeOf(result.document);
  for (const body of bodies) expect(judge(REPLY, body)).toBe('');
  expect((await run(entries)).text).toBe(result.text);
  const config = { input: 'spec.json', overlays: result.text ? ['fixes.yaml'] : [] };
  const { model } = await inspect({ cwd, config });
  return { ...result, schemas: result.document.components.schemas, model, cwd, config };
}

describe.each([
  [
    '3.1.0',
    (own) => ({ ...own, type: [own.type, 'null'] }),
    { anyOf: [ref('Tag'), { type: 'null' }] },
  ],
  ['3.0.3', (own) => ({ ...own, nullable: true }), { allOf: [ref('Tag')], nullable: true }],
])('in OpenAPI %s', (openapi, orNull, tagOrNull) => {
  test('a null only adds nullability, and only where it was seen', async () => {
    const Tag = object({ 'id!': string });
    const It = object({ 'name!': string, tag: ref('Tag'), size: { ...string, enum: ['s', 'm'] } });
    const body = { name: null, tag: null, size: null };
    const { schemas, cwd, config } = await mended(It, [body], { openapi, schemas: { Tag } });
    expect(schemas.It.properties).toEqual({
      name: orNull(string),
      tag: tagOrNull,
      size: orNull({ ...string, enum: ['s', 'm', null] }),
    });
    expect(schemas.Tag).toEqual(Tag);
    expect((await validate({ cwd, config })).diagnostics).toEqual([]);
  });
});

test('a missing field becomes optional, with its evidence', async () => {
  const bodies = [{ a: 'x', b: 'x' }, { a: 'x' }, { a: 'x' }, { a: 'y' }];
  const { actions } = await mended(object({ 'a!': string, 'b!': string }), bodies);
  expect(actions).toMatchObject([
    {
      target: "$.components.schemas.It.required[?@ == 'b']",
      description: '"b" is missing in 3 of 4 replies of getIt',
      remove: true,
    },
  ]);
});

test.each([
  ['a scalar widens a scalar', integer, ['x'], { anyOf: [integer, string] }],
  ['a fraction', { ...integer, format: 'int32' }, [1.5], { type: 'number' }],
  ['a long integer', { ...integer, format: 'int32' }, [2 ** 40], { ...integer, format: 'int64' }],
  ['text that is no time', { ...string, format: 'date-time' }, ['never'], string],
  ['an enum value', { ...string, enum: ['a', 'b'] }, ['c'], { ...string, enum: ['a', 'b', 'c'] }],
  ['a constant', { const: 'a' }, ['b'], { enum: ['a', 'b'] }],
  ['an address in an enum', { ...string, enum: ['a'] }, ['ada@example.com'], string],
  ['only objects', string, [{ n: 1 }], { type: 'object', properties: { n: integer } }],
  ['only lists of it', ref('Tag'), [[{ id: 'a' }]], { type: 'array', items: ref('Tag') }],
  ['only one of them', { type: 'array', items: ref('Tag') }, [{ id: 'a' }], ref('Tag')],
  [
    'it, or a list of it',
    ref('Tag'),
    [{ id: 'a' }, [{ id: 'b' }]],
    { anyOf: [ref('Tag'), { type: 'array', items: ref('Tag') }] },
  ],
  [
    'a map',
    string,
    [{ 'ada@example.com': 1, bo: 2 }],
    { type: 'object', additionalProperties: integer },
  ],
])('%s', async (_name, schema, values, wanted) => {
  const It = object({ v: { ...schema, description: 'Kept.' } });
  const bodies = values.map((v) => ({ v }));
  const { schemas } = await mended(It, bodies, { schemas: { Tag: object({ id: string }) } });
  expect(schemas.It.properties.v).toEqual({ ...wanted, description: 'Kept.' });
});

test('a field is added, but not to a map', async () => {
  const It = object({ meta: { type: 'object' } });
  const { schemas } = await mended(It, [{ meta: { mine: 1 }, wings: [1, null] }]);
  expect(schemas.It.properties).toEqual({
    meta: { type: 'object' },
    wings: { type: 'array', items: { type: ['integer', 'null'] } },
  });
});

test('a list of the schema that holds it refers to that', async () => {
  const file = { name: 'a', size: 1, content: 'Text' };
  const It = object({ name: string, size: integer, content: string });
  const { schemas } = await mended(It, [file, { content: [file] }]);
  expect(schemas.It.properties.content.anyOf).toEqual([
    string,
    { type: 'array', items: ref('It') },
  ]);
});

test('an empty schema gets a type', async () => {
  const { schemas } = await mended({}, [{ a: 1 }, { b: true }]);
  const properties = { a: integer, b: { type: 'boolean' } };
  expect(schemas.It).toEqual({ type: 'object', properties });
});

test("a union's closest variant is mended, and a new tag is a new variant", async () => {
  const variant = (kind: string) => object({ 'kind!': { const: kind }, 'size!': integer });
  const It = { oneOf: [ref('Cat'), ref('Dog')] };
  const bodies = [{ kind: 'dog' }, { kind: 'eel', volts: 3 }];
  const parts = { schemas: { Cat: variant('cat'), Dog: variant('dog') } };
  const { schemas, model, enumValues } = await mended(It, bodies, parts);
  expect([schemas.Cat.required, schemas.Dog.required]).toEqual([['kind', 'size'], ['kind']]);
  expect(enumValues.flatMap(({ values }) => values)).toEqual(['eel']);
  const union = Object(model.types.find(({ id }) => id === 'It'));
  expect(union.variants.flatMap(({ tags }) => tags)).toEqual(['cat', 'dog', 'eel']);
});

describe('a schema that requests use too', () => {
  const paths = { '/new': { post: { requestBody: json(ref('It')), ...ok(ref('It')) } } };
  const tagsOf = (model, id: string) =>
    model.types.find((type) => type.id === id).variants.map(({ tags, type }) => [...tags, type.id]);

  test('stays as it is, and replies get a form of their own', async () => {
    const [It, Tag] = [object({ tag: ref('Tag') }), object({ 'id!': string })];
    const { schemas, document } = await mended(It, [{ tag: {} }], { paths, schemas: { Tag } });
    expect([schemas.It, schemas.Tag]).toEqual([It, Tag]);
    expect(schemas.ItReply.properties.tag).toEqual(ref('TagReply'));
    expect(schemas.TagReply.required).toBeUndefined();
    expect(document.paths['/new'].post).toMatchObject({
      requestBody: json(ref('It')),
      ...ok(ref('ItReply')),
    });
  });

  test('keeps the tags that were its variants\u2019 names', async () => {
    const It = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } };
    const pet = object({ 'kind!': string, 'size!': integer });
    const parts = { paths, schemas: { Cat: pet, Dog: pet } };
    const { model } = await mended(It, [{ kind: 'Dog' }], parts);
    expect(tagsOf(model, 'ItReply')).toEqual([
      ['Cat', 'Cat'],
      ['Dog', 'DogReply'],
    ]);
  });

  test("takes a parent's children with it", async () => {
    const It = object({ 'kind!': string }, { discriminator: { propertyName: 'kind' } });
    const child = { allOf: [ref('It'), object({ 'size!': integer })] };
    const parts = { paths, schemas: { Cat: child, Dog: child } };
    const { model, schemas } = await mended(It, [{ kind: 'Dog', bark: true }], parts);
    expect(schemas.Dog).toEqual(child);
    expect(schemas.DogReply.allOf[1].properties.bark).toEqual({ type: 'boolean' });
    expect(tagsOf(model, 'ItReply')).toEqual(
      expect.arrayContaining([
        ['Cat', 'CatReply'],
        ['Dog', 'DogReply'],
      ]),
    );
  });

  test('is copied for the request, where that refers into a reply', async () => {
    const inner = object({ 'id!': string });
    const requestBody = json({ $ref: '#/components/schemas/It/properties/tag' });
    const parts = { paths: { '/new': { post: { requestBody, ...ok(string) } } } };
    const { schemas } = await mended(object({ tag: inner }), [{ tag: {} }], parts);
    expect(schemas.TagRequest).toEqual(inner);
  });
});

test('a status and a media type are added', async () => {
  const paths = { '/it': { post: ok(ref('It')) } };
  const { run } = project(specOf({ paths, schemas: { It: object({ id: string }) } }));
  const { document } = await run([
    entry('POST /it', { id: 'a' }, { status: 201 }),
    entry('POST /it', undefined, { status: 204 }),
    entry('POST /it', 'a,b', { type: 'text/csv; charset=utf-8' }),
    entry('POST /it', '{"id":"a"}', { type: 'text/plain' }),
    entry('POST /it', { code: 1 }, { status: 404 }),
    entry('POST /it', undefined, { status: 302 }),
  ]);
  const { responses } = document.paths['/it'].post;
  expect(Object.keys(responses)).toEqual(['200', '201', '204', '404']);
  expect(Object.keys(responses[200].content)).toEqual(['application/json', 'text/csv']);
  expect(responses[201]).toMatchObject(json(ref('It')));
  expect(responses[204].content).toBeUndefined();
  expect(responses[404]).toMatchObject(json({ properties: { code: integer } }));
});

test('a later run only widens what replies have fitted', async () => {
  const paths = { '/it': { get: ok(object({ a: string, b: string })) } };
  const { run } = project(specOf({ paths }));
  await run([entry('GET /it', { a: [1], b: 'fits' })]);
  const { document } = await run([entry('GET /it', { a: { n: 1 }, b: [1] })]);
  const judge = judgeOf(document);
  expect(judge(REPLY, { a: [1], b: 'fits' }) + judge(REPLY, { a: { n: 1 }, b: [1] })).toBe('');
  expect(judge(REPLY, { a: 'replaced' })).not.toBe('');
});

test('keys and values that may be secrets are told from names', () => {
  const names =
    'id created_at SHA256 ipv4Address x5c utf8 e_tag @type @odata.nextLink _links address_line1 isHTTPSOnly oauth2_client_id größe nsec3param max_age s3Bucket';
  expect(names.split(' ').filter(looksLikeData)).toEqual([]);
  const data =
    '42 ada@example.com example.org 2030-01-31 user_81 cus_NffrFeUfNV2Hib f3a9c1d2 7c9e6679-7425-40de-944b-e07fc1f90ae7 ghp_a1B2c3D4e5 /home/ada sk-live-4eC39HqLyjWDarjtT1zdp7dc';
  expect(data.split(' ').filter((key) => !looksLikeData(key))).toEqual([]);
  const constants = ['in_progress', 'gpt-4o-2024-08-06', 'image/png', 'Not Found', 'us-east-1', 7];
  expect(constants.filter((value) => !looksLikeConstant(value))).toEqual([]);
  const secrets = [
    'ada@example.com',
    'sk-4eC39HqLyjWDarjtT1zdp7dc',
    'https://a.test/b',
    5551234567,
  ];
  expect(secrets.filter(looksLikeConstant)).toEqual([]);
});
