import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { json as readJson } from 'node:stream/consumers';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacksBrowser, openPage } from '../support/browser.js';
import { root, writeFiles } from '../support/paths.js';
import { PATIENT } from '../support/project.js';
import { loopbackServer } from '../support/server.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { typeErrors } from '../support/typescript.js';
import { sdkWith } from './support.js';

const text = { type: 'string' };
const books = { type: 'array', items: ref('Book') };
const events = { content: { 'text/event-stream': { schema: ref('Book') } } };
const spec = specOf({
  paths: {
    '/shelf': {
      get: { operationId: 'listShelf', ...ok(books) },
      post: {
        operationId: 'addBook',
        requestBody: { required: true, ...json(ref('Book')) },
        ...ok(ref('Book')),
      },
    },
    '/books': {
      get: {
        operationId: 'listBooks',
        parameters: [{ name: 'cursor', in: 'query', schema: text }],
        ...ok(object({ 'items!': books, next_cursor: text })),
      },
    },
    '/events': { get: { operationId: 'watchBooks', responses: { 200: events } } },
    '/missing': { get: { operationId: 'getMissing', ...ok(ref('Book')) } },
  },
  schemas: { Book: object({ 'title!': text }) },
});

describe.skipIf(lacksBrowser())('a React app built by Vite', () => {
  let cwd: string;
  beforeAll(async () => {
    ({ cwd } = await sdkWith('react', spec, ['swr', 'tanstack-query']));
    copyFileSync(join(root, 'test/addons/app/main.tsx'), join(cwd, 'main.tsx'));
    writeFiles(cwd, {
      'index.html': '<body><script type="module" src="/main.tsx"></script></body>',
    });
    expect(await typeErrors(cwd, { options: { jsx: 'react-jsx' } })).toBe('');
    await build({ root: cwd, configFile: false, logLevel: 'error' });
  });

  test.each(['swr', 'tanstack-query'])(
    'lists, creates, pages and streams with %s',
    async (name) => {
      const shelf = [{ title: 'Old' }];
      const streams = [];
      const url = await loopbackServer(async (request, response) => {
        const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
        const send = (type: string, body) => response.setHeader('content-type', type).end(body);
        const answer = (value) => send('application/json', JSON.stringify(value));
        if (pathname === '/') return send('text/html', readFileSync(join(cwd, 'dist/index.html')));
        if (pathname.startsWith('/assets/'))
          return send('text/javascript', readFileSync(join(cwd, 'dist', pathname)));
        if (request.method === 'POST')
          return answer(shelf[shelf.push(await readJson(request)) - 1]);
        if (pathname === '/api/shelf') return answer(shelf);
        if (pathname === '/api/books') {
          const isFirst = searchParams.get('cursor') !== 'two';
          return answer(
            isFirst
              ? { items: [{ title: 'One' }], next_cursor: 'two' }
              : { items: [{ title: 'Two' }] },
          );
        }
        if (pathname !== '/api/events') return response.writeHead(404).end();
        response.setHeader('content-type', 'text/event-stream').write('data: {"title":"A"}\n\n');
        return streams.push(response);
      });
      const page = await openPage(`${url}/?${name}`);
      const shows = (id: string, content: string) =>
        expect.poll(() => page.textContent(`#${id}`), PATIENT).toBe(content);

      await shows('listed', 'Old');
      await page.click('#add');
      await shows('listed', 'Old,New');
      await shows('paged', 'One');
      await page.click('#more');
      await shows('paged', 'One,Two');
      await shows('streamed', 'A open');
      streams.at(-1).end('data: {"title":"B"}\n\n');
      await shows('streamed', 'A,B done');
      await shows('failure', '404');
    },
  );
});
