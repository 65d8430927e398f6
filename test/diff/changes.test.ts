import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { root } from '../support/paths.js';
import { hardCaseSpecs, json, object, ok, ref, specOf } from '../support/specs.js';

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const query = (name, more = {}) => ({ name, in: 'query', schema: { ...string }, ...more });

/** `Sent` is only in requests, and `Got` only in responses. */
function base() {
  const fields = () =>
    object({
      'id!': { ...integer },
      blob: {},
      note: { ...string, maxLength: 9 },
      maybe: { type: ['string', 'null'] },
    });
  const spec = specOf({
    servers: [{ url: 'http://localhost/v1' }],
    security: [{ key: [] }],
    components: {
      securitySchemes: {
        key: { type: 'apiKey', in: 'header', name: 'K' },
        token: { type: 'http', scheme: 'bearer' },
      },
    },
    schemas: {
      Sent: fields(),
      Got: {
        allOf: [
          fields(),
          object({ mood: ref('Mood'), home: object({ street: string }), pet: ref('Pet') }),
        ],
      },
      Mood: { enum: ['calm', 'wild'] },
      Pet: { oneOf: [ref('Cat'), ref('Dog'), string] },
      Cat: object({ lives: integer }),
      Dog: object({ tricks: integer }),
    },
    paths: {
      '/pets': {
        get: {
          operationId: 'listPets',
          parameters: [query('sort'), query('page', { schema: integer })],
          ...ok({ type: 'array', items: ref('Got') }),
        },
        post: {
          operationId: 'addPet',
          requestBody: json(ref('Sent')),
          responses: { 200: json(ref('Got')), 404: json(string) },
        },
      },
    },
    webhooks: { born: { post: { requestBody: json(ref('Cat')) } } },
  });
  const copy = JSON.parse(JSON.stringify(spec));
  const { schemas, securitySchemes: schemes } = copy.components;
  const { get: list, post: add } = copy.paths['/pets'];
  const [got, more] = schemas.Got.allOf;
  return { spec: copy, schemas, schemes, list, add, sent: schemas.Sent, got, more };
}

const set = Object.assign;
const drop = (holder, key) => Reflect.deleteProperty(holder, key);
const rename = (s, from, to) =>
  set(s.spec, JSON.parse(JSON.stringify(s.spec).replaceAll(from, to)));

