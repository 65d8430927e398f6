import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { root, tempFolder } from '../../support/paths.js';

const strictest = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  skipLibCheck: true,
  noEmit: true,
  target: 'es2022',
  typeRoots: [join(root, 'node_modules/@types')],
};
const platforms = {
  browsers: { module: 'esnext', moduleResolution: 'bundler', types: [] },
  Node: { module: 'nodenext', lib: ['es2022'], types: ['node'] },
};

test.each([
  ['typescript', 'browsers'],
  ['typescript', 'Node'],
  ['typescript-5', 'browsers'],
  ['typescript-5', 'Node'],
])('%s compiles the runtime for %s, and statuses narrow', async (compiler, platform) => {
  const config = {
    compilerOptions: { ...strictest, ...platforms[platform] },
    files: [join(root, 'test/typescript/runtime/status-types.ts')],
  };
  const folder = tempFolder({ 'tsconfig.json': JSON.stringify(config) });
  const tsc = join(root, 'node_modules', compiler, 'bin/tsc');
  const { stdout, exitCode } = await execa('node', [tsc, '-p', folder], { reject: false });
  expect({ stdout, exitCode }).toEqual({ stdout: '', exitCode: 0 });
});

test('a bundle that makes one JSON call has no other feature, and is under 6 kB', async () => {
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
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(6000);
});
