import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { writeFiles } from '../support/paths.js';
import { petSpec, project } from '../support/project.js';

const commandsIn = (text: string) => text.split('\n').filter((line) => /^\s*::|##\[/.test(line));

function inActions(workspace: string, folder: string, args: string[]) {
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace };
  return sdkpress(join(workspace, folder), args, { env, all: true });
}

test('a diagnostic is an annotation, with its path from the workspace, under Actions alone', async () => {
  const spec = 'openapi: 3.1.0\ninfo:\n  title: T\n  version: 1.0\npaths: {}\n';
  const folder = project(undefined, { 'apps/a,b/api.yaml': spec });
  for (const json of [[], ['--json']]) {
    const { stderr } = await inActions(folder, 'apps/a,b', ['generate', 'api.yaml', ...json]);
    expect(commandsIn(stderr)[0]).toMatch(
      /^::warning file=apps\/a%2Cb\/api.yaml,line=4,col=\d+,title=sdkpress%3A numeric-version::.*%0APut it/,
    );
  }
  const plain = await sdkpress(folder, ['generate', 'apps/a,b/api.yaml']);
  expect(commandsIn(plain.stderr)).toEqual([]);
});

test('a stale file is an annotation, and text in its diff is no command to the runner', async () => {
  const folder = project({}, { 'openapi.json': petSpec('##[error]x') });
  await sdkpress(folder, ['generate']);
  writeFiles(folder, { 'openapi.json': petSpec() });
  const { exitCode, all } = await inActions(folder, '.', ['check']);
  expect(exitCode).toBe(1);
  expect(commandsIn(all)).toEqual([expect.stringMatching(/^::error file=sdk\/types.ts,/)]);
});

test('a failed hook is in --json, and its output is no command to the runner', async () => {
  const run = ['node', '-e', 'console.log("::add-mask::x\\n##[error]y"); process.exit(1)'];
  const folder = project({ hooks: [{ run }] });
  const { exitCode, stdout, stderr } = await inActions(folder, '.', ['generate', '--json']);
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    targets: [{ hooks: [], created: expect.arrayContaining(['types.ts']) }],
    diagnostics: [{ code: 'hook-failed', message: expect.stringContaining('##[error]y') }],
  });
  expect(commandsIn(stdout)).toEqual([]);
  expect(commandsIn(stderr)).toEqual([expect.stringMatching(/^::error title=/)]);
});
