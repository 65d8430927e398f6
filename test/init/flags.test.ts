import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { findSpecs } from '../../src/spec/find-specs.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { installProgram, link, petSpec, project, read } from '../support/project.js';

const configIn = (folder: string) => load(read(folder, 'sdkpress.config.yaml'));

test('without a terminal and without --yes it says so at once', async () => {
  const { exitCode, stderr } = await sdkpress(project(undefined), ['init']);
  expect(exitCode).toBe(2);
  expect(stderr).toContain('init --yes');
});

test('defaults come from the project, and its CI job runs from the pinned dependency', async () => {
  const folder = project(undefined, {
    'package.json': '{ "devDependencies": { "sdkpress": "0.1.0" } }',
    'pnpm-lock.yaml': '',
    'biome.json': '{}',
    'src/main.ts': '',
    '.github/workflows/test.yml': '',
  });
  installProgram(folder, 'biome');
  const { stdout } = await sdkpress(folder, ['init', '--yes']);
  expect(stdout).toContain("from './src/sdk/index.js'");
  expect(stdout).not.toContain('devDependencies');
  expect(configIn(folder)).toEqual({
    edition: 2,
    input: 'openapi.json',
    targets: [{ pack: 'typescript', output: 'src/sdk', hooks: ['format'] }],
  });
  const { steps } = load(read(folder, '.github/workflows/sdkpress.yml')).jobs.check;
  const lines = steps.flatMap(({ run }) => run ?? []);
  expect(lines.slice(0, -1)).toEqual(['corepack enable', 'pnpm install --frozen-lockfile']);

  link(folder, 'node_modules/.bin/sdkpress', 'bin/sdkpress.js');
  const env = { npm_config_offline: 'true' };
  const runJob = () => execa('sh', ['-c', lines.at(-1)], { cwd: folder, env, reject: false });
  expect((await runJob()).exitCode).toBe(0);
  writeFiles(folder, { 'openapi.json': petSpec('age') });
  expect((await runJob()).exitCode).toBe(1);
});

test("GitLab's own file is left alone, and a project in a folder gets a job of its own", async () => {
  const folder = project(undefined, { '.gitlab-ci.yml': 'mine', "bob's app/api.json": petSpec() });
  const { stdout } = await sdkpress(join(folder, "bob's app"), ['init', '-y', '--no-generate']);
  const [name] = readdirSync(join(folder, '.gitlab'));
  expect(stdout).toContain(`local: .gitlab/${name}`);
  expect(read(folder, '.gitlab-ci.yml')).toBe('mine');
  const [{ script }] = Object.values(load(read(folder, `.gitlab/${name}`)));
  expect(script.slice(1)).toEqual([
    'npx --yes --package=./tools/sdkpress-0.1.0.tgz sdkpress check',
  ]);
  const entered = await execa('sh', ['-c', `${script[0]} && ls`], { cwd: folder });
  expect(entered.stdout).toBe('api.json\nsdkpress.config.yaml\ntools');
});

test.each([
  ['stages: [build, deploy]', 'build'],
  ['stages: [build, test]', undefined],
  ['include: [{ local: ci.yml }]', '.pre'],
])('with %s, the GitLab job is in the stage %s', async (pipeline, stage) => {
  const wheel = 'vendor/sdkpress-0.1.0-py3-none-any.whl';
  const folder = project(undefined, { '.gitlab-ci.yml': pipeline, [wheel]: '' });
  await sdkpress(folder, ['init', '-y', '--no-generate']);
  const { sdkpress: job } = load(read(folder, '.gitlab/sdkpress.yml'));
  expect(job.stage).toBe(stage);
  expect(job.script).toContain(`/tmp/sdkpress/bin/pip install ./${wheel}`);
});

test.each(['sdkpress', 'github:acme/sdkpress#main'])(
  'CI never installs from %s',
  async (source) => {
    const args = ['init', '-y', '--ci', 'github', '--ci-source', source];
    expect((await sdkpress(project(undefined), args)).stderr).toContain('CI cannot install');
  },
);

