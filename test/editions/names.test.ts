import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { defaultsOf } from '../../src/editions.js';
import { inspect } from '../../src/index.js';
import { combineSettings } from '../../src/model/settings.js';
import { looseName } from '../../src/names/casing.js';
import { packageStem } from '../../src/pack/toolkit/package-name.js';
import { integer, list, modelOf, string } from '../model/support.js';
import { root } from '../support/paths.js';
import { lacksRealSpecs } from '../support/real-specs.js';
import { json, object, ok, ref } from '../support/specs.js';

const model2 = (parts, settings = {}) =>
  modelOf(parts, combineSettings(defaultsOf(2).settings, settings));

const state = (description?: string) => ({ enum: ['on', 'off'], description });

describe('shared types', () => {
  test('inline schemas that differ in prose are one, and declared ones are not', () => {
    const { sketches, type } = model2({
      schemas: {
        Lamp: object({ power_state: state('Lit.') }),
        Fan: object({ power_state: state('Turning.') }),
        Switch: state(),
        Toggle: state(),
      },
    });
    expect(Object.keys(sketches)).toEqual(['Fan', 'Lamp', 'PowerState', 'Switch', 'Toggle']);
    expect(type('Lamp').properties[0].description).toBe('Lit.');
    expect(type('Fan').properties[0].description).toBe('Turning.');
    expect(type('PowerState').description).toBeUndefined();
  });

  test('a shared type is not named after a holder that repeats its word', () => {
    const parameters = [{ name: 'state', in: 'query', schema: state() }];
    const { sketches } = model2({
      paths: { '/lamps': { get: { operationId: 'findByState', parameters, ...ok(ref('Lamp')) } } },
      schemas: { Lamp: object({ state: state() }) },
    });
    expect(Object.keys(sketches)).toEqual(['Lamp', 'LampState']);
  });

  test('what several operations send and receive is named after their subject', () => {
    const shape = () => object({ data: string });
    const operations = {
      put: { operationId: 'updateBucket', requestBody: json(shape()), ...ok(shape()) },
      get: { operationId: 'getBucket', ...ok(shape()) },
      delete: { operationId: 'deleteAllData', ...ok(shape()) },
    };
    expect(Object.keys(model2({ paths: { '/a': operations } }).sketches)).toEqual(['Bucket']);
  });

  test.each([
    [{ 'a!': string }],
    [{ a: integer }],
    [{ a: { ...string, maxLength: 1 } }],
    [{ a: { ...string, default: 'x' } }],
    [{ a: { ...string, readOnly: true } }],
    [{ a: { ...string, 'x-tag': 1 } }],
    [{ a: { type: ['string', 'null'] } }],
  ])('%j is not { a: string }', (properties) => {
    const schemas = { Box: object({ one: object({ a: string }), two: object(properties) }) };
    expect(model2({ schemas }).sketches.Box).toBe('{ one: BoxOne, two: BoxTwo }');
  });

  test('equal variants of one union stay apart', () => {
    const twin = (title) => object({ name: string }, { title });
    const { sketches } = model2({ schemas: { Pet: { oneOf: [twin('Cat'), twin('Dog')] } } });
    expect(sketches.Pet).toBe('Cat | Dog');
  });

  test('a body with a file is not the JSON that looks like it', () => {
    const schema = () => object({ data: { ...string, format: 'binary' } });
    const requestBody = { content: { 'multipart/form-data': { schema: schema() } } };
    const paths = { '/files': { post: { requestBody }, put: { requestBody: json(schema()) } } };
    expect(model2({ paths }).sketches).toEqual({
      CreateFileBody: '{ data: binary }',
      UpdateFilesBody: '{ data: string:binary }',
    });
  });
});

