import { join } from 'node:path';
import { en, Faker } from '@faker-js/faker';
import { beforeAll, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { loadSdk, sdkWith } from './support.js';

const text = { type: 'string' };
const spec = specOf({
  paths: {
    '/user': {
      get: {
        operationId: 'getUser',
        responses: { 200: json(ref('User')), 404: json(object({ 'message!': text })) },
      },
    },
  },
  schemas: {
    User: object({
      'name!': text,
      'code!': { type: 'string', pattern: '^[A-Z]{2}-\\d{4}$' },
      'joined!': { type: 'string', format: 'date-time' },
      'balance!': { type: 'string', format: 'decimal' },
      sku: text,
      role: { type: 'string', default: 'reader' },
      boss: ref('User'),
    }),
    Company: object({ 'name!': text }),
    Shape: {
      oneOf: [
        object({ 'kind!': { const: 'dot' } }),
        object({ 'kind!': { const: 'box' }, 'side!': { type: 'number' } }),
      ],
    },
    Dice: {
      type: 'array',
      items: { type: 'integer', minimum: 1, maximum: 6 },
      minItems: 6,
      uniqueItems: true,
    },
    Chain: object({ 'next!': { anyOf: [ref('Chain'), { type: 'null' }] } }),
    Knot: object({ 'self!': ref('Knot') }),
  },
});

const seeded = (seed = 1) => ({ faker: new Faker({ locale: [en], seed }) });

let fakes = {};
beforeAll(async () => {
  const options = { faker: { names: { '^sku$': 'commerce.isbn' } } };
  fakes = (await loadSdk('faker', spec, ['faker'], options)).sdk.faker;
});

test('a seed gives the same value again, and another seed another', () => {
  expect(fakes.fakeUser(seeded(1))).toEqual(fakes.fakeUser(seeded(1)));
  expect(fakes.fakeUser(seeded(1))).not.toEqual(fakes.fakeUser(seeded(2)));
});

test('a name is a person’s in User and a firm’s in Company, and the option names adds patterns', () => {
  const options = seeded();
  options.faker.person.fullName = () => 'a person';
  options.faker.company.name = () => 'a firm';
  options.faker.commerce.isbn = () => 'an ISBN';
  expect(fakes.fakeUser(options)).toMatchObject({ name: 'a person', sku: 'an ISBN' });
  expect(fakes.fakeCompany(options)).toEqual({ name: 'a firm' });
});

test('includeOptional and useDefault take a boolean or a chance', () => {
  const options = seeded();
  const roles = (own) =>
    Array.from({ length: 40 }, () => fakes.fakeUser({ ...options, ...own }).role);
  expect(new Set(roles({ includeOptional: false }))).toEqual(new Set([undefined]));
  expect(new Set(roles({ useDefault: true }))).toEqual(new Set(['reader']));
  expect(new Set(roles({ useDefault: true, includeOptional: 0.5 }))).toEqual(
    new Set(['reader', undefined]),
  );
  expect(roles({})).not.toContain('reader');
});

test('overrides win, and pick the variant of a union', () => {
  const options = seeded();
  expect(fakes.fakeUser({ ...options, overrides: { name: 'Ada' } }).name).toBe('Ada');
  for (let round = 0; round < 10; round++)
    expect(fakes.fakeShape({ ...options, overrides: { kind: 'box' } })).toHaveProperty('side');
});

test('patterns and uniqueness hold', () => {
  expect(fakes.fakeUser(seeded()).code).toMatch(/^[A-Z]{2}-\d{4}$/);
  expect(fakes.fakeDice(seeded()).sort()).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a recursive type ends, and one that cannot says so', () => {
  expect(fakes.fakeUser(seeded()).boss).not.toHaveProperty('boss');
  expect(fakes.fakeChain(seeded())).toEqual({ next: { next: null } });
  expect(() => fakes.fakeKnot(seeded())).toThrow('it would have to hold itself');
});

test('each response has a factory, named by its status', () => {
  expect(fakes.fakeGetUserResponse200(seeded())).toHaveProperty('code');
  expect(Object.keys(fakes.fakeGetUserResponse404(seeded()))).toEqual(['message']);
});

test('values are the SDK’s: dates, and mapped types; the locale and the parts are options', async () => {
  const { cwd, sdk } = await loadSdk('faker-options', spec, ['faker'], {
    dates: 'date',
    typeMappings: { formats: { decimal: { type: 'URLSearchParams' } } },
    faker: { locale: 'ru', responses: false },
  });
  expect(sdk.faker.fakeUser()).toMatchObject({
    name: expect.stringMatching(/\p{Script=Cyrillic}/u),
    joined: expect.any(Date),
    balance: expect.any(URLSearchParams),
  });
  expect(sdk.faker).not.toHaveProperty('fakeGetUserResponse200');
  writeFiles(cwd, {
    'use.ts': `import { fakeUser } from './sdk/faker.js';
      // @ts-expect-error
      fakeUser({ overrides: { name: 7 } });`,
  });
  expect(await typeErrors(cwd)).toBe('');
});

test.each([
  [{ locale: '../x' }, 'must name a locale'],
  [{ names: { '(': 'lorem.word' } }, 'not a regular expression'],
  [{ names: { a: 'lorem.word(); x' } }, 'not a method of Faker'],
])('the options %j are refused', async (faker, message) => {
  await expect(sdkWith('faker-refused', spec, ['faker'], { faker })).rejects.toThrow(message);
});

test('in edition 2 an inline reply has one factory, named by the pattern', async () => {
  const get = { operationId: 'listPets', ...ok(object({ 'total!': { type: 'integer' } })) };
  const cwd = workFolder('addons-faker-names');
  const options = { faker: { factoryName: 'mock{name}' } };
  const input = specOf({ paths: { '/pets': { get } } });
  await generate({ cwd, input, edition: 2, output: 'sdk', with: ['faker', 'msw'], options });
  expect(await typeErrors(cwd)).toBe('');
  const { responseFactories, ...others } = await importGenerated(join(cwd, 'sdk/faker.ts'));
  expect(Object.keys(others)).toEqual(['mockListPetsResponse']);
  expect(responseFactories.listPets[200]()).toEqual({ total: expect.any(Number) });
});