test.each([
  [{ 'tsconfig.json': '{ "compilerOptions": { "module": "commonjs" } }' }, 'none'],
  [{ 'package.json': '{\n"devDependencies": { "jest": "30" } }' }, 'none'],
  [{ 'package.json': '{\n"type": "module",\n"devDependencies": { "jest": "30" } }' }, undefined],
  [{ 'tsconfig.app.json': '{ "compilerOptions": { "allowImportingTsExtensions": true } }' }, 'ts'],
])('in a project with %j, imports end in %s', async (files, extension) => {
  const folder = project(undefined, files);
  await sdkpress(folder, ['init', '-y', '--no-generate']);
  expect(configIn(folder).targets[0].options?.importExtension).toBe(extension);
});

test('awkward values reach the config as they were typed', async () => {
  const input = `a: #b \${HOME}.json`;
  const folder = tempFolder({ [input]: petSpec() });
  const options = ['package=false', 'packageVersion=1.0', 'docs=false'].flatMap((own) => [
    '--option',
    own,
  ]);
  await sdkpress(folder, ['init', '-y', '--input', input, '--output', 'true', ...options]);
  expect(configIn(folder).targets[0]).toMatchObject({
    output: 'true',
    options: { package: false, packageVersion: '1.0', docs: false },
  });
  expect((await sdkpress(folder, ['check'])).stdout).toContain('true is up to date');
});

test("a third-party pack's manifest gives its defaults, CI steps and first call", async () => {
  const folder = project(undefined, {
    'package.json': '{ "devDependencies": { "notes-pack": "1" } }',
    'node_modules/notes-pack/templates/a.hbs': '{{output}} {{api.title}}',
    'node_modules/notes-pack/pack.yaml': `
      { name: notes, description: Notes, viewModel: 1, files: [{ template: a.hbs, output: a.txt }],
        project: { markers: ['*.notes'], outputs: [gen], firstCall: a.hbs },
        hooks: { format: { description: Tidy, formats: ['*.txt'], tools: [{ name: touch, commands: [[touch]],
          ci: { script: [get touch], github: [{ uses: some/action@v1, with: { a: b } }] } }] } } }`,
    'my.notes': '',
  });
  const { stdout } = await sdkpress(folder, ['init', '-y', '--ci', 'github']);
  expect(stdout).toContain('./gen/notes Test');
  expect(configIn(folder).targets).toEqual([
    { pack: 'typescript', output: 'sdk/typescript' },
    { pack: 'notes-pack', output: 'gen/notes', hooks: ['format'] },
  ]);
  const { steps } = load(read(folder, '.github/workflows/sdkpress.yml')).jobs.check;
  expect(steps.at(-2)).toEqual({ uses: 'some/action@v1', with: { a: 'b' } });
});

test.for([
  [['--input', 'nope.yaml'], 'nope.yaml'],
  [['--input', '-'], 'standard input'],
  [['--pack', 'typescrip'], 'Did you mean "typescript"?'],
  [['--hook', 'instal'], 'Did you mean "install"?'],
  [['--option', 'dates=x'], 'Choose from'],
  [['--with', 'typescript'], 'not an add-on'],
])('%j is refused, and nothing is written', async ([args, message]) => {
  const folder = tempFolder({ 'openapi.json': petSpec() });
  const { exitCode, stderr } = await sdkpress(folder, ['init', '-y', '--ci', 'github', ...args]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readdirSync(folder)).toEqual(['openapi.json']);
});

test('an existing config is replaced only with --force', async () => {
  const folder = project({});
  expect((await sdkpress(folder, ['init', '-y'])).stderr).toContain('config-exists');
  expect(existsSync(join(folder, 'sdkpress.config.yaml'))).toBe(false);
  await sdkpress(folder, ['init', '-y', '--force']);
  expect((await sdkpress(folder, ['check'])).exitCode).toBe(0);
});

test('specs are known by their content, the nearest first', () => {
  const folder = tempFolder({
    'a/deep/x.yml': '# A comment\nswagger: "2.0"\n',
    'z.json': petSpec(),
    'a/swagger.json': JSON.stringify({ definitions: 'x'.repeat(100_000), swagger: '2.0' }),
    'openapi.yaml': 'generator: something else',
    'node_modules/p/openapi.json': petSpec(),
  });
  expect(findSpecs(folder)).toEqual(['z.json', 'a/swagger.json', 'a/deep/x.yml']);
});
