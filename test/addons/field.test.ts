import { join } from 'node:path';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../support/paths.js';
import { typeErrors } from '../support/typescript.js';
import { loadSdk } from './support.js';

const baseUrl = 'http://127.0.0.1:1/api';
const server = setupServer();
let [cwd, sdk] = [];

beforeAll(async () => {
  const addons = ['zod', 'msw', 'faker', 'swr', 'tanstack-query', 'schemas', 'routes'];
  ({ cwd, sdk } = await loadSdk('field', join(root, 'test/wire/field/field.yaml'), addons));
  server.listen({ onUnhandledRequest: 'error' });
});
afterAll(() => server.close());

test('every add-on compiles for what real servers do', async () => {
  expect(await typeErrors(cwd, { options: { jsx: 'react-jsx' } })).toBe('');
});

test('a handler takes a path value of several segments, or of none', async () => {
  const trails = [];
  const handlers = sdk.msw.createHandlers({ baseUrl });
  server.use(handlers.of.readShelf(({ params }) => trails.push(params.trail) && { status: 204 }));
  const { requests } = sdk.createClient({ baseUrl });
  for (const trail of ['a/b c', '']) await requests.readShelf({ path: { trail } });
  expect(trails).toEqual(['a/b c', '']);
});

test('validation passes another media type, a missing null and a key outside the patterns', async () => {
  const answering = (body) =>
    sdk.createClient(sdk.zod.withValidation({ baseUrl, fetch: async () => new Response(body) }));
  expect(await answering('a,b').replies.getReportAsCsv()).toBe('a,b');
  const box = { notes: [{ text: 'a' }], counts: { note: 'a' }, marks: { later: 'a' } };
  expect(await answering(JSON.stringify(box)).values.saveBox({ body: {} })).toMatchObject(box);
  await expect(answering('{"notes":1}').values.saveBox({ body: {} })).rejects.toThrow('decode');
});