// What is done to the spec, and then each change as "bump kind subject: message".
const TABLE = {
  'a new operation': [
    (s) => set(s.spec.paths['/pets'], { delete: { operationId: 'clear' } }),
    'minor added pets.clear: method (DELETE /pets)',
  ],
  'a removed operation': [
    (s) => drop(s.spec.paths['/pets'], 'get'),
    'major removed pets.listPets: method (GET /pets)',
  ],
  'a new operationId': [
    (s) => set(s.list, { operationId: 'all' }),
    'major changed pets.listPets: method is renamed to pets.all',
  ],
  'an operationId that gives the same name': [(s) => set(s.list, { operationId: 'list_pets' })],
  'a new tag': [
    (s) => set(s.list, { tags: ['zoo'] }),
    'major changed pets.listPets: method is renamed to zoo.listPets',
  ],
  'a new path': [
    (s) => drop(set(s.spec.paths, { '/pets/all': { get: s.list } })['/pets'], 'get'),
    'patch changed pets.listPets: calls GET /pets/all, not GET /pets',
  ],
  'a deprecation': [
    (s) => set(s.list, { deprecated: true }),
    'minor changed pets.listPets: method is now deprecated',
  ],
  'a new description': [
    (s) => set(s.list, { description: 'All.' }),
    'patch changed docs: 1 description is reworded',
  ],
  'a new optional parameter': [
    (s) => s.list.parameters.push(query('q')),
    'minor added pets.listPets: optional query parameter "q"',
  ],
  'a new required parameter': [
    (s) => s.list.parameters.push(query('q', { required: true })),
    'major added pets.listPets: required query parameter "q"',
  ],
  'a removed parameter': [
    (s) => s.list.parameters.shift(),
    'major removed pets.listPets: query parameter "sort"',
  ],
  'reordered parameters': [(s) => s.list.parameters.reverse()],
  'a parameter that becomes required': [
    (s) => set(s.list.parameters[0], { required: true }),
    'major changed pets.listPets: query parameter "sort" is now required',
  ],
  'a parameter of another type': [
    (s) => set(s.list.parameters[0], { schema: integer }),
    'major changed pets.listPets: query parameter "sort" was string, and is now integer',
  ],
  'a parameter in another style': [
    (s) => set(s.list.parameters[0], { explode: false }),
    'patch changed pets.listPets: query parameter "sort" is written in another style',
  ],
  'paging that goes': [
    (s) => s.list.parameters.pop(),
    'major removed pets.listPets: query parameter "page"',
    'major removed pets.listPets: paginated sibling',
  ],
  'a body that becomes required': [
    (s) => set(s.add.requestBody, { required: true }),
    'major changed pets.addPet: body is now required',
  ],
  'a removed body': [(s) => drop(s.add, 'requestBody'), 'major removed pets.addPet: body'],
  'a new media type': [
    (s) => set(s.add.requestBody.content, { 'text/plain': {} }),
    'minor added pets.addPet: body as text/plain',
  ],
  'a new error': [
    (s) => set(s.add.responses, { 409: json(string) }),
    'minor added pets.addPet: response 409',
  ],
  'a removed typed error': [
    (s) => drop(s.add.responses, '404'),
    'major removed pets.addPet: response 404',
  ],
  'a second success of the same type': [
    (s) => set(s.add.responses, { 201: json(ref('Got')) }),
    'minor added pets.addPet: response 201',
  ],
  'a second success with no body': [
    (s) => set(s.add.responses, { 204: {} }),
    'major added pets.addPet: response 204, with another kind of result',
  ],
  'a new stream': [
    (s) => set(s.add.responses[200].content, { 'text/event-stream': {} }),
    'minor added pets.addPet: streaming sibling',
  ],
  'a new required request field': [
    (s) => set(s.sent, object({ ...s.sent.properties, x: string }), { required: ['id', 'x'] }),
    'major added Sent: required field "x"',
  ],
  'a new optional request field': [
    (s) => set(s.sent.properties, { x: string }),
    'minor added Sent: optional field "x"',
  ],
  'a new required response field': [
    (s) => set(s.got.properties, { x: string }) && s.got.required.push('x'),
    'minor added Got: required field "x"',
  ],
  'a removed field': [(s) => drop(s.got.properties, 'note'), 'major removed Got: field "note"'],
  'a request field that becomes required': [
    (s) => s.sent.required.push('note'),
    'major changed Sent: field "note" is now required',
  ],
  'a response field that becomes required': [
    (s) => s.got.required.push('note'),
    'minor changed Got: field "note" is now required',
  ],
  'a request field that becomes optional': [
    (s) => s.sent.required.pop(),
    'minor changed Sent: field "id" is now optional',
  ],
  'a response field that becomes optional': [
    (s) => s.got.required.pop(),
    'major changed Got: field "id" is now optional',
  ],
  'a request field that allows null': [
    (s) => set(s.sent.properties.id, { nullable: true }),
    'minor changed Sent: field "id" can now be null',
  ],
  'a response field that allows null': [
    (s) => set(s.got.properties.id, { nullable: true }),
    'major changed Got: field "id" can now be null',
  ],
  'a request field that refuses null': [
    (s) => set(s.sent.properties, { maybe: string }),
    'major changed Sent: field "maybe" can no longer be null',
  ],
  'a field of another type': [
    (s) => set(s.got.properties, { id: { type: 'array', items: string } }),
    'major changed Got: field "id" was integer, and is now list of string',
  ],
  'an untyped response field that gets a type': [
    (s) => set(s.got.properties, { blob: string }),
    'minor changed Got: field "blob" was any, and is now string',
  ],
  'a format that this pack does not type': [
    (s) => set(s.got.properties.id, { format: 'int64' }),
    'patch changed Got: field "id" has the format int64, not none',
  ],
  'a tighter bound on a request': [
    (s) => set(s.sent.properties.note, { maxLength: 5 }),
    'major changed Sent: field "note" has maxLength 5, not 9',
  ],
  'a looser bound on a request': [
    (s) => set(s.sent.properties.note, { maxLength: 50 }),
    'patch changed Sent: field "note" has maxLength 50, not 9',
  ],
  'a new enum value': [(s) => s.schemas.Mood.enum.push('odd'), 'minor added Mood: value "odd"'],
  'a removed enum value': [(s) => s.schemas.Mood.enum.pop(), 'major removed Mood: value "wild"'],
  'a renamed enum member': [
    (s) => set(s.schemas.Mood, { 'x-enum-varnames': ['Calm', 'Feral'] }),
    'major changed Mood: member Wild is renamed to Feral',
  ],
  'a new variant': [
    (s) => s.schemas.Pet.oneOf.unshift(integer),
    'minor added Pet: variant integer',
  ],
  'a removed variant': [(s) => s.schemas.Pet.oneOf.pop(), 'major removed Pet: variant string'],
  'a renamed schema': [
    (s) => rename(s, 'Mood', 'Temper'),
    'major changed Mood: type is renamed to Temper',
  ],
  'a schema that takes a made-up name': [
    (s) => set(s.schemas, { GotHome: string }),
    'major changed GotHome: type is renamed to GotHome2',
    'minor added GotHome: type',
  ],
  'an inline type that is declared under its name': [
    (s) =>
      set(s.schemas, { GotHome: s.more.properties.home }) &&
      set(s.more.properties, { home: ref('GotHome') }),
  ],
  'a type that the pack has to rename': [
    (s) => set(s.schemas, { Error: string }),
    'minor added ErrorModel: type',
  ],
  'another way to authenticate': [
    (s) => set(s.list, { security: [{ key: [] }, { token: [] }] }),
    'minor changed pets.listPets: needs key, or token; it needed key',
  ],
  'a second credential that is needed': [
    (s) => set(s.list, { security: [{ key: [], token: [] }] }),
    'major changed pets.listPets: needs key and token; it needed key',
  ],
  'a removed scheme': [(s) => drop(s.schemes, 'token'), 'major removed token: credential'],
  'a new server': [
    (s) => set(s.spec.servers[0], { url: 'http://localhost/v2' }),
    'patch changed client: the default URL is http://localhost/v2, not http://localhost/v1',
  ],
  'a removed webhook': [(s) => drop(s.spec, 'webhooks'), 'major removed born: webhook'],
};

