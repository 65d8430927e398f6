import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacksBrowser, openPage } from '../support/browser.js';
import { loopbackServer } from '../support/server.js';
import { bookshopSdk } from './support/bookshop.js';

const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script type="module">
  import { createClient } from '/sdk.js';
  window.books = createClient({ baseUrl: '/v1', auth: { bearerAuth: 't' } }).books;
</script>`;

describe.skipIf(lacksBrowser())('in headless Chromium', () => {
  let bundle: Buffer;
  beforeAll(async () => {
    const folder = await bookshopSdk('typescript-browser');
    const outfile = join(folder, 'sdk.js');
    await build({
      entryPoints: [join(folder, 'sdk/index.ts')],
      outfile,
      bundle: true,
      format: 'esm',
    });
    bundle = readFileSync(outfile);
  });

  /** Opens a page that has the SDK, on a server whose other paths are these. */
  async function pageWith(routes) {
    const all = {
      '/': (_, response) => response.setHeader('content-type', 'text/html').end(PAGE),
      '/sdk.js': (_, response) => response.setHeader('content-type', 'text/javascript').end(bundle),
      ...routes,
    };
    return openPage(
      await loopbackServer((request, response) => all[request.url](request, response)),
    );
  }

  test('a page calls, fails, uploads and streams', async () => {
    const page = await pageWith({
      '/v1/books': async (request, response) => {
        const book = JSON.parse(await text(request));
        response.writeHead(201).end(JSON.stringify({ ...book, by: request.headers.authorization }));
      },
      '/v1/books/2': (_, response) => response.writeHead(404).end('{"message":"no"}'),
      '/v1/covers': async (request, response) => {
        const form = await new Response(await text(request), request).formData();
        response.writeHead(204, { 'x-got': await form.get('image').text() }).end();
      },
      // It never ends, so the event can only come from a body that is still arriving.
      '/v1/summaries': (_, response) =>
        response.setHeader('content-type', 'text/event-stream').write('data: {"text":"a"}\n\n'),
    });
    const outcomes = await page.evaluate(async () => {
      const added = await books.addBook({ body: { title: 'é' } });
      const missing = await books.getBook({ path: { bookId: 2 } }).catch((error) => error.data);
      const cover = await books.addCover({ body: { image: new Blob(['pixels']) } }).withResponse();
      for await (const { data } of await books.summariseStream({ body: {} })) {
        return [added, missing, cover.headers.get('x-got'), data];
      }
    });
    const added = { title: 'é', by: 'Bearer t' };
    expect(outcomes).toEqual([added, { message: 'no' }, 'pixels', { text: 'a' }]);
  });

  test('redirects and cookies are as the manual says', async () => {
    const echo = ({ headers }, response) => {
      const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
      const { authorization, cookie, 'x-key': key } = headers;
      response.writeHead(200, cors).end(JSON.stringify({ authorization, cookie, key }));
    };
    const location = await loopbackServer(echo);
    const page = await pageWith({
      '/v1/books/1': echo,
      '/v1/books/2': (_, response) => response.writeHead(302, { location }).end(),
    });
    const get = (bookId: number, options: object) =>
      page.evaluate(
        ([bookId, options]) =>
          books.getBook({ path: { bookId } }, options).catch(({ kind }) => kind),
        [bookId, options],
      );
    expect(await get(1, { headers: { cookie: 'a=1' } })).toEqual({ authorization: 'Bearer t' });
    expect(await get(2, { headers: { 'x-key': 'k' } })).toEqual({ key: 'k' });
    expect(await get(2, { fetchOptions: { redirect: 'error' }, retries: 0 })).toBe('connection');
  });
});
