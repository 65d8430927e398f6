import { join, relative } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { go, lacksGo } from '../support/go.js';
import { kotlinComplaints, lacksKotlin } from '../support/kotlin.js';
import { root } from '../support/paths.js';
import { snapshot } from '../support/project.js';
import { protoErrors } from '../support/proto.js';
import { lacksPython, mypyErrors, python } from '../support/python.js';
import { lacksSwift, swiftErrors } from '../support/swift.js';
import { typeErrors } from '../support/typescript.js';
import { ejectAll } from './ejected.js';
import { copyProject, run } from './project.js';

const today = copyProject('callers');
const ejected = ejectAll(copyProject('callers-ejected'));

beforeAll(() => Promise.all([today, ejected].map((project) => run(root, project, ['generate']))));

async function pythonErrors(cwd: string) {
  // The cache is outside both copies, so that the second is spared the libraries.
  const cache = `--cache-dir=${join(today, '.mypy_cache')}`;
  const imported = await python(cwd, ['-B', '-W', 'ignore', '-c', 'import caller, modular_shop']);
  return imported.all + (await mypyErrors(cwd, [cache, '.']));
}

async function swiftCallerErrors(cwd: string) {
  const errors = await swiftErrors(cwd, 'SDK', 6, ['-emit-module', '-o', 'SDK.swiftmodule']);
  const args = ['-typecheck', '-swift-version', '6', '-I', '.', 'Caller.swift'];
  return errors || (await execa('swiftc', args, { cwd, all: true, reject: false })).all;
}

const COMPILERS = [
  { folder: 'typescript', errors: typeErrors },
  { folder: 'python', errors: pythonErrors, lacks: lacksPython },
  { folder: 'go', errors: async (cwd) => (await go(cwd, ['vet', './...'])).all, lacks: lacksGo },
  { folder: 'kotlin', errors: kotlinComplaints, lacks: lacksKotlin },
  { folder: 'swift', errors: swiftCallerErrors, lacks: lacksSwift },
  { folder: 'proto', errors: protoErrors },
];

function contents(folder: string) {
  const files = Object.entries(snapshot(folder));
  return JSON.stringify(files.map(([path, [text]]) => [relative(folder, path), text]).sort());
}

for (const { folder, errors, lacks } of COMPILERS) {
  const title = `${folder} compiles with its caller, from today's templates and the release's`;
  test.skipIf(lacks?.())(title, async () => {
    const [plain, overridden] = [join(today, folder), join(ejected, folder)];
    const differ = contents(plain) !== contents(overridden);
    expect(await errors(plain), "With today's templates").toBe('');
    if (differ) expect(await errors(overridden), "With the release's templates").toBe('');
  });
}
