import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { root, tempFolder } from '../support/paths.js';
import {
  buildErrors,
  formatChanges,
  lacksPython,
  lintErrors,
  mypyErrors,
  python,
  pythonProgram,
} from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { binOf, npmTool } from '../support/tools.js';
import { folderWith, generatePython, unitFailures } from './support.js';

const spec = join(root, 'test/python/plain/openapi.yaml');

/** What pyright says about these paths. Empty is a pass. */
async function pyrightErrors(cwd: string, paths: string[]) {
  const pyright = binOf(await npmTool('pyright', '1.1.414'), 'pyright');
  const args = [pyright, '--level=error', '--pythonpath', await pythonProgram(), ...paths];
  const { failed, all } = await execa(process.execPath, args, { cwd, reject: false, all: true });
  return failed ? all : '';
}

const CHECKERS = [
  ['mypy', mypyErrors],
  ['pyright', pyrightErrors],
] as const;

it.each([
  [{}, true],
  [{ dicts: false }, false],
  [{ overrides: true }, false],
  [{ overrides: true, dicts: true }, true],
])('with %j, methods take dicts: %s', async (options, takesDicts) => {
  const cwd = tempFolder();
  await generatePython(cwd, 'sdk', spec, options);
  expect(existsSync(join(cwd, 'sdk/dicts'))).toBe(takesDicts);
  expect(readFileSync(join(cwd, 'sdk/groups/pets.py'), 'utf8').includes('dicts')).toBe(takesDicts);
});

describe.skipIf(lacksPython())('plain dicts in requests', () => {
  const cwd = folderWith('python-dicts', 'plain');
  const packages = ['sdk', 'modular'];

  beforeAll(async () => {
    copyFileSync(join(root, 'test/python/checks/mock.py'), join(cwd, 'mock.py'));
    await generatePython(cwd, 'sdk', spec);
    const options = { layout: 'modular', enums: 'literal', functions: true };
    await generatePython(cwd, 'modular', spec, { ...options, runtimePackage: 'sdk.runtime' });
  });

  it('have types that load, and pass Ruff', async () => {
    expect(await buildErrors(cwd, packages)).toBe('');
    expect(await lintErrors(cwd, packages)).toBe('');
    expect(await formatChanges(cwd, packages)).toBe('');
  });

  it('leave a function called `dicts` its name', async () => {
    const script = 'from modular import typed_dicts, dicts; print(type(dicts).__name__)';
    expect((await python(cwd, ['-c', script])).all).toBe('function');
  });

  it('are checked and sent as models are', async () => {
    expect(await unitFailures(cwd, 'test_dicts')).toBe('');
  });

  it.each(CHECKERS)('pass %s when they are right, and only then', async (name, errorsIn) => {
    const lines = readFileSync(join(cwd, 'wrong.py'), 'utf8').split('\n');
    const wanted = lines.flatMap((line, at) => (line.includes('  # ') ? `wrong.py:${at + 1}` : []));
    const generated = name === 'mypy' ? packages : ['sdk/dicts'];
    const errors = await errorsIn(cwd, ['right.py', 'wrong.py', ...generated]);
    const places = errors.match(/\w+\.pyi?:\d+(?=(:\d+ -|:) error)/g);
    expect([...new Set(places)], errors).toEqual(wanted);
  });

  it.skipIf(lacksRealSpecs())('make a chat completion with only the client imported', async () => {
    await generatePython(cwd, 'openai_sdk', await realSpec('openai'));
    for (const [, errorsIn] of CHECKERS) expect(await errorsIn(cwd, ['chat.py'])).toBe('');
  });
});
