import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { root, writeFiles } from '../support/paths.js';
import { installProgram, isRunning, PATIENT, petSpec, project, read } from '../support/project.js';

const node = (code: string) => [process.execPath, '-e', code];
const note = (text: string) => ({ run: node(`fs.appendFileSync('log', '${text} ')`) });
const HANG = `
  const child = child_process.spawn('sleep', ['3600'], { stdio: 'inherit' });
  fs.writeSync(1, 'waiting for ever\\n');
  fs.writeFileSync(process.env.PID_FILE, String(child.pid));`;

function withPrograms(folder: string, programs: Record<string, string>) {
  for (const [name, script] of Object.entries(programs)) {
    writeFiles(folder, { [`node_modules/.bin/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(folder, 'node_modules/.bin', name), 0o755);
  }
  return folder;
}

/** Where a busy machine has not started a hanging hook in its time, the hook gets more. */
async function generateWith(hooks: object[], hookTimeout?: number) {
  const folder = project({ hooks, hookTimeout }, { pid: '' });
  const env = { PID_FILE: join(folder, 'pid') };
  const { exitCode, stderr } = await sdkpress(folder, ['generate'], { env });
  const endedEarly = stderr.includes('hook-timeout') && read(folder, 'pid') === '';
  return endedEarly ? generateWith(hooks, hookTimeout * 2) : { folder, exitCode, stderr };
}

test('commands run in order in the output, and never for check, --dry-run or --no-hooks', async () => {
  const folder = project({ hooks: [note('a'), note('b; $HOME'), { ...note('c'), cwd: '.' }] });
  await sdkpress(folder, ['generate', '--no-hooks']);
  await sdkpress(folder, ['generate', '--dry-run']);
  expect((await sdkpress(folder, ['check', '--hook', 'install'])).exitCode).toBe(0);
  expect(existsSync(join(folder, 'sdk/log'))).toBe(false);
  await sdkpress(folder, ['generate']);
  expect([read(folder, 'sdk/log'), read(folder, 'log')]).toEqual(['a b; $HOME ', 'c ']);
});

test.for(
  [
    ['missing', ['no-such-program'], /"no-such-program" cannot run.*hook-missing/s],
    ['failing', node('console.error("bad luck"); process.exit(3)'), /exited with 3.*bad luck/s],
    ['hanging', node(HANG), /still running after \d+ s.*waiting for ever.*hook-timeout/s],
  ].flatMap((row) => [
    ['run', ...row],
    ['format', ...row],
  ]),
)(
  'a %s hook that is %s is named, and leaves the files and the next run working',
  async ([kind, state, command, message]) => {
    const hooks = [{ [kind]: command }, note('later')];
    const hookTimeout = state === 'hanging' ? 1 : undefined;
    const { folder, exitCode, stderr } = await generateWith(hooks, hookTimeout);
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(message);
    expect(read(folder, 'sdk/types.ts')).toContain('Pet');
    expect(existsSync(join(folder, 'sdk/log'))).toBe(false);
    if (state === 'hanging') {
      await expect.poll(() => isRunning(Number(read(folder, 'pid'))), PATIENT).toBe(false);
    }
    writeFiles(folder, { 'openapi.json': petSpec('age') });
    expect((await sdkpress(folder, ['generate', '--no-hooks'])).exitCode).toBe(0);
  },
);

test('Ctrl-C ends a hook and what it started', async () => {
  const folder = project({ hooks: [{ format: node(HANG) }] }, { pid: '' });
  const run = sdkpress(folder, ['generate'], { env: { PID_FILE: join(folder, 'pid') } });
  await expect.poll(() => read(folder, 'pid'), PATIENT).not.toBe('');
  run.kill('SIGINT');
  expect((await run).signal).toBe('SIGINT');
  await expect.poll(() => isRunning(Number(read(folder, 'pid'))), PATIENT).toBe(false);
});

test('a hook that leaves a process in the background is not waited for', async () => {
  const folder = project({ hooks: [{ run: node(`${HANG} child.unref();`) }] });
  const run = await sdkpress(folder, ['generate'], { env: { PID_FILE: join(folder, 'pid') } });
  expect(process.kill(Number(read(folder, 'pid')))).toBe(true);
  expect(run.exitCode).toBe(0);
});

test('a broken formatter config stops check, and generate recovers once it is mended', async () => {
  const folder = installProgram(
    project({ hooks: ['format'] }, { '.prettierrc': '{ [' }),
    'prettier',
  );
  const { exitCode, stderr } = await sdkpress(folder, ['check']);
  expect(exitCode).toBe(2);
  expect(stderr).toContain('The hook "format" (Prettier) exited with 2');
  expect(stderr).not.toContain('sdkpress-format-');
  await sdkpress(folder, ['generate']);
  writeFiles(folder, { '.prettierrc': '{}' });
  expect((await sdkpress(folder, ['generate'])).exitCode).toBe(0);
});

test('a command that rewrites generated files is explained, and does not block the next run', async () => {
  const folder = project({ hooks: [{ run: node("fs.appendFileSync('types.ts', '// more')") }] });
  expect((await sdkpress(folder, ['generate'])).stderr).toMatch(/rewrote.*types\.ts.*\{ format:/s);
  expect((await sdkpress(folder, ['generate'])).exitCode).toBe(0);
  writeFiles(folder, { 'sdk/types.ts': 'my own edit' });
  expect((await sdkpress(folder, ['generate'])).stderr).toContain('output-edited');
});

test.for([
  ['npm', {}],
  ['pnpm', { 'pnpm-lock.yaml': '' }],
  ['yarn', { 'package.json': '{ "packageManager": "yarn@4.1.0" }' }],
  ['bun', { 'bun.lock': '' }],
  ['npm', { 'pnpm-lock.yaml': '', 'sdk/package-lock.json': '' }],
])('install picks %s for %j', async ([wanted, files]) => {
  const programs = ['npm', 'pnpm', 'yarn', 'bun'].map((name) => [name, `echo ${name} "$@" > log`]);
  const folder = project({}, { 'package.json': '{}', ...files });
  withPrograms(folder, Object.fromEntries(programs));
  const { targets } = await generate({ cwd: folder, hook: ['install'] });
  expect(targets[0].hooks).toEqual(['install']);
  expect(read(folder, 'log')).toBe(`${wanted} install\n`);

  await generate({ cwd: folder, hooks: ['install'], options: { package: true } });
  expect(read(folder, 'sdk/log')).toBe(`${wanted} install\n`);
});

test('a formatter that the install hook brings is used in the same run', async () => {
  const biome = join(root, 'node_modules/.bin/biome');
  const folder = project(
    { hooks: ['install', 'format'] },
    { 'package.json': '{}', 'biome.json': '{}' },
  );
  withPrograms(folder, { npm: `ln -s '${biome}' node_modules/.bin/biome` });
  const PATH = process.env.PATH.split(':')
    .filter((own) => !own.includes('node_modules'))
    .join(':');
  const options = { env: { PATH } };
  expect((await sdkpress(folder, ['generate'], options)).stdout).toContain('ran install, format');
  expect((await sdkpress(folder, ['check'], options)).exitCode).toBe(0);

  rmSync(join(folder, 'node_modules/.bin/biome'));
  expect((await sdkpress(folder, ['check'], options)).stderr).toContain('Add @biomejs/biome');
});

test('an unknown hook is refused before anything is written', async () => {
  const folder = project({ hooks: ['fromat'] });
  for (const command of ['generate', 'validate']) {
    expect((await sdkpress(folder, [command])).stderr).toContain('Did you mean "format"?');
  }
  expect(existsSync(join(folder, 'sdk'))).toBe(false);
});
