import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { npm, npmPack } from '../support/npm.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { typeErrors } from '../support/typescript.js';

const input = join(root, 'docs/example/bookshop.yaml');

test("the package builds and packs, and its README's examples run against the tarball", async () => {
  const requests = [];
  const baseUrl = await loopbackServer(({ method, url, headers }, response) => {
    requests.push(`${method} ${url} ${headers.authorization}`);
    response.end('{"data":[{"id":1,"title":"Moss"}]}');
  });
  const output = tempFolder();
  await generate({ input, output, options: { package: true, baseUrl } });
  await npm(output, 'install');
  const tarball = await npmPack(output);

  const examples = codeBlocks(join(output, 'README.md'), 'ts').join('\n');
  const app = tempFolder({ 'package.json': '{ "type": "module" }', 'main.ts': examples });
  await npm(app, 'install', tarball);
  const options = { skipLibCheck: false };
  expect(await typeErrors(app, { options })).toBe('');
  expect(await typeErrors(app, { platform: 'nodenext', options: { noEmit: false } })).toBe('');
  const { stdout } = await execa(process.execPath, ['main.js'], { cwd: app });
  expect(stdout).toContain("title: 'Moss'");
  expect(requests).toContain('POST /books Bearer TOKEN');

  writeFiles(app, { 'main.ts': `${examples}\napi.books.getBook({ path: { bookId: '1' } });` });
  expect(await typeErrors(app)).toContain('TS2322');
});

test('an edited package.json keeps its edits, and gets the new version', async () => {
  const output = tempFolder();
  const read = () => readFileSync(join(output, 'package.json'), 'utf8');
  await generate({ input, output, options: { package: true } });
  const edited = {
    ...JSON.parse(read()),
    name: '@shop/client',
    scripts: { build: 'tsc --pretty', test: 'node --test' },
    devDependencies: { typescript: '^7.0.0', prettier: '^3.0.0' },
  };
  writeFiles(output, { 'package.json': JSON.stringify(edited, null, '\t') });

  await generate({ input, output, options: { package: true, packageVersion: '2.0.0' } });
  expect(read()).toBe(`${JSON.stringify({ ...edited, version: '2.0.0' }, null, '\t')}\n`);
});
