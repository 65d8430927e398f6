import { describe, expect, test } from 'vitest';
import { json, object, ok, ref } from '../support/specs.js';
import { modelOf, string } from './support.js';

const methodsOf = ({ operations }) =>
  operations.map(({ group, name }) => [group, name].filter(Boolean).join('.'));
const pathsOf = (...routes: string[]) => {
  const paths = {};
  for (const [method, path] of routes.map((route) => route.split(' '))) {
    paths[path] = { ...paths[path], [method.toLowerCase()]: {} };
  }
  return paths;
};

describe('filter', () => {
  const spec = {
    schemas: {
      Pet: object({ toy: ref('Toy') }),
      Toy: object({ a: string }),
      Order: object({ pet: ref('Gone') }),
      Spare: string,
    },
    paths: {
      '/pets': {
        get: { operationId: 'pets/list', tags: ['pets'], ...ok(ref('Pet')) },
        post: { operationId: 'pets/add', tags: ['pets'], deprecated: true },
      },
      '/store/orders/{id}': {
        get: { operationId: 'getOrder', tags: ['store'], ...ok(ref('Order')) },
      },
      '/storefront': { delete: { operationId: 'close' } },
    },
    webhooks: { born: { post: { tags: ['pets'], requestBody: json(ref('Toy')) } } },
  };

  test.each([
    [{ include: { tags: ['Pets'] } }, 'pets/list pets/add'],
    [{ include: { paths: ['/store'] } }, 'getOrder'],
    [{ include: { paths: ['/store*/**'] } }, 'getOrder close'],
    [{ include: { paths: ['/store/*/{id}', '/pet?'] } }, 'pets/list pets/add getOrder'],
    [
      { include: { tags: ['store'], operations: ['pets/*'], methods: ['get'] } },
      'pets/list getOrder',
    ],
    [{ exclude: { deprecated: true, methods: ['DELETE'], tags: ['store'] } }, 'pets/list'],
  ])('%j keeps %s', (filter, expected) => {
    expect(
      modelOf(spec, { filter })
        .operations.map(({ id }) => id)
        .join(' '),
    ).toBe(expected);
  });

  test('drops the types, groups, webhooks and faults of what it drops', () => {
    const pets = modelOf(spec, { filter: { include: { tags: ['pets'] } } });
    expect([
      Object.keys(pets.sketches),
      pets.groups.length,
      pets.webhooks.length,
      pets.codes,
    ]).toEqual([['Pet', 'Toy'], 1, 1, []]);
    const store = modelOf(spec, { filter: { include: { tags: ['store'] } } });
    expect([store.webhooks, store.codes[0]]).toEqual([[], 'error dangling-ref']);
  });

  test('changes no name', () => {
    const get = { operationId: 'find', ...ok(object({ a: string })) };
    const twins = { paths: { '/x/a': { get }, '/x/b': { get } } };
    const slice = modelOf(twins, { filter: { include: { paths: ['/x/b'] } } });
    expect([methodsOf(slice), Object.keys(slice.sketches)]).toEqual([
      ['x.getXB'],
      ['XFindResponse'],
    ]);
  });

  test.each([
    [{ include: { tags: ['pest'] } }, 'Did you mean "pets"?'],
    [
      { exclude: { operations: ['getOrders'] }, include: { tags: ['pets'] } },
      'Did you mean "getOrder"?',
    ],
    [{ include: { tags: ['store'], methods: ['put'] } }, 'Loosen "include" or "exclude".'],
  ])('%j is an error', (filter, fix) => {
    expect(modelOf(spec, { filter }).diagnostics).toMatchObject([
      { severity: 'error', code: 'empty-filter', fix },
    ]);
  });
});