test('made-up names are short', () => {
  const { sketches } = model2({
    schemas: {
      Order: object({
        status: { enum: ['new', 'paid'] },
        line_items: list(object({ tax_behavior: { enum: ['in', 'out'] } })),
        shipping: object({ carrier: object({ a: string }, { title: 'Courier' }) }),
        billing_address: object({ city: string }),
        home_address: object({ city: string }),
        issues: { enum: ['read', 'write'] },
        pages: { enum: ['read', 'write'] },
      }),
      Refund: object({ tax_behavior: { enum: ['kept', 'returned'] } }),
    },
  });
  expect(Object.keys(sketches).join(' ')).toBe(
    'Address Courier LineItem LineItemTaxBehavior Order OrderShipping OrderStatus ReadOrWrite Refund RefundTaxBehavior',
  );
});

describe('resource names', () => {
  const namesOf = (routes: Record<string, object>, settings = {}) => {
    const paths = {};
    for (const [route, operation] of Object.entries(routes)) {
      const [method, path] = route.split(' ');
      paths[path] = { ...paths[path], [method.toLowerCase()]: { ...ok(string), ...operation } };
    }
    const { operations, codes } = model2({ paths }, settings);
    expect(codes.filter((code) => /collision|setting/.test(code))).toEqual([]);
    return Object.fromEntries(
      operations.map(({ method, path, group, name, uniqueName }) => [
        `${method} ${path}`,
        `${group ? `${group}.` : ''}${name} ${uniqueName}`,
      ]),
    );
  };

  test('follow the path and the role', () => {
    const wanted = {
      'POST /v1/customers': 'customers.create createCustomer',
      'GET /v1/customers': 'customers.list listCustomers',
      'DELETE /v1/customers': 'customers.deleteAll deleteAllCustomers',
      'GET /v1/customers/search': 'customers.search searchCustomers',
      'GET /v1/customers/{id}': 'customers.retrieve retrieveCustomer',
      'GET /v2/customers/{id}': 'customers.retrieveV2 retrieveCustomerV2',
      'POST /v1/customers/{id}': 'customers.update updateCustomer',
      'DELETE /v1/customers/{id}': 'customers.delete deleteCustomer',
      'DELETE /v1/customers/{id}/discount': 'customers.deleteDiscount deleteCustomerDiscount',
      'GET /v1/customers/{id}/tax_ids': 'customers.taxIds.list listCustomerTaxIds',
      'POST /v1/payment_intents/{id}/cancel': 'paymentIntents.cancel cancelPaymentIntent',
      'POST /v1/chat/completions': 'chat.completions.create createChatCompletion',
      'GET /v1/files/{id}/content': 'files.content retrieveFileContent',
      'PUT /v1/jobs/{id}': 'jobs.replace replaceJob',
      'PATCH /v1/jobs/{id}': 'jobs.update updateJob',
      'POST /v1/jobs/{id}:undelete': 'jobs.undelete undeleteJob',
      'GET /v1/repos/{owner}': 'repos.retrieve retrieveRepo',
      'GET /v1/repos/{owner}/{name}': 'repos.retrieveByName retrieveRepoByName',
      'GET /v1/balance': 'balance.retrieve retrieveBalance',
      'POST /login': 'login login',
    };
    expect(namesOf(Object.fromEntries(Object.keys(wanted).map((key) => [key, {}])))).toEqual(
      wanted,
    );
  });

  test('replace ids that only spell the route, where that is the habit', () => {
    const spelt = {
      'GET /v1/pets': { operationId: 'GetPets' },
      'POST /v1/pets/{pet}': { operationId: 'PostPetsPet' },
      'POST /v1/pets/{pet}/feed': { operationId: 'giveFood' },
    };
    expect(Object.values(namesOf(spelt)).sort()).toEqual([
      'pets.giveFood giveFood',
      'pets.list listPets',
      'pets.update updatePet',
    ]);
    const chosen = { ...spelt, 'POST /v1/pets/{pet}': { operationId: 'renamePet' } };
    expect(namesOf(chosen)['GET /v1/pets']).toBe('pets.getPets getPets');
  });

  test('name the resource where the group does not', () => {
    const names = namesOf({ 'GET /pets/{id}/toys': {} }, { grouping: { strategy: 'none' } });
    expect(Object.values(names)).toEqual(['listPetToys listPetToys']);
  });

  test('an alias sets the group too, by id or by route', () => {
    const operations = {
      'POST /talk': { group: 'chat.completions', name: 'create' },
      ping: { group: '' },
    };
    const routes = { 'POST /talk': { operationId: 'talk' }, 'GET /a': { operationId: 'ping' } };
    expect(namesOf(routes, { naming: { operations } })).toEqual({
      'POST /talk': 'chat.completions.create createChatCompletion',
      'GET /a': 'ping ping',
    });
  });

  test.skipIf(lacksRealSpecs())('are mostly those that a real team chose', async () => {
    const folder = join(root, '../shared/specs/stainless');
    const chosen = [];
    const collect = (resources, outer: string[]) => {
      for (const [key, { methods = {}, subresources = {} }] of Object.entries(resources)) {
        for (const [name, method] of Object.entries(methods))
          chosen.push([method.endpoint ?? method, [...outer, key, name].map(looseName).join('.')]);
        collect(subresources, [...outer, key]);
      }
    };
    collect(load(readFileSync(join(folder, 'stainless.yml'), 'utf8')).resources, []);
    const config = { input: join(folder, 'openapi.yml'), naming: { strategy: 'resource' } };
    const ours = (await inspect({ config })).model.operations.map(
      ({ method, path, group, name }) =>
        `${method.toLowerCase()} ${path},${`${group}.${name}`.toLowerCase()}`,
    );
    const same = chosen.filter((pair) => ours.includes(pair.join()));
    expect(same.length / chosen.length).toBeGreaterThanOrEqual(0.6);
  });
});

