import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { root, workFolder } from '../support/paths.js';
import { copyProject, run } from './project.js';
import { complaints } from './record.js';
import { surfaces } from './surfaces/index.js';

// A copy of sdkpress really loses one thing of each kind, and is built and read like the original.

const checkout = workFolder('released-damaged');
const project = copyProject('removals');

function edit(path: string, change: (text: string) => string) {
  const text = readFileSync(join(checkout, path), 'utf8');
  if (change(text) === text) throw new Error(`${path} no longer has what this test removes.`);
  writeFileSync(join(checkout, path), change(text));
}

/** Has a method's partial print nothing for the method of this name. */
function dropMethod(partial: string, name: string) {
  const test = `(eq identifier "${name}")`;
  edit(`template-packs/${partial}`, (text) => `{{#unless ${test}}}\n${text}\n{{/unless}}\n`);
}

beforeAll(async () => {
  const parts = ['bin', 'src', 'template-packs', 'templates', 'esbuild.config.js', 'package.json'];
  for (const part of parts) cpSync(join(root, part), join(checkout, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'));

  edit('src/index.ts', (text) => text.replace(/^export \{ createPack \}.*\n/m, ''));
  edit('src/cli/generate.ts', (text) =>
    text.replace(/\.option\(\s*'--dry-run',\s*'[^']*',?\s*\)/, ''),
  );
  edit('src/model/operation-model.ts', (text) => text.replace(/^ {2}summary\?: string;\n/m, ''));
  const go = join(checkout, 'template-packs/go/templates');
  renameSync(join(go, 'first-call.hbs'), join(go, 'first-use.hbs'));
  rmSync(join(checkout, 'template-packs/swift/templates/first-call.hbs'));
  edit('template-packs/swift/pack.yaml', (text) => text.replace(/^ *firstCall:.*\n/m, ''));
  edit('template-packs/go/pack.yaml', (text) => text.replace('first-call', 'first-use'));
  dropMethod('typescript/templates/partials/method.hbs', 'getBook');
  dropMethod('python/templates/partials/method.hbs', 'get_book');

  await execa(process.execPath, ['esbuild.config.js'], { cwd: checkout });
  await run(checkout, project, ['generate', '--target=typescript', '--target=python']);
});

const REMOVALS: [what: string, surface: string, entries: RegExp[]][] = [
  ['an export', 'exports', [/^sdkpress exports createPack /, /^sdkpress createPack: /]],
  ['a flag', 'commands', [/^sdkpress.generate --dry-run /]],
  ['a template', 'packs', [/^swift template first-call.hbs /, /^go template first-call.hbs /]],
  ['a view field', 'views', [/^@Operation summary\?: /, /^@go\/\w+ summary\?: /]],
  ['a generated method', 'sdk-typescript', [/^@BooksApi getBook: /]],
  ['a generated method', 'sdk-python', [/^sdk.groups.books.BooksApi get_book: /]],
];

for (const [what, name, entries] of REMOVALS) {
  const { read, lacksToolchain } = surfaces[name];
  test.skipIf(lacksToolchain?.())(`removing ${what} fails ${name}`, async () => {
    const found = complaints(name, await read({ checkout, project }));
    expect(found).toEqual(expect.arrayContaining(entries.map((own) => expect.stringMatching(own))));
  });
}
