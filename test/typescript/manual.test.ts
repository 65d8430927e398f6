import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import axios from 'axios';
import { beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks } from '../support/markdown.js';
import { root, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { bookshopSdk } from './support/bookshop.js';

const TAKEN_AS_GIVEN = `
  declare const createClient: typeof import('./sdk/index.js').createClient;
  declare const api: ReturnType<typeof createClient>;
  declare const token: string;
  declare function save(value: object): Promise<void>;`;

const blocks = codeBlocks(join(root, 'docs/typescript.md'), 'ts');
let folder: string;

beforeAll(async () => {
  const files = blocks.map((code, at) => [`block-${at}.ts`, code]);
  folder = await bookshopSdk('typescript-manual');
  writeFiles(folder, { ...Object.fromEntries(files), 'given.d.ts': TAKEN_AS_GIVEN });
});

test("the manual's examples compile", async () => {
  const options = { noUnusedLocals: false, moduleDetection: 'force' };
  expect(await typeErrors(folder, { options })).toBe('');
});

describe("the manual's axios adapter", () => {
  async function connect(listener) {
    const at = blocks.findIndex((code) => code.includes('function fetchWith'));
    const { fetchWith } = await importGenerated(join(folder, `block-${at}.ts`));
    const { createClient } = await importGenerated(join(folder, 'sdk/index.ts'));
    const seen = [];
    const baseUrl = await loopbackServer(async (request, response) => {
      seen.push({ url: request.url, ...request.headers, body: await text(request) });
      listener(response, seen.length);
    });
    const fetch = fetchWith(axios.create({ proxy: false }));
    return { books: createClient({ baseUrl, fetch, auth: { bearerAuth: 't' } }).books, seen };
  }

  test('sends JSON, and gives the status, headers and body', async () => {
    const { books, seen } = await connect((response) =>
      response.writeHead(201, { 'set-cookie': ['a=1', 'b=2'] }).end('{"id":1,"title":"é"}'),
    );
    const reply = await books.addBook({ body: { title: 'é' } }).withResponse();
    expect(reply).toMatchObject({ status: 201, data: { id: 1, title: 'é' } });
    expect(reply.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
    expect(seen).toMatchObject([
      {
        authorization: 'Bearer t',
        'content-type': 'application/json',
        // Only axios offers this one.
        'accept-encoding': expect.stringContaining('compress'),
        body: '{"title":"é"}',
      },
    ]);
  });

  test('sends a file, and no content type without a body', async () => {
    const { books, seen } = await connect((response) => response.writeHead(204).end());
    await books.addCover({ body: { image: new File(['pixels'], 'moss.png') } });
    await books.addCover();
    const headers = { 'content-type': seen[0]['content-type'] };
    const image = (await new Response(seen[0].body, { headers }).formData()).get('image');
    expect([image.name, await image.text()]).toEqual(['moss.png', 'pixels']);
    expect(seen[1]).not.toHaveProperty('content-type');
  });

  test('leaves retries and errors to the SDK', async () => {
    const { books, seen } = await connect((response, count) =>
      response.writeHead(count > 1 ? 404 : 503, { 'retry-after': 0 }).end('{"message":"no"}'),
    );
    const error = { kind: 'http', status: 404, data: { message: 'no' } };
    await expect(books.getBook({ path: { bookId: 1 } })).rejects.toMatchObject(error);
    expect(seen).toHaveLength(2);
  });

  test('leaves redirects to the SDK, which keeps headers from another origin', async () => {
    const location = await loopbackServer(({ headers }, response) =>
      response.end(`${headers.authorization} ${headers['x-key']}`),
    );
    const { books } = await connect((response) => response.writeHead(302, { location }).end());
    const download = await books.exportBooks({}, { headers: { 'x-key': 'k' } });
    expect(await download.text()).toBe('undefined undefined');
  });

  test('closes the connection of a cancelled call', async () => {
    const controller = new AbortController();
    let closed: Promise<void>;
    const { books } = await connect((response) => {
      closed = new Promise((resolve) => response.on('close', resolve));
      controller.abort('enough');
    });
    await expect(books.listBooks({}, { signal: controller.signal })).rejects.toBe('enough');
    await closed;
  });
});