describe('schemas', () => {
  const digits = { type: ['integer', 'string'], format: 'int32', pattern: '^-?(?:0|[1-9]\\d*)$' };

  test('a number that may come as text is a number, and other text is not', () => {
    const { type, show } = model2({
      schemas: { Row: object({ a: digits, b: { ...digits, pattern: '^(\\d+|all)$' } }) },
    });
    const [a, b] = type('Row').properties.map((property) => property.type);
    expect(a).toEqual({ kind: 'integer', format: 'int32', mayBeText: true });
    expect(show(b)).toBe('RowB');
  });

  test('a generic schema takes the arguments of each schema that uses it', () => {
    const given = (item) => ({ $defs: { item: { $dynamicAnchor: 'item', ...item } } });
    const { sketches, codes } = model2({
      schemas: {
        Pet: object({ name: string }),
        Items: { ...list({ $dynamicRef: '#item' }), ...given({}) },
        Page: object({ items: ref('Items'), next: ref('Page'), owner: ref('Pet') }, given({})),
        PetPage: { ...ref('Page'), ...given(ref('Pet')) },
        PetList: { allOf: [ref('Items')], ...given(ref('Pet')) },
      },
    });
    expect(sketches.PetPage).toBe('{ items: list<Pet>, next: PetPage, owner: Pet }');
    expect(sketches.PetList).toBe('= list<Pet>');
    expect(codes).toEqual([]);
  });
});

test.each([
  ['OpenAI API', 'openai'],
  ['GitHub v3 REST API', 'github'],
  ["Joe's Café - Orders", 'joes-cafe-orders'],
])('the package of %s starts with %s', (title, stem) => {
  expect(packageStem(title, 'brand')).toBe(stem);
});

test('an action is not named after its group again, and nested patterns are relative', () => {
  const call = { post: ok(string) };
  const paths = { '/auth/login': call, '/admin/users': call, '/users': call };
  const groups = { admin: { stripPrefix: '/admin', groups: { people: '/users' } } };
  const model = model2({ paths }, { naming: { strategy: 'rest' }, grouping: { groups } });
  expect(model.operations.map(({ group, name }) => `${group}.${name}`)).toEqual([
    'admin.people.createUser',
    'auth.login',
    'users.createUser',
  ]);
});
