import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate, lintTemplates } from '../../src/index.js';
import { escapers, helpers } from '../../src/render/helpers.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { bookshop, filesIn } from './support.js';

async function worked(heading: string) {
  const cwd = writeFiles(
    workFolder(`override-${heading.split(' ')[0]}`),
    filesIn('templates.md', heading),
  );
  const selection = { cwd, templates: 'my-templates' };
  expect((await lintTemplates(selection)).diagnostics).toEqual([]);
  expect((await generate({ ...selection, input: bookshop, output: 'sdk' })).diagnostics).toEqual(
    [],
  );
  const sdk = join(cwd, 'sdk');
  expect(await typeErrors(sdk)).toBe('');
  return sdk;
}

test('Change one line', async () => {
  const sdk = writeFiles(await worked('Change one line'), {
    'use.ts':
      "import type { Book } from './index.js';\nexport const rename = (book: Book) => { book.title = ''; };",
  });
  expect(await typeErrors(sdk)).toContain('read-only property');
});

test('Wrap the original', async () => {
  const sdk = await importGenerated(join(await worked('Wrap the original'), 'index.ts'));
  expect(sdk.KEYS_OF_BOOK).toEqual(['id', 'title', 'genre', 'published']);
});

test('Add a file and a helper', async () => {
  const { routes } = await importGenerated(
    join(await worked('Add a file and a helper'), 'routes.ts'),
  );
  expect(routes.getBook).toEqual({ method: 'GET', path: '/books/:bookId' });
});

test('docs/helpers.md has every helper', () => {
  const page = read(root, 'docs/helpers.md');
  const names = Object.keys({ ...helpers, ...escapers });
  expect(names.filter((name) => !new RegExp(`^\\| \`${name}\\b`, 'm').test(page))).toEqual([]);
});
