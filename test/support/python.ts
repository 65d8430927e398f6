import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from './paths.js';
import { lacks } from './toolchain.js';
import { cachedTool } from './tools.js';

const BIN = process.platform === 'win32' ? 'Scripts' : 'bin';
const PROBE = 'import ensurepip, sys; print(sys.version_info[1])';

/** An installed Python of 3.`minor` or later, that very version if there is one. */
export function findPython(minor = 10) {
  const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');
  const managed = (existsSync(pyenv) ? readdirSync(pyenv) : [])
    .filter((name) => name.startsWith(`3.${minor}.`))
    .map((name) => join(pyenv, name, 'bin/python'));
  for (const program of [...managed, `python3.${minor}`, 'python3', 'python']) {
    const found = Number(spawnSync(program, ['-c', PROBE], { encoding: 'utf8' }).stdout);
    if (found >= minor) return { program, minor: found };
  }
  return undefined;
}

/** For `describe.skipIf`. */
export function lacksPython() {
  return lacks('Python 3.10 or later', findPython());
}

/**
 * The interpreter of a virtual environment that has these pinned requirements, made on first use.
 * It is moved once it is whole, so run its tools with `-m`: their scripts name the old place.
 */
export async function pythonEnvironment(requirements: string, minor = 10) {
  const base = findPython(minor);
  if (!base) throw new Error(`Python 3.${minor} or later is not installed.`);
  const hash = createHash('sha256').update(readFileSync(requirements)).digest('hex').slice(0, 12);
  const folder = await cachedTool(`python-3.${base.minor}-${hash}`, async (staging) => {
    await execa(base.program, ['-m', 'venv', staging]);
    const install = ['-m', 'pip', 'install', '--quiet', '--no-deps', '-r', requirements];
    await execa(join(staging, BIN, 'python'), install);
  });
  return join(folder, BIN, 'python');
}

let usual: Promise<string> | undefined;

/** The interpreter that has httpx, pydantic, mypy, Ruff, FastAPI and Django. */
export function pythonProgram() {
  usual ??= pythonEnvironment(join(root, 'test/python/requirements.txt'));
  return usual;
}

/** Runs that interpreter, with a warning as an error. A failure is a result, not a throw. */
export async function python(cwd: string, args: string[], options = {}) {
  const settings = { cwd, reject: false, all: true, ...options };
  return execa(await pythonProgram(), ['-W', 'error', ...args], settings);
}

/** What a command says if it fails. Empty is a pass. */
async function complaints(cwd: string, args: string[]) {
  const { failed, all, shortMessage } = await execa(await pythonProgram(), args, {
    cwd,
    reject: false,
    all: true,
  });
  return failed ? all || shortMessage : '';
}

/** What `ruff check` says about these paths. Empty is a pass. */
export function lintErrors(cwd: string, paths = ['.']) {
  const flags = ['--no-cache', '--no-respect-gitignore', '--output-format=concise'];
  return complaints(cwd, ['-m', 'ruff', 'check', ...flags, ...paths]);
}

/** What `ruff format` would change. Empty is a pass. */
export function formatChanges(cwd: string, paths = ['.']) {
  const flags = ['--no-cache', '--no-respect-gitignore', '--diff'];
  return complaints(cwd, ['-m', 'ruff', 'format', ...flags, ...paths]);
}

/** What `mypy --strict` says about these paths. Empty is a pass. */
export function mypyErrors(cwd: string, paths: string[], version = '3.10') {
  const flags = ['--strict', '--warn-unused-ignores', `--python-version=${version}`];
  return complaints(cwd, ['-m', 'mypy', ...flags, ...paths]);
}

/** What goes wrong on importing every module of these packages, and building every type. */
export function buildErrors(cwd: string, packages: string[]) {
  return complaints(cwd, ['-W', 'error', join(root, 'test/python/build_all.py'), ...packages]);
}