test.each(Object.entries(TABLE))('%s', async (_, [change, ...expected]) => {
  const changed = base();
  change(changed);
  const {
    ok: isCompatible,
    bump,
    changes,
  } = await diff({ old: base().spec, new: changed.spec, cwd: root });
  expect(changes.map((own) => `${own.bump} ${own.kind} ${own.subject}: ${own.message}`)).toEqual(
    expected,
  );
  expect([bump, isCompatible]).toEqual([
    expected[0]?.slice(0, 5) ?? 'none',
    !expected[0]?.startsWith('major'),
  ]);
});

test('a format breaks callers once the pack has a type for it', async () => {
  const changed = base();
  changed.got.properties.id.format = 'int64';
  expect(
    (await diff({ old: base().spec, new: changed.spec, options: { int64: 'bigint' } })).bump,
  ).toBe('major');
});

test.each(['typescript', 'python'])(
  'flat arguments in %s break when a field takes a name',
  async (pack) => {
    const withParameter = () => {
      const own = base();
      own.add.parameters = [query('color')];
      return own;
    };
    const changed = withParameter();
    changed.sent.properties.color = string;
    const bumpWith = async (options) =>
      (await diff({ old: withParameter().spec, new: changed.spec, pack, options })).bump;
    expect([await bumpWith({}), await bumpWith({ arguments: 'flat' })]).toEqual(['minor', 'major']);
  },
);

test('with camel case, a key that must go back to its wire name breaks callers', async () => {
  const withKeys = (...keys) => {
    const own = base();
    for (const key of keys) own.sent.properties[key] = string;
    return own.spec;
  };
  const sides = { old: withKeys('first_name'), new: withKeys('first_name', 'firstName') };
  expect((await diff(sides)).bump).toBe('minor');
  expect((await diff({ ...sides, options: { casing: 'camel' } })).bump).toBe('major');
});

test.each(hardCaseSpecs)('$name has no change from itself', async ({ input }) => {
  expect(await diff({ old: input, new: input })).toEqual({ ok: true, bump: 'none', changes: [] });
});
