import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root, tempFolder } from '../../support/paths.js';
import { typeErrors } from '../../support/typescript.js';

test.each([
  ['typescript', 'bundler'],
  ['typescript', 'nodenext'],
  ['typescript-5', 'bundler'],
  ['typescript-5', 'nodenext'],
])('%s compiles the runtime for %s, and statuses narrow', async (compiler, platform) => {
  const files = [join(root, 'test/typescript/runtime/status-types.ts')];
  expect(await typeErrors(tempFolder(), { compiler, platform, files })).toBe('');
});

test('a bundle that makes one JSON call has no other feature, and is under 8 kB', async () => {
  const contents = `
    import { call, createCore, httpAuth, json } from './index.js';
    const core = createCore({ schemes: { token: { type: httpAuth } } });
    call(core, { name: 'get', method: 'GET', path: '/a', responses: { 200: json } });`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, 'template-packs/typescript/runtime') },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const bundled = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  const optional = /\/(form|multipart|oauth|sse|stream|paging|shape|dates|download)[\w-]*\.ts$/;
  expect(bundled.filter((path) => optional.test(path))).toEqual([]);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(8000);
});
