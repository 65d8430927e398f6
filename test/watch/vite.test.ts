import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { HANG_LIMIT_MS } from '../support/limits.js';
import { root, writeFiles } from '../support/paths.js';
import { link, PATIENT, petSpec, project, read } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const withMethod = (name: string) => petSpec().replaceAll('listPets', name);

function app() {
  const folder = project(
    {},
    {
      'package.json': '{ "type": "module" }',
      'index.html': '<script type="module" src="./main.js"></script>',
      'main.js': "import { createClient } from './sdk/index.ts'; globalThis.api = createClient();",
      'vite.config.ts': `
      import sdkpress from 'sdkpress/vite';
      import { defineConfig } from 'vite';
      export default defineConfig({ plugins: [sdkpress()], build: { rollupOptions: { output: { entryFileNames: 'app.js' } } } });`,
    },
  );
  link(folder, 'node_modules/sdkpress', '.');
  link(folder, 'node_modules/vite', 'node_modules/vite');
  return folder;
}

function vite(cwd: string, args: string[]) {
  const env = { NO_COLOR: '1', NODE_ENV: undefined };
  const program = join(root, 'node_modules/vite/bin/vite.js');
  const child = execa(process.execPath, [program, ...args], { cwd, env, all: true, reject: false });
  onTestFinished(async () => {
    child.kill();
    await child;
  });
  let printed = '';
  child.all.on('data', (chunk) => {
    printed += chunk;
  });
  return { child, printed: () => printed };
}

test('a build generates first, and fails on a broken spec', async () => {
  const folder = app();
  expect((await vite(folder, ['build']).child).exitCode).toBe(0);
  expect(read(folder, 'dist/app.js')).toContain('listPets');
  writeFiles(folder, { 'openapi.json': '{ "openapi": ' });
  const { exitCode, all } = await vite(folder, ['build']).child;
  expect([exitCode, all]).toEqual([1, expect.stringContaining('[sdkpress] openapi.json:1')]);
});

test('build --watch follows the spec', async () => {
  const folder = app();
  const { printed } = vite(folder, ['build', '--watch']);
  await expect.poll(printed, PATIENT).toContain('built in');
  writeFiles(folder, { 'openapi.json': withMethod('findPets') });
  await expect.poll(() => read(folder, 'dist/app.js'), PATIENT).toContain('findPets');
});

test('the dev server serves a fresh SDK, and outlives a broken save and a restart', async () => {
  const folder = app();
  const { printed } = vite(folder, ['--host', '127.0.0.1', '--port', '0']);
  await expect.poll(printed, PATIENT).toMatch(/http:\/\/127.0.0.1:\d+/);
  const served = async () => {
    const url = printed()
      .match(/http:\/\/127.0.0.1:\d+/g)
      .at(-1);
    return (await fetch(`${url}/sdk/groups/pets.ts`)).text();
  };
  expect(await served()).toContain('listPets');

  writeFiles(folder, { 'openapi.json': '{ "openapi": ' });
  await expect.poll(printed, PATIENT).toContain('[sdkpress] openapi.json:1');
  writeFiles(folder, { 'openapi.json': withMethod('findPets') });
  await expect.poll(served, PATIENT).toContain('findPets');

  writeFiles(folder, { 'vite.config.ts': `${read(folder, 'vite.config.ts')}\n` });
  await expect.poll(printed, PATIENT).toContain('server restarted');
  writeFiles(folder, { 'openapi.json': withMethod('allPets') });
  await expect.poll(served, PATIENT).toContain('allPets');
});

test('closing the server lets the process end', async () => {
  const script = `
    import { createServer } from 'vite';
    const server = await createServer({ server: { middlewareMode: true, ws: false } });
    await server.restart();
    await server.close();`;
  const folder = writeFiles(app(), { 'run.js': script });
  const { stdout } = await execa(process.execPath, ['run.js'], {
    cwd: folder,
    timeout: HANG_LIMIT_MS,
  });
  expect(stdout).toContain('[sdkpress] typescript:');
});

test("the plugin's type is one that Vite takes, and its options are checked", async () => {
  const folder = app();
  writeFiles(folder, {
    'wrong.ts': "import sdkpress from 'sdkpress/vite'; sdkpress({ poll: '' });",
  });
  const options = { paths: { 'sdkpress/vite': [join(root, 'src/vite.ts')] } };
  const files = ['vite.config.ts', 'wrong.ts'];
  const errors = await typeErrors(folder, { platform: 'nodenext', options, files });
  // Our own source is compiled along, but under settings that are not its own.
  expect(errors.match(/^[\w.]+\.ts(?=\()/gm)).toEqual(['wrong.ts']);
});