describe('grouping', () => {
  const paths = {
    ...pathsOf(
      'GET /api/v1/billing/invoices',
      'GET /api/v1/billing/invoices/{id}',
      'GET /api/v1/billing/plans',
    ),
    '/api/v1/users': { get: { operationId: 'people_list', tags: ['people'] } },
  };
  const groupsOf = (grouping) =>
    modelOf({ paths }, { grouping })
      .operations.map(({ group }) => group ?? '-')
      .join(' ');
  const billing = { paths: ['/billing/**'], groups: { bills: '/billing/invoices' } };

  test.each([
    [{}, 'billing billing billing people'],
    [{ strategy: 'tag' }, '- - - people'],
    [{ strategy: 'tag', fallback: 'other' }, 'other other other people'],
    [{ strategy: 'path', depth: 2 }, 'billing.invoices billing.invoices billing.plans users'],
    [
      { strategy: 'path', depth: 2, minSize: 2, fallback: 'misc' },
      'billing.invoices billing.invoices billing misc',
    ],
    [{ strategy: 'path', stripPrefixes: ['/api'] }, 'v1 v1 v1 v1'],
    [{ strategy: 'none' }, '- - - -'],
    [
      { stripPrefixes: ['/api/v1'], groups: { billing } },
      'billing.bills billing.bills billing people',
    ],
    [
      { strategy: 'custom', groups: { one: '/api/v?/*/invoices', rest: ['/api/**/{id}'] } },
      'one rest - -',
    ],
  ])('%j gives %s', (grouping, expected) => {
    expect(groupsOf(grouping)).toBe(expected);
  });

  test('a custom group has its description, class name and prefix, and the path stays', () => {
    const money = {
      paths: '/billing',
      stripPrefix: '/billing',
      description: 'Cash.',
      className: 'Till',
    };
    const model = modelOf(
      { paths },
      { grouping: { stripPrefixes: ['/api/v1/'], groups: { money, none: '/none' } } },
    );
    expect(methodsOf(model)).toEqual([
      'money.getInvoices',
      'money.getInvoicesById',
      'money.getPlans',
      'people.list',
    ]);
    expect(model.groups[0]).toMatchObject({ description: 'Cash.', className: 'Till' });
    expect([model.operations[0].path, model.codes.slice(1)]).toEqual([
      '/api/v1/billing/invoices',
      ['warning unmatched-setting'],
    ]);
  });

  test('a tag stays in a name when the group does not say it', () => {
    expect(methodsOf(modelOf({ paths }, { grouping: { strategy: 'none' } })).at(-1)).toBe(
      'peopleList',
    );
  });

  test('tags nest by their parents, even ones that form a loop', () => {
    const tags = [
      { name: 'people', parent: 'org' },
      { name: 'org', parent: 'people' },
    ];
    const { groups } = modelOf({ paths, tags }, { grouping: { strategy: 'tag', nestTags: true } });
    expect(groups).toMatchObject([
      { id: 'org', groups: ['org.people'], operations: [] },
      { id: 'org.people', parent: 'org', uniqueName: 'OrgPeople', operations: ['people_list'] },
    ]);
  });
});

describe('naming', () => {
  const nameOf = (route, naming) =>
    modelOf({ paths: pathsOf(route) }, { naming }).operations[0].name;

  test.each([
    ['path', 'GET /api/v1/products', 'getApiV1Products'],
    ['rest', 'GET /api/v1/users', 'getUsers'],
    ['rest', 'GET /users/{id}', 'getUser'],
    ['rest', 'GET /users/{id}/orders', 'getUserOrders'],
    ['rest', 'POST /categories', 'createCategory'],
    ['rest', 'PUT /people/{id}/home-addresses/{n}', 'updatePersonHomeAddress'],
    ['rest', 'DELETE /users/{id}', 'deleteUser'],
    ['rest', 'POST /users/{id}/activate', 'activateUser'],
    ['rest', 'POST /users/{id}:lock', 'lockUser'],
  ])('by %s, %s is %s', (strategy, route, expected) => {
    expect(nameOf(route, { strategy })).toBe(expected);
  });

  const spec = {
    schemas: { PetDto: string },
    paths: { '/pets': { get: { operationId: 'pets-list_pets_get', tags: ['pets'] } } },
  };

  test('the clean-ups can be switched off', () => {
    expect(methodsOf(modelOf(spec))).toEqual(['pets.list']);
    expect(methodsOf(modelOf(spec, { naming: { cleanUp: false } }))).toEqual([
      'pets.petsListPetsGet',
    ]);
  });

  test('functions give names, and an alias outranks them', () => {
    const naming = {
      operationName: ({ name, method }) => `${name} via ${method.toLowerCase()}`,
      typeName: (key) => key.replace(/Dto$/, ''),
    };
    const model = modelOf(spec, { naming });
    expect([methodsOf(model), Object.keys(model.sketches)]).toEqual([['pets.listViaGet'], ['Pet']]);
    const operations = { 'pets-list_pets_get': 'all' };
    expect(methodsOf(modelOf(spec, { naming: { ...naming, operations } }))).toEqual(['pets.all']);
  });

  test.each([
    ['text', 'is not a function'],
    [() => 7, 'gave 7 for "PetDto"'],
    [() => JSON.parse('{'), 'failed on "PetDto"'],
  ])('a bad function is named', (typeName, message) => {
    expect(() => modelOf(spec, { naming: { typeName } })).toThrow(`naming.typeName ${message}`);
  });
});
