import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import {
  buildErrors,
  findPython,
  formatChanges,
  lacksPython,
  lintErrors,
  mypyErrors,
  python,
  pythonEnvironment,
  pythonProgram,
} from '../support/python.js';
import { edgeCases, generatePython } from './support.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

describe.skipIf(lacksPython())('a Python package', () => {
  it('builds a wheel that installs, typed', async () => {
    const folder = tempFolder();
    await generatePython(folder, 'out', edgeCases, { package: true, namespace: 'acme.edge' });
    const pip = (...args: string[]) =>
      python(folder, ['-W', 'ignore', '-m', 'pip', ...args, '--no-deps', '--no-index'], {
        reject: true,
      });
    await pip('wheel', './out', '--no-build-isolation', '--wheel-dir=wheels');
    const wheels = readdirSync(join(folder, 'wheels'));
    expect(wheels).toEqual(['edge_cases_x_sdk-2.1.0b3-py3-none-any.whl']);
    await pip('install', `wheels/${wheels[0]}`, '--target=site');
    expect(readdirSync(join(folder, 'site/acme/edge'))).toContain('py.typed');
    expect(await buildErrors(join(folder, 'site'), ['acme.edge'])).toBe('');
  });

  it('has a README whose examples type-check', async () => {
    const folder = tempFolder();
    await generatePython(folder, '.', join(root, 'test/wire/openapi.yaml'), {
      package: true,
      webhooks: 'github',
    });
    const blocks = codeBlocks(join(folder, 'README.md'), 'python');
    expect(blocks).toHaveLength(8);
    writeFiles(folder, { 'readme.py': blocks.join('\n') });
    expect(await mypyErrors(folder, ['readme.py'])).toBe('');
  });

  it("fits the manual's examples", async () => {
    const examples = codeBlocks(join(root, 'docs/python.md'), 'python').join('\n');
    const folder = tempFolder({ 'manual.py': examples });
    const input = join(root, 'docs/example/bookshop.yaml');
    await generate({ cwd: folder, output: 'sdk', input, pack: 'python', edition: 2 });
    expect(examples).toContain('get_book');
    expect(await mypyErrors(folder, ['manual.py'])).toBe('');
  });

  it("keeps the user's pyproject.toml, and brings its version and needs up to date", async () => {
    const folder = tempFolder();
    await generatePython(folder, 'out', edgeCases, { package: true, client: false });
    const file = join(folder, 'out/pyproject.toml');
    const edited = read(file).replace('"pydantic>=2.11,<3",', '"Pydantic[email]==2.12", # "httpx"');
    writeFileSync(file, `${edited}\n[tool.mine]\nversion = "7"\n`);
    await generatePython(folder, 'out', edgeCases, { package: true, packageVersion: '3.0' });
    const { project, tool } = parse(read(file));
    expect(project.version).toBe('3.0');
    expect(project.dependencies.map((own) => own.split(/[=>]/)[0])).toEqual([
      'anyio',
      'httpx',
      'Pydantic[email]',
      'typing-extensions',
    ]);
    expect(tool.mine).toEqual({ version: '7' });
  });

  it("is formatted by the hook, under the project's settings", async () => {
    const folder = tempFolder({ 'ruff.toml': '[format]\nquote-style = "single"\n' });
    const env = { PATH: dirname(await pythonProgram()) + delimiter + process.env.PATH };
    const flags = [edgeCases, '--pack=python', '--hook=format'];
    expect((await sdkpress(folder, ['generate', ...flags], { env })).exitCode).toBe(0);
    expect(read(folder, 'sdk/groups/things.py')).toContain("'GET'");
    expect(await formatChanges(folder, ['sdk'])).toBe('');
    expect((await sdkpress(folder, ['check', ...flags], { env })).exitCode).toBe(0);
  });

  it.skipIf(!findPython(12))(
    'runs on a newer Python, in its syntax, with the oldest libraries',
    async () => {
      const folder = tempFolder();
      const options = { package: true, namespace: 'edge', pythonVersion: '3.12' };
      await generatePython(folder, '.', edgeCases, options);
      expect(read(folder, 'edge/models/_common.py')).toMatch(/^type Event = /m);
      expect(await lintErrors(folder)).toBe('');
      const program = await pythonEnvironment(
        join(root, 'test/python/requirements-oldest.txt'),
        12,
      );
      const env = { PYTHONPATH: join(root, 'test/python/checks'), PYTHONDONTWRITEBYTECODE: '1' };
      const tests = ['test_client', 'test_models.Unions', 'test_models.Evolution'];
      await execa(program, [join(root, 'test/python/build_all.py'), 'edge'], { cwd: folder });
      await execa(program, ['-m', 'unittest', ...tests], { cwd: folder, env });
    },
  );
});
