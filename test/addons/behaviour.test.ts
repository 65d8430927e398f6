import { join } from 'node:path';
import Ajv2020 from 'ajv/dist/2020.js';
import { beforeAll, describe, expect, test } from 'vitest';
import { ZodError } from 'zod';
import { root, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { typeErrors } from '../support/typescript.js';
import { loadSdk, sdkWith } from './support.js';

const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } };
const tags = { name: 'tag', in: 'query', schema: { type: 'array', items: { type: 'string' } } };
const spec = specOf({
  servers: [{ url: 'http://127.0.0.1:1/v1' }],
  paths: {
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [tags],
        ...ok({ type: 'array', items: ref('Pet') }),
      },
      post: {
        operationId: 'addPet',
        requestBody: { required: true, ...json(ref('Pet')) },
        ...ok(ref('Pet')),
      },
    },
    '/pets/{id}': { get: { operationId: 'getPet', parameters: [id], ...ok(ref('Pet')) } },
  },
  schemas: {
    Pet: object({
      'name!': { type: 'string', maxLength: 5 },
      status: { type: 'string', enum: ['new', 'sold'] },
      home: { oneOf: [ref('Cage'), ref('Tank')] },
      mother: ref('Pet'),
    }),
    Cage: object({ 'kind!': { const: 'cage' }, 'bars!': { type: 'integer' } }),
    Tank: object({ 'kind!': { const: 'tank' }, litres: { type: 'number' } }),
  },
});

let [sdk, cwd] = [];
beforeAll(async () => {
  ({ sdk, cwd } = await loadSdk('behaviour', spec, ['routes', 'schemas', 'zod']));
});

async function clientAnswering(reply: unknown, validation?: object) {
  const sent = [];
  const baseUrl = await loopbackServer((request, response) => {
    sent.push(request.url);
    response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
  });
  return { sent, client: sdk.createClient(sdk.zod.withValidation({ baseUrl }, validation)) };
}

describe('zod', () => {
  test.each([
    [{ name: 'far too long' }],
    [{ name: 'Rex', status: 'lost' }],
    [{ name: 'Rex', colour: 'red' }],
    [{ name: 'Rex', mother: { name: 7 } }],
  ])('the request %j is not sent', async (body) => {
    const { client, sent } = await clientAnswering({ name: 'Rex' });
    await expect(client.pets.addPet({ body })).rejects.toMatchObject({
      cause: expect.any(ZodError),
    });
    expect(sent).toEqual([]);
  });

  test.each([
    [{ name: 'Rex', colour: 'red' }],
    [{ name: 'Rex', status: 'lost' }],
    [{ name: 'Rex', home: { kind: 'nest' } }],
  ])('the newer response %j passes unless validation is strict', async (reply) => {
    const tolerant = await clientAnswering(reply);
    expect(await tolerant.client.pets.getPet({ path: { id: 1 } })).toEqual(reply);
    const strict = await clientAnswering(reply, { responses: 'strict' });
    await expect(strict.client.pets.getPet({ path: { id: 1 } })).rejects.toThrow(sdk.DecodingError);
  });

  test.each([[{}], [{ name: 'Rex', status: 3 }], [{ name: 'Rex', home: { kind: 'cage' } }]])(
    'the wrong response %j fails even tolerant validation',
    async (reply) => {
      const { client } = await clientAnswering(reply);
      await expect(client.pets.getPet({ path: { id: 1 } })).rejects.toThrow(sdk.DecodingError);
    },
  );

  test('with the option validate, a plain client validates', async () => {
    const own = await loadSdk('validate', spec, ['zod'], { zod: { validate: true } });
    const call = own.sdk.createClient().pets.getPet({ path: { id: 0 } });
    await expect(call).rejects.toMatchObject({ cause: expect.any(ZodError) });
  });
});

describe('routes', () => {
  test('builds the URL that the client would call', () => {
    expect(sdk.routes.route('getPet', { id: 7 })).toBe('/v1/pets/7');
    expect(sdk.routes.route('listPets')).toBe('/v1/pets');
    expect(sdk.routes.route('listPets', { tag: ['a b', 'c'] })).toBe('/v1/pets?tag=a%20b&tag=c');
  });

  test('demands parameters only where they are required, and types forms', async () => {
    writeFiles(cwd, {
      'use.ts': `import { route, type FormInput, type SuccessResponse } from './sdk/routes.js';
        route('listPets');
        // @ts-expect-error
        route('getPet');
        // @ts-expect-error
        route('getPet', { id: 'seven' });
        export const form: FormInput<'addPet'> = { name: 'Rex' };
        // @ts-expect-error
        export const wrong: SuccessResponse<'getPet'> = { name: 7 };`,
    });
    expect(await typeErrors(cwd, { files: ['use.ts'] })).toBe('');
  });

  test('types the Inertia pages that litestar-vite exports', async () => {
    const folder = join(root, 'test/fixtures/inertia');
    const routes = { pages: join(folder, 'inertia-pages.json') };
    const own = await sdkWith('inertia', join(folder, 'openapi.json'), ['routes'], { routes });
    writeFiles(own.cwd, {
      'use.ts': `import type { Book } from './sdk/index.js';
        import type { InertiaPageProps } from './sdk/routes.js';
        declare const props: InertiaPageProps<'Books/List'>;
        export const books: Book[] = props.content;
        export const appName: string | undefined = props.appName;
        // @ts-expect-error
        export const book: Book = props.content;`,
    });
    expect(await typeErrors(own.cwd)).toBe('');
  });
});

test('schemas has JSON Schemas that a validator takes, together or alone', () => {
  const { PetSchema, schemas, standalone } = sdk.schemas;
  const together = new Ajv2020({ schemas }).getSchema('Pet');
  for (const validate of [together, new Ajv2020().compile(standalone(PetSchema))]) {
    expect(validate({ name: 'Rex', mother: { name: 'Ada', home: { kind: 'tank' } } })).toBe(true);
    expect(validate({ name: 'Rex', mother: { name: 'Ada', home: { kind: 'cage' } } })).toBe(false);
  }
});
