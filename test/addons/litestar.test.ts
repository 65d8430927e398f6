import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { execa } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { lacksPython, pythonEnvironment } from '../support/python.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const here = join(root, 'test/addons/litestar');
const PAGES = {
  'Books/Show': ['/books/7', 'title.length'],
  'Books/Index': ['/books', 'content[0]?.id.toFixed()'],
  'Books/Paged': ['/paged', 'items[0]?.title.length'],
  Author: ['/author', 'fullName.length'],
  Count: ['/count', 'content.toFixed()'],
  About: ['/about', 'csrf_token?.length'],
  Account: ['/account', 'auth?.user?.email.length'],
};

describe.skipIf(lacksPython())('routes, for a Litestar app with litestar-vite and Inertia', () => {
  let [cwd, origin, stop] = ['', '', () => {}];
  afterAll(() => stop());
  beforeAll(async () => {
    cwd = workFolder('addons-litestar');
    const python = await pythonEnvironment(join(here, 'requirements.txt'));
    const app = execa(python, ['-B', join(here, 'library.py')], { cwd, killSignal: 'SIGKILL' });
    stop = () => void app.kill();
    [origin] = await Promise.race([once(createInterface(app.stdout), 'line'), app]);
    const routes = { pages: 'exported/inertia-pages.json', appRoutes: 'exported/routes.json' };
    const target = { output: 'sdk', with: ['routes'], options: { routes } };
    const { diagnostics } = await generate({
      cwd,
      input: 'exported/openapi.json',
      edition: 2,
      ...target,
    });
    expect(diagnostics.filter(({ code }) => code === 'unknown-page-type')).toEqual([]);
  });

  test("each page's props have its type", async () => {
    const lines = ["import type { InertiaPageProps } from './sdk/routes.js';"];
    for (const [at, [name, [path, use]]] of Object.entries(PAGES).entries()) {
      const page = await (await fetch(origin + path, { headers: { 'X-Inertia': 'true' } })).json();
      expect(page.component).toBe(name);
      const props = JSON.stringify({ ...page.props, flash: page.flash });
      lines.push(`const page${at}: InertiaPageProps<'${name}'> = ${props};`, `page${at}.${use};`);
    }
    expect(lines.at(-2)).toMatch(/It is taken.*Saved/);
    writeFiles(cwd, { 'pages.ts': lines.join('\n') });
    expect(await typeErrors(cwd, { files: ['pages.ts'] })).toBe('');
  });

  test('each URL reaches its handler, also where the spec lacks the route', async () => {
    writeFiles(cwd, {
      'urls.ts': `import { route } from './sdk/routes.js';
export const gets = [
  route('api:books.detail', { book_id: 1, tags: ['a b', 'c'] }),
  route('ops:health', { level: 2 }),
  route('files', { rest: 'a/b é.txt' }),
];
const shelf = '7c9e6679-7425-40de-944b-e07fc1f90ae7';
export const post = route('api:shelves.label', { shelf, label: 'a?b', dryRun: true });
// @ts-expect-error
() => route('ops:health', { level: 'high' });
// @ts-expect-error
() => route('ops:health');
`,
    });
    expect(await typeErrors(cwd, { files: ['urls.ts'] })).toBe('');
    const { gets, post } = await importGenerated(join(cwd, 'urls.ts'));
    const textOf = async (url: string, method = 'GET') =>
      (await fetch(origin + url, { method })).text();
    expect(await Promise.all([...gets.map((url) => textOf(url)), textOf(post, 'POST')])).toEqual([
      "detail 1 ['a b', 'c']",
      'health 2',
      'files /a/b é.txt',
      'label 7c9e6679-7425-40de-944b-e07fc1f90ae7 a?b True',
    ]);
  });
});
