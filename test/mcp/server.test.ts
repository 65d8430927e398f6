import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { execa } from 'execa';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { loopbackServer } from '../support/server.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { connect, listening, programOf } from './support.js';

const text = { type: 'string' };
const parameter = (name: string, place: string) => ({
  name,
  in: place,
  required: place === 'path',
  schema: text,
});
const giving = (type: string, schema = {}) => ({
  responses: { 200: { description: 'OK', content: { [type]: { schema } } } },
});
const operation = (operationId: string, tag: string, rest: object) => ({
  operationId,
  tags: [tag],
  ...rest,
});

const spec = specOf({
  security: [{ key: [] }],
  components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } },
  schemas: {
    Note: object(
      { note_id: text, title: { ...text, maxLength: 9 }, parent: ref('Note') },
      { required: ['title'] },
    ),
  },
  paths: {
    '/notes': {
      get: operation('list', 'notes', {
        parameters: [parameter('cursor', 'query')],
        ...ok(object({ items: { type: 'array', items: ref('Note') }, next_cursor: text })),
      }),
      post: operation('create', 'notes', {
        requestBody: { required: true, ...json(ref('Note')) },
        ...ok(ref('Note')),
      }),
    },
    '/notes/{note_id}': {
      get: operation('get', 'notes', {
        parameters: [
          parameter('note_id', 'path'),
          parameter('X-Key', 'header'),
          parameter('Host', 'header'),
          parameter('X-Tone', 'header'),
        ],
        ...ok(ref('Note')),
      }),
    },
    '/photo': {
      get: operation('photo', 'files', giving('image/png')),
      post: operation('upload', 'files', {
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: object({ file: { type: 'string', format: 'binary' } }),
            },
          },
        },
      }),
    },
    '/ticks': { get: operation('ticks', 'files', giving('application/x-ndjson', ref('Note'))) },
  },
});

const notes = Array.from({ length: 600 }, (_, at) => ({
  note_id: `${at}`.padStart(40, '0'),
  title: 't',
}));

/** The program against a server that keeps each request as a line. */
async function started(program: string, flags: string[] = [], over = 'stdio') {
  const requests: string[] = [];
  const events = new EventTarget();
  const url = await loopbackServer(async (request, response) => {
    const { method, url: path, headers } = request;
    requests.push(`${method} ${path} ${await readText(request)}`.trim());
    const reply = (body: unknown, status = 200) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (path === '/notes/slow') {
      response.on('close', () => events.dispatchEvent(new Event('closed')));
      events.dispatchEvent(new Event('waiting'));
    } else if (path === '/notes/gone')
      reply({ message: `No such note for ${headers['x-key']}.` }, 404);
    else if (path === '/notes/long') reply({ title: 'x'.repeat(50_000), note_id: 'long' });
    else if (path === '/photo' && method === 'GET')
      response.writeHead(200, { 'content-type': 'image/png' }).end(Buffer.from([137, 80]));
    else if (path === '/ticks')
      response
        .writeHead(200, { 'content-type': 'application/x-ndjson' })
        .write('{"title":"tick"}\n'.repeat(5000));
    else if (path === '/notes' && method === 'GET') reply({ items: notes, next_cursor: 'c' });
    else if (path === '/notes?cursor=c') reply({ items: [{ note_id: 'last', title: 't' }] });
    else reply({ title: headers['x-key'] });
  });
  const session = await connect(program, ['--base-url', url, ...flags], {
    env: { TEST_KEY: 's3cret' },
    over,
  });
  onTestFinished(session.close);
  return { ...session, requests, events };
}

let program: string;
beforeAll(async () => {
  program = await programOf('notes', spec);
});

describe.each(['stdio', 'http'])('over %s', (over) => {
  test('only reading is offered, unless writes are allowed', async () => {
    const { client, call, requests } = await started(program, [], over);
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name).sort()).toEqual([
      'files_photo',
      'files_ticks',
      'notes_get',
      'notes_list',
    ]);
    expect(tools.every(({ annotations }) => annotations.readOnlyHint)).toBe(true);
    expect(
      await call('notes_create', { body: { title: 'a' } }).then(
        ({ isError }) => isError,
        () => true,
      ),
    ).toBe(true);
    expect(requests).toEqual([]);
  });

  test("an error has the server's message, and no result has a credential", async () => {
    const { call } = await started(program, [], over);
    expect(await call('notes_get', { path: { note_id: 'gone' } })).toMatchObject({
      isError: true,
      text: expect.stringContaining('No such note for ***.'),
    });
    expect((await call('notes_get', { path: { note_id: 'echo' } })).text).toBe('{"title":"***"}');
  });

  test('a list goes on by its token, with no item lost to the cap', async () => {
    const { call } = await started(program, [], over);
    const ids = [];
    let page: string | undefined;
    do {
      const { text: result } = await call('notes_list', { page, fields: ['note_id'] });
      expect(result.length).toBeLessThanOrEqual(20_000);
      ids.push(...JSON.parse(result).items);
      page = JSON.parse(result).nextPage;
    } while (page);
    expect(ids).toEqual([...notes, { note_id: 'last' }].map(({ note_id }) => ({ note_id })));
  });
});

test.each(['stdio', 'http'])('cancelling a call over %s cancels the request', async (over) => {
  const { call, events } = await started(program, [], over);
  const [controller, waiting, closed] = [
    new AbortController(),
    once(events, 'waiting'),
    once(events, 'closed'),
  ];
  const pending = call('notes_get', { path: { note_id: 'slow' } }, { signal: controller.signal });
  await waiting;
  controller.abort();
  await expect(pending).rejects.toThrow();
  await closed;
});

