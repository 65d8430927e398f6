import { existsSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { watch } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { PATIENT, petSpec, project, read } from '../support/project.js';

/** Starts the real command, and waits for its first run. */
async function watching(folder: string, args: string[] = []) {
  const child = sdkpress(folder, ['generate', '--watch', '--json', ...args]);
  onTestFinished(async () => {
    child.kill();
    await child;
  });
  const runs = [];
  void (async () => {
    for await (const line of child) runs.push(JSON.parse(line));
  })();
  await expect.poll(() => runs.length, PATIENT).toBeGreaterThan(0);
  return {
    runs,
    shows: (path: string, text: string) =>
      expect.poll(() => read(folder, path), PATIENT).toContain(text),
    fails: (code: RegExp) =>
      expect.poll(() => runs.at(-1).diagnostics[0]?.code ?? '', PATIENT).toMatch(code),
  };
}

test('it follows the spec and its referenced files through broken, replaced and missing saves', async () => {
  const withRef = (file) => petSpec('name', { components: { schemas: { Pet: { $ref: file } } } });
  const pet = (name) => `{ type: object, properties: { ${name}: { type: string } } }`;
  const folder = project({}, { 'openapi.json': '{ "openapi": ' });
  const { shows, fails, runs } = await watching(folder);
  expect(runs[0].ok).toBe(false);

  writeFiles(folder, { 'openapi.json': withRef('new/parts/pet.yaml') });
  await fails(/broken-ref/);
  writeFiles(folder, { 'new/parts/pet.yaml': pet('first') });
  await shows('sdk/types.ts', 'first');

  writeFiles(folder, { 'new/parts/pet.yaml': '{ [' });
  await fails(/broken-ref/);
  expect(read(folder, 'sdk/types.ts')).toContain('first');
  for (const name of ['second', 'third']) {
    writeFiles(folder, { saving: pet(name) });
    renameSync(join(folder, 'saving'), join(folder, 'new/parts/pet.yaml'));
    await shows('sdk/types.ts', name);
  }

  rmSync(join(folder, 'new'), { recursive: true });
  await fails(/broken-ref/);
  writeFiles(folder, { 'new/parts/pet.yaml': pet('fourth') });
  await shows('sdk/types.ts', 'fourth');
});

test('no config, import, template or language module is ever stale', async () => {
  const language = (word) => `export const word = '${word}';`;
  const folder = project(undefined, {
    'sdkpress.config.mjs': `
      import { output } from './settings.mjs';
      export default { input: 'openapi.json', targets: [{ pack: './pack', templates: 'mine', output }] };`,
    'settings.mjs': "export const output = 'pack/out';",
    'pack/pack.yaml':
      '{ name: p, description: P, viewModel: 1, files: [{ template: a.hbs, output: a.txt }] }',
    'pack/templates/a.hbs': 'pack {{word}}',
    'pack/language.mjs':
      "import { word } from '../word.mjs'; export default { prepare: () => ({ word }) };",
    'word.mjs': language('one'),
    'mine/.keep': '',
  });
  const { shows, fails, runs } = await watching(folder);
  writeFiles(folder, { 'word.mjs': language('two') });
  await shows('pack/out/a.txt', 'pack two');
  writeFiles(folder, { 'pack/templates/a.hbs': 'changed {{word}}' });
  await shows('pack/out/a.txt', 'changed two');
  writeFiles(folder, { 'mine/a.hbs': 'mine {{word}}' });
  await shows('pack/out/a.txt', 'mine two');

  // Its own writes, here inside a folder that it follows, start no run.
  // A run for an earlier save may end at any time, so one quiet second is proof enough.
  const runsAfterWriting = async () => {
    const before = runs.length;
    writeFiles(folder, { 'pack/out/note.txt': `${before}`, 'unrelated.json': `${before}` });
    await setTimeout(1000);
    return runs.length - before;
  };
  await expect.poll(runsAfterWriting, PATIENT).toBe(0);

  writeFiles(folder, { 'settings.mjs': 'export const output = process.exit(7);' });
  await fails(/run-crashed/);
  writeFiles(folder, { 'settings.mjs': "export const output = 'moved';" });
  await shows('moved/a.txt', 'mine two');
});

test('extra globs, from the config and from a flag, run an input command again', async () => {
  const command = ['node', '-p', "fs.readFileSync('spec.txt', 'utf8')"];
  const config = {
    input: { command },
    watch: { paths: ['api/**/*.py'] },
    targets: [{ output: 'sdk' }],
  };
  const folder = tempFolder({
    'sdkpress.config.json': JSON.stringify(config),
    'spec.txt': petSpec(),
  });
  const { shows } = await watching(folder, ['--watch-path', '*.toml']);
  writeFiles(folder, { 'spec.txt': petSpec('first'), 'api/routes/pets.py': '' });
  await shows('sdk/types.ts', 'first');
  writeFiles(folder, { 'spec.txt': petSpec('second'), 'app.toml': '' });
  await shows('sdk/types.ts', 'second');
});

test('a URL is polled, and only a change is reported', async () => {
  let spec = petSpec();
  let requests = 0;
  const server = createServer((_, response) => {
    requests++;
    response.writeHead(spec ? 200 : 503).end(spec);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/openapi.json`;
  const { runs, shows } = await watching(tempFolder(), [url, '--poll', '0.1']);
  for (const next of [spec, '', petSpec('age')]) {
    spec = next;
    const before = requests;
    await expect.poll(() => requests, PATIENT).toBeGreaterThan(before + 2);
  }
  await shows('sdk/types.ts', 'age');
  expect(runs.map(({ ok }) => ok)).toEqual([true, false, true]);
});

test('standard input cannot be watched', async () => {
  const run = await sdkpress(tempFolder(), ['generate', '-', '--watch'], { input: petSpec() });
  expect([run.exitCode, run.stderr]).toEqual([2, expect.stringContaining('cannot be watched')]);
});

test('the library resolves after the first run, and stops at close', async () => {
  const folder = project({});
  const results = [];
  const watcher = await watch({ cwd: folder, onResult: (result) => results.push(result) });
  expect(results[0].targets[0].created).toContain('types.ts');
  await watcher.close();
  rmSync(join(folder, 'sdk'), { recursive: true });
  writeFiles(folder, { 'openapi.json': petSpec('age') });
  await setTimeout(1000);
  expect(existsSync(join(folder, 'sdk'))).toBe(false);
});

test('a config object with a function in it is refused with the way out', async () => {
  const config = { input: 'openapi.json', naming: { typeName: () => 'A' } };
  await expect(watch({ cwd: project(undefined), config })).rejects.toMatchObject({
    diagnostics: [{ fix: expect.stringContaining('sdkpress.config.ts') }],
  });
});
