import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { loadSpec } from '../../src/spec/load.js';
import type { Spec } from '../../src/spec/spec.js';
import { folderWith, load, redirectTo, ref, serve, withSchemas } from './support.js';

const secret = { title: 'outside' };
const using = (to: string) => withSchemas({ A: ref(to) });

function expectRefused(spec: Spec, text: string, entry: string) {
  expect(JSON.stringify(spec.document)).not.toContain(secret.title);
  expect(spec.brokenRefs.get(text)).toMatchObject({
    code: 'ref-not-allowed',
    fix: expect.stringContaining(`allowRefs: ["${entry}"]`),
  });
}

test.each(['../app-common/a.json', '%2e%2e/app-common/a.json', 'link.json', 'linked/a.json'])(
  'a file outside the project needs allowRefs: %s',
  async (to) => {
    const folder = folderWith({ 'app/api.json': using(to), 'app-common/a.json': secret });
    const baseDir = join(folder, 'app');
    symlinkSync('../app-common/a.json', join(baseDir, 'link.json'));
    symlinkSync('../app-common', join(baseDir, 'linked'));
    expectRefused(await loadSpec('api.json', { baseDir }), to, '../app-common');
    const allowed = await loadSpec('api.json', { baseDir, allowRefs: ['../app-common'] });
    expect(allowed.document).toEqual(withSchemas({ A: secret }));
  },
);

test("a spec may refer to its own folder and to the project's", async () => {
  const folder = folderWith({
    'specs/api.json': withSchemas({ A: ref('a.json'), B: ref('../app/b.json') }),
    'specs/a.json': { title: 'a' },
    'app/b.json': { title: 'b' },
  });
  const spec = await loadSpec('../specs/api.json', { baseDir: join(folder, 'app') });
  expect(spec.document).toEqual(withSchemas({ A: { title: 'a' }, B: { title: 'b' } }));
});

test('no request is made for a URL that allowRefs does not cover', async () => {
  const { origin, requests } = await serve({ '/schemas/a': secret, '/schemas-2/a': secret });
  for (const path of ['/schemas-2/a', '/schemas/../schemas-2/a', '/schemas/..%2Fschemas-2/a']) {
    const spec = await load({ api: using(origin + path) }, [`${origin}/schemas`]);
    expectRefused(spec, origin + path, origin);
  }
  const files = { api: using(`${origin}/schemas/a`) };
  expectRefused(await load(files), `${origin}/schemas/a`, origin);
  expect(requests).toEqual([]);
  expect((await load(files, [`${origin}/schemas`])).document).toEqual(withSchemas({ A: secret }));
});

test('a fetched spec keeps to its origin, also across redirects', async () => {
  const baseDir = folderWith({ 'a.json': secret });
  const file = pathToFileURL(join(baseDir, 'a.json')).href;
  const other = await serve({ '/a': secret });
  const own = await serve({
    '/api': withSchemas({
      A: ref('moved'),
      B: ref(file),
      C: ref('c'),
      D: ref(`${other.origin}/a`),
    }),
    '/moved': redirectTo(`${other.origin}/a`),
    '/c': { items: ref('api#/components/schemas/C') },
  });
  const input = { url: `${own.origin}/api?token=t`, headers: { key: 'k' } };
  const spec = await loadSpec(input, { baseDir });
  expectRefused(spec, 'moved', other.origin);
  expectRefused(spec, file, '.');
  expect(other.requests).toEqual([]);
  expect(own.requests.map(({ url, headers }) => `${url} ${headers.key}`).sort()).toEqual([
    '/api?token=t k',
    '/c k',
    '/moved k',
  ]);
  await loadSpec(input, { baseDir, allowRefs: [other.origin] });
  expect(other.requests.map(({ headers }) => headers.key)).toEqual([undefined, undefined]);
});

test("a fetched part of a local spec may not read the project's files", async () => {
  const routes: Record<string, object> = {};
  const { origin } = await serve(routes);
  const baseDir = folderWith({ 'api.json': using(`${origin}/a`), 'own.json': secret });
  const file = pathToFileURL(join(baseDir, 'own.json')).href;
  routes['/a'] = { items: ref(file) };
  expectRefused(await loadSpec('api.json', { baseDir, allowRefs: [origin] }), file, '.');
});