test.each([
  ['notes_create', { body: { title: 'far too long' } }, 'title'],
  ['notes_create', { body: { title: 'a', parent: { parent: {} } } }, 'title'],
  ['notes_get', { path: { note_id: 'a' }, headers: { 'X-Key': 'mine' } }, 'X-Key'],
  ['notes_get', { path: { note_id: 'a' }, headers: { Host: 'other.test' } }, 'Host'],
  ['notes_get', { path: { note_id: 'a' }, baseUrl: 'http://127.0.0.1:1' }, 'baseUrl'],
  ['notes_get', { path: { note_id: '..' } }, 'note_id'],
  [
    'notes_list',
    { page: btoa('{"args":{},"from":{"value":"http://127.0.0.1:1"},"skip":0}') },
    'not a page',
  ],
  ['files_upload', { body: { file: '/etc/hostname' } }, 'file'],
])('%s refuses %j, and sends nothing', async (tool, args, word) => {
  const { call, requests } = await started(program, ['--allow-writes']);
  expect(await call(tool, args)).toMatchObject({
    isError: true,
    text: expect.stringContaining(word),
  });
  expect(requests).toEqual([]);
});

test('a path value stays within its segment', async () => {
  const { call, requests } = await started(program);
  await call('notes_get', { path: { note_id: '../../admin?x=1' } });
  expect(requests).toEqual(['GET /notes/..%2F..%2Fadmin%3Fx%3D1']);
});

test('images, uploads, streams and long results', async () => {
  const { call, requests } = await started(program, ['--allow-writes']);
  expect((await call('files_photo')).content).toEqual([
    { type: 'image', mimeType: 'image/png', data: 'iVA=' },
  ]);
  await call('files_upload', { body: { file: { base64: btoa('hello'), fileName: 'a.txt' } } });
  expect(requests.at(-1)).toMatch(/filename="a\.txt"[\s\S]*hello/);
  for (const { content } of [
    await call('files_ticks'),
    await call('notes_get', { path: { note_id: 'long' } }),
  ])
    expect([content[0].text.length, content[1].text]).toEqual([
      20_000,
      expect.stringContaining('was cut'),
    ]);
});

test('a recursive type is cut, and described on request', async () => {
  const { client, call } = await started(program, ['--allow-writes']);
  const { inputSchema } = (await client.listTools()).tools.find(
    ({ name }) => name === 'notes_create',
  );
  expect(inputSchema.properties.body.properties.parent.description).toContain('Note');
  expect(JSON.parse((await call('describe_type', { name: 'Note' })).text).required).toEqual([
    'title',
  ]);
});

test('the calling tools keep to the selection, and to their own side', async () => {
  const { call, requests } = await started(program, [
    '--tools',
    'search',
    '--allow-writes',
    '--group',
    'notes',
  ]);
  const create = { operation: 'notes_create', arguments: { body: { title: 'a' } } };
  expect((await call('call_read', create)).text).toContain('with call_write');
  expect((await call('call_read', { operation: 'files_photo' })).text).toContain(
    'offers no operation',
  );
  expect(requests).toEqual([]);
  expect(
    JSON.parse((await call('search_operations', { query: 'add a note' })).text)[0].operation,
  ).toBe('notes_create');
  await call('call_write', create);
  expect(requests).toEqual(['POST /notes {"title":"a"}']);

  const reading = await started(program, ['--tools', 'search']);
  expect((await reading.call('call_read', create)).text).toContain('offers no operation');
});

test('with flat arguments and camel case, it sends the same', async () => {
  const flat = await programOf('flat', spec, {
    arguments: 'flat',
    casing: 'camel',
    layout: 'bundled',
  });
  const { call, requests } = await started(flat, ['--allow-writes']);
  await call('notes_get', { path: { noteId: 'a' } });
  await call('notes_create', { body: { title: 'a', noteId: 'b' } });
  expect(requests).toEqual(['GET /notes/a', 'POST /notes {"title":"a","note_id":"b"}']);
});

test('HTTP refuses a foreign Origin or Host, and a wrong token', async () => {
  const { url, stop } = await listening(program, ['--base-url', 'http://127.0.0.1:1'], {
    MCP_TOKEN: 't',
  });
  onTestFinished(stop);
  const statusWith = async (headers: object) => {
    const usual = {
      authorization: 'Bearer t',
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
    };
    const sent = httpRequest(url, { method: 'POST', headers: { ...usual, ...headers } });
    const [response] = await once(sent.end('{"jsonrpc":"2.0","id":1,"method":"ping"}'), 'response');
    return response.resume().statusCode;
  };
  const headers = [
    {},
    { origin: 'https://other.test' },
    { host: 'other.test' },
    { authorization: 'Bearer u' },
  ];
  expect(await Promise.all(headers.map(statusWith))).toEqual([200, 403, 403, 401]);
});

test.each([
  [['--http', '0', '--host', '0.0.0.0'], 'MCP_TOKEN'],
  [['--group', 'notez'], 'no group or operation "notez"'],
])('it does not start with %j', async (flags, message) => {
  const { exitCode, stderr } = await execa(process.execPath, [program, ...flags], {
    reject: false,
    env: { MCP_TOKEN: '' },
  });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});
