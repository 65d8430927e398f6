import { faker } from '@faker-js/faker';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { inspect } from '../../src/index.js';
import { writeFiles } from '../support/paths.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { typeErrors } from '../support/typescript.js';
import { loadSdk, wireSpec } from './support.js';

const baseUrl = 'http://127.0.0.1:1/v1';
const text = { type: 'string' };
const parameters = [{ name: 'id', in: 'path', required: true, schema: text }];
const example = {
  content: { 'application/json': { schema: ref('Pet'), example: { name: 'Me' } } },
};
const events = { content: { 'text/event-stream': { schema: ref('Pet') } } };
const spec = specOf({
  servers: [{ url: baseUrl }],
  paths: {
    '/pets/{id}': {
      parameters,
      get: {
        operationId: 'getPet',
        responses: { 200: json(ref('Pet')), '4XX': json(object({ 'why!': text })) },
      },
      put: {
        operationId: 'savePet',
        requestBody: { required: true, ...json(ref('Pet')) },
        ...ok(ref('Pet')),
      },
    },
    '/pets/mine': { get: { operationId: 'getMine', responses: { 200: example } } },
    '/pets/{id}:feed': { parameters, post: { operationId: 'feed', responses: { 204: {} } } },
    '/pets/{id}:walk': { parameters, post: { operationId: 'walk', responses: { 200: events } } },
  },
  schemas: { Pet: object({ 'name!': text, born: { type: 'string', format: 'date' } }) },
});

const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

describe('without faker', () => {
  let [cwd, handlers, pets] = [];
  const path = { id: 'a/b c' };
  beforeAll(async () => {
    const own = await loadSdk('msw', spec, ['msw'], { dates: 'date' });
    [cwd, handlers] = [own.cwd, own.sdk.msw.createHandlers()];
    pets = own.sdk.createClient({ baseUrl, retries: 0 }).pets;
  });

  test('a fixed reply is written as the API would, with MSW’s options', async () => {
    const result = { name: 'Rex', born: new Date('2020-02-03') };
    server.use(
      handlers.of.getPet({ status: 404, result: { why: 'gone' } }, { once: true }),
      handlers.of.getPet({ result }),
    );
    await expect(pets.getPet({ path })).rejects.toMatchObject({
      status: 404,
      data: { why: 'gone' },
    });
    expect(await pets.getPet({ path })).toEqual(result);
    expect(await (await fetch(`${baseUrl}/pets/1`)).text()).toBe(
      '{"name":"Rex","born":"2020-02-03"}',
    );
  });

  test('a resolver gets the path’s parameters and the body', async () => {
    server.use(
      handlers.of.savePet(async ({ params, request }) => ({
        result: { name: `${params.id} ${(await request.json()).name}` },
      })),
    );
    expect(await pets.savePet({ path, body: { name: 'Rex' } })).toEqual({ name: 'a/b c Rex' });
  });

  test('a literal path wins in any order, a colon is literal, and streams stream', async () => {
    const result = [{ data: { name: 'A' } }, { event: 'last', data: { name: 'B' } }];
    const { of } = handlers;
    server.use(
      of.getPet({ result: { name: 'Any' } }),
      of.getMine(),
      of.feed(),
      of.walk({ result }),
    );
    expect(await pets.getMine()).toEqual({ name: 'Me' });
    const seen = [];
    for await (const event of await pets.walk({ path })) seen.push(event);
    expect(seen).toMatchObject(result);
  });

  test('ofAll skips what has no mock, or answers 501', async () => {
    expect(handlers.ofAll()).toHaveLength(2);
    const overrides = { savePet: { result: { name: 'Saved' } } };
    server.use(...handlers.ofAll({ onMissingMock: 'error', overrides }));
    await expect(pets.getPet({ path })).rejects.toMatchObject({ status: 501 });
    expect(await pets.savePet({ path, body: { name: 'Rex' } })).toEqual({ name: 'Saved' });
  });

  test('replies and resolvers are checked against the operation’s types', async () => {
    writeFiles(cwd, {
      'use.ts': `import { createHandlers } from './sdk/msw.js';
        const { of, ofAll } = createHandlers();
        of.getPet({ status: 409, result: { why: '' } });
        of.savePet(async ({ params, request }) => ({ result: { name: params.id + (await request.json()).born?.trim() } }));
        // @ts-expect-error
        of.getPet({ status: 404, result: { name: '' } });
        // @ts-expect-error
        of.getPet({ status: 500 });
        // @ts-expect-error
        of.getPet(({ params }) => ({ result: { name: params.name } }));
        // @ts-expect-error
        ofAll({ overrides: { getMine: { result: { name: 7 } } } });`,
    });
    expect(await typeErrors(cwd)).toBe('');
  });
});

test('a loop over the default pages ends, in every style of paging', async () => {
  const { cwd, sdk } = await loadSdk('msw-pages', wireSpec, ['faker', 'msw', 'zod'], {
    functions: true,
  });
  const { operations } = (await inspect({ cwd, input: wireSpec })).model;
  const paged = operations.filter(({ pagination }) => pagination);
  expect(new Set(paged.map(({ pagination }) => pagination.style)).size).toBe(6);
  server.use(...sdk.msw.createHandlers({ baseUrl }).ofAll());
  const client = sdk.createClient(
    sdk.zod.withValidation({ baseUrl, retries: 0 }, { requests: false, responses: 'strict' }),
  );
  for (const { uniqueName, body } of paged) {
    const filled = [];
    for (let seed = 1; seed <= 10; seed++) {
      faker.seed(seed);
      const sizes = [];
      const pages = sdk[`${uniqueName}Paginated`](body ? { body: {} } : {}, { client }).pages();
      for await (const { items } of pages) if (sizes.push(items.length) > 2) break;
      expect(sizes.slice(1), uniqueName).toBeOneOf([[], [0]]);
      filled.push(sizes[0] > 0);
    }
    expect(filled, uniqueName).toContain(true);
  }
});

describe.skipIf(lacksRealSpecs())('with faker and strict validation of responses', () => {
  test.each([
    ['petstore', 19],
    ['airflow', 100],
  ])('the client calls every operation of %s', async (name, least) => {
    const input = await realSpec(name);
    const { cwd, sdk } = await loadSdk(`msw-${name}`, input, ['faker', 'msw', 'zod'], {
      functions: true,
    });
    const { operations } = (await inspect({ cwd, input })).model;
    faker.seed(1);
    server.use(...sdk.msw.createHandlers({ baseUrl }).ofAll());
    const answered = [];
    const validateResponse = (_, { operation }) => void answered.push(operation.id);
    const options = { baseUrl, retries: 0, validateResponse };
    const client = sdk.createClient(
      sdk.zod.withValidation(options, { requests: false, responses: 'strict' }),
    );
    for (const { uniqueName, parameters: own } of operations) {
      const path = Object.fromEntries(
        own.filter((one) => one.in === 'path').map((one) => [one.name, 'x1']),
      );
      const result = await sdk[uniqueName]({ path }, { client });
      if (result?.[Symbol.asyncIterator]) for await (const _ of result);
    }
    expect(operations.length).toBeGreaterThanOrEqual(least);
    const withJson = operations.filter((own) => own.responses[0].content?.format === 'json');
    expect(answered).toEqual(expect.arrayContaining(withJson.map(({ id }) => id)));
  });
});
