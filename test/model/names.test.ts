import { describe, expect, test } from 'vitest';
import { json, object, ok, ref } from '../support/specs.js';
import { list, modelOf, string } from './support.js';

const thing = object({ a: string });
const methodsOf = (paths, shaping = {}) =>
  modelOf({ paths }, shaping).operations.map(({ group, name }) =>
    [group, name].filter(Boolean).join('.'),
  );

describe('methods', () => {
  test.each([
    ['/repos/{id}', { operationId: 'repos/get', tags: ['repos'] }, 'repos.get'],
    [
      '/x',
      { operationId: 'PullRequests_ListAll', tags: ['pull-requests'] },
      'pullRequests.listAll',
    ],
    ['/items/', { operationId: 'read_items_items__get' }, 'items.readItems'],
    ['/x', { operationId: 'getHTTPStatus', tags: ['Café Orders'] }, 'cafeOrders.getHTTPStatus'],
    ['/api/v1/users/{id}/orders', {}, 'users.getApiV1UsersByIdOrders'],
    ['/{tenant}/bells:tune', {}, 'bells.getByTenantBellsTune'],
    ['/', {}, 'getRoot'],
  ])('GET %s with %j is %s', (path, get, expected) => {
    expect(methodsOf({ [path]: { get } })).toEqual([expected]);
  });

  test('a tag stays where the name would clash without it', () => {
    const get = (operationId) => ({ get: { operationId, tags: ['pets'] } });
    expect(methodsOf({ '/a': get('pets_list'), '/b': get('list') })).toEqual([
      'pets.petsList',
      'pets.list',
    ]);
  });

  test('a repeated operationId gives two methods and shows how to pin a name', () => {
    const paths = {
      '/pets/a': { get: { operationId: 'find' } },
      '/pets/b': { get: { operationId: 'find' } },
    };
    expect(methodsOf(paths)).toEqual(['pets.find', 'pets.getPetsB']);
    const collision = modelOf({ paths }).diagnostics.find(({ code }) => code === 'name-collision');
    expect(collision.fix).toContain('"GET /pets/b"');
    expect(methodsOf(paths, { naming: { operations: { 'GET /pets/b': 'findB' } } })).toEqual([
      'pets.find',
      'pets.findB',
    ]);
  });
});

describe('types', () => {
  test('inline ones are named after their place, or by x-schema-name', () => {
    const post = {
      operationId: 'addPet',
      parameters: [{ name: 'sort_by', in: 'query', schema: { enum: ['a', 'b'] } }],
      requestBody: json(
        object({ toys: list(thing), home: { ...thing, 'x-schema-name': 'Address' } }),
      ),
      responses: {
        201: json(thing),
        202: json(thing),
        404: { $ref: '#/components/responses/gone' },
        default: json(thing),
      },
    };
    const { sketches } = modelOf({
      paths: { '/pets': { post } },
      components: { responses: { gone: json(thing) } },
    });
    expect(Object.keys(sketches)).toEqual([
      'AddPet202Response',
      'AddPetBody',
      'AddPetBodyToysItem',
      'AddPetError',
      'AddPetResponse',
      'AddPetSortBy',
      'Address',
      'GoneResponse',
    ]);
  });

  test('a declared name wins over a made-up one, and an alias over both', () => {
    const schemas = { Pet: object({ home: thing }), pet_home: thing };
    const clashing = modelOf({ schemas });
    expect(clashing.sketches.Pet).toBe('{ home: PetHome2 }');
    expect(clashing.diagnostics[0].fix).toContain('"PetHome2"');
    const pinned = modelOf({ schemas }, { naming: { types: { PetHome2: 'Kennel' } } });
    expect([pinned.sketches.Pet, pinned.codes]).toEqual(['{ home: Kennel }', []]);
  });

  test('an alias carries over to the types named after it', () => {
    const { sketches } = modelOf(
      { schemas: { pet_v2: object({ home: thing }) } },
      { naming: { types: { pet_v2: 'Pet' } } },
    );
    expect(Object.keys(sketches)).toEqual(['Pet', 'PetHome']);
  });

  test('settings that match nothing, or that clash, are reported', () => {
    const shaping = { naming: { types: { A: 'Same', B: 'same', Cc: 'X' } } };
    const { codes } = modelOf({ schemas: { A: thing, B: thing, C: thing } }, shaping);
    expect(codes).toEqual(['error invalid-alias', 'warning unmatched-setting']);
  });

  test('a type reached by a deep pointer has the name of its own place', () => {
    const paths = {
      '/a': {
        get: {
          operationId: 'first',
          ...ok({ $ref: '#/paths/~1b/get/responses/200/content/application~1json/schema' }),
        },
      },
      '/b': { get: { operationId: 'second', ...ok(thing) } },
    };
    expect(Object.keys(modelOf({ paths }).sketches)).toEqual(['SecondResponse']);
  });

  test('very deep ones stay distinct and fit in a file name', () => {
    let schema = ref('End');
    for (let depth = 0; depth < 40; depth++) schema = object({ wrapped_value: schema });
    const names = Object.keys(modelOf({ schemas: { Deep: schema, End: thing } }).sketches);
    expect(names).toHaveLength(41);
    expect(Math.max(...names.map((name) => name.length))).toBeLessThanOrEqual(103);
  });
});
