import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { binary, json, multipart } from '../../../template-packs/typescript/runtime/index.js';
import { tempFolder } from '../../support/paths.js';
import { loopbackServer } from '../../support/server.js';
import { callWith } from './support.js';

const fileStream = (name: string) =>
  createReadStream(join(tempFolder({ 'notes.txt': 'é notes' }), name));

/** Sends a body to a server whose first answer is a 429, and gives what that received. */
async function upload(format, body) {
  const seen = [];
  const baseUrl = await loopbackServer(async (request, response) => {
    const bytes = await buffer(request).catch(() => undefined);
    if (bytes) seen.push(new Response(bytes, { headers: request.headers }));
    response.writeHead(seen.length > 1 ? 204 : 429, { 'retry-after': 0 }).end();
  });
  await callWith(fetch, { body: format }, { body }, { baseUrl, retries: 1 }).result();
  return seen;
}

test('a Node stream in a form has its name and length, and is sent again', async () => {
  const other = { content: Readable.from(['a', 'b']), fileName: 'b.txt' };
  const [, again] = await upload([json, multipart], { file: fileStream('notes.txt'), other });
  expect(again.headers.has('content-length')).toBe(true);
  const files = [...(await again.formData()).values()];
  expect(await Promise.all(files.map(async (file) => [file.name, await file.text()]))).toEqual([
    ['notes.txt', 'é notes'],
    ['b.txt', 'ab'],
  ]);
});

test('a Node stream as the body is sent once', async () => {
  const seen = await upload(binary, fileStream('notes.txt'));
  expect(await Promise.all(seen.map((request) => request.text()))).toEqual(['é notes']);
});

test('a file that cannot be read fails the call, and nothing is sent', async () => {
  await expect(upload(multipart, { file: fileStream('gone.txt') })).rejects.toMatchObject({
    kind: 'invalidRequest',
    cause: { code: 'ENOENT' },
  });
});

test('a raw response that is asked for late still has its body', async () => {
  const pending = callWith(async () => new Response('{'), { responses: { 200: json } });
  await expect(pending).rejects.toMatchObject({ kind: 'decoding' });
  expect(await (await pending.raw()).text()).toBe('{');
});
