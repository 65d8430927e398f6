import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  binary,
  jsonl,
  jsonSeq,
  sse,
  sseText,
} from '../../../template-packs/typescript/runtime/index.js';
import { callWith, chunked, collect } from './support.js';

const utf8 = (text) => new TextEncoder().encode(text);
const open = (format, body, options?) =>
  callWith(async () => new Response(body), { responses: { 200: format } }, {}, options);
const message = (data, id?) => ({ event: 'message', id, data });

const samples = [
  {
    name: 'text events',
    format: sseText,
    body:
      '\ufeffdata: é😀\r\ndata:  two\r\n\r\n: comment\revent: a\rid: 1\rdata\r\r' +
      'event: lost\n\nid: \0\nretry: 5\ndata:x:\u2028y\n\nid\ndata: z\n\ndata: unfinished\n',
    items: [
      message('é😀\n two'),
      { event: 'a', id: '1', data: '' },
      message('x:\u2028y', '1'),
      message('z'),
    ],
  },
  {
    name: 'JSON events',
    format: sse,
    body: 'data: {"a":\ndata: 1}\n\ndata:\n\ndata: null\r\rdata: [DONE]\n\ndata: 2\n\n',
    items: [message({ a: 1 }), message(null)],
  },
  {
    name: 'JSON Lines',
    format: jsonl,
    body: '{"a":"😀"}\r\n\n  \n[1,\r2]\n"last"',
    items: [{ a: '😀' }, [1, 2], 'last'],
  },
  {
    name: 'json-seq',
    format: jsonSeq,
    body: '\x1e{\n "a": "}\\"é",\n "b": [\n]\n}\n\x1e\x1e12\n\x1e{}\x1e"[x"\n\x1enull',
    items: [{ a: '}"é', b: [] }, 12, {}, '[x', null],
  },
];

describe.each(samples)('$name', ({ format, body, items }) => {
  test('are the same at every chunk boundary', async () => {
    const bytes = utf8(body);
    const places = [...bytes.keys()];
    for (const cuts of [...places.map((at) => [at, at]), places]) {
      expect(await collect(await open(format, chunked(bytes, cuts)))).toEqual(items);
    }
  });

  test('are read where a response has no body stream, as in React Native', async () => {
    const fetch = async () =>
      Object.defineProperty(new Response(body), 'body', { value: undefined });
    expect(await collect(await callWith(fetch, { responses: { 200: format } }))).toEqual(items);
  });
});

test.each([
  ['sse', sse, (data) => message(data)],
  ['jsonl', jsonl, (data) => data],
  ['json-seq', jsonSeq, (data) => data],
])('%s reads back what it sends, however it is cut', async (_name, format, toItem) => {
  const values = fc.array(fc.jsonValue({ stringUnit: 'binary', maxDepth: 2 }), { maxLength: 5 });
  const property = fc.asyncProperty(values, fc.array(fc.nat()), async (data, cuts) => {
    const echo = async (_url, { body }) => {
      const bytes = utf8(body);
      return new Response(
        chunked(
          bytes,
          cuts.map((cut) => cut % (bytes.length + 1)),
        ),
      );
    };
    const body = data.map(toItem);
    const stream = await callWith(echo, { body: format, responses: { 200: format } }, { body });
    expect(JSON.stringify(await collect(stream))).toBe(JSON.stringify(body));
  });
  await fc.assert(property, { seed: 1 });
});

function endless(text) {
  const state = { cancelled: false };
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(utf8(text)),
    cancel: () => void Object.assign(state, { cancelled: true }),
  });
  return { state, body };
}

test.each([
  [sse, 'data: 1\r\r'],
  [jsonl, '1\n'],
  [jsonSeq, '\x1e[\n1]\n'],
])(
  'an item does not wait for the next, and leaving the loop lets go (%#)',
  async (format, text) => {
    const { state, body } = endless(text);
    const { signal } = new AbortController();
    for await (const _item of await open(format, body, { signal })) break;
    expect(state.cancelled).toBe(true);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  },
);

test('close() ends a waiting loop without decoding half an item', async () => {
  const stream = await open(jsonl, endless('1\n{"half').body);
  const items = [];
  for await (const item of stream) {
    items.push(item);
    setTimeout(stream.close);
  }
  expect(items).toEqual([1]);
  await expect(collect(stream)).rejects.toThrow('only once');
});

test('a JSON body does not pass for an event stream with no events', async () => {
  const outcome = callWith(async () => Response.json({ a: 1 }), { responses: { 200: sse } });
  await expect(outcome).rejects.toMatchObject({ kind: 'decoding', text: '{"a":1}' });
});

test.each([
  ['attachment; filename=a.txt', 'a.txt'],
  ['attachment; filename="a; \\"b\\" 5%.txt"', 'a; "b" 5%.txt'],
  ["attachment; filename*=UTF-8''caf%C3%A9.txt; filename=cafe.txt", 'café.txt'],
  ["attachment; filename*=iso-8859-1'fr'caf%E9.txt", 'café.txt'],
  ['attachment; filename="caf\xc3\xa9.txt"', 'café.txt'],
  ['attachment; filename="../..\\x/a.txt"', 'a.txt'],
  ['attachment; filename=".."', undefined],
  ['inline', undefined],
])('a download with %s is named %s', async (disposition, fileName) => {
  const fetch = async () => new Response('x', { headers: { 'content-disposition': disposition } });
  const download = await callWith(fetch, { responses: { 200: binary } });
  expect(download.fileName).toBe(fileName);
  expect(await new Response(download.stream).text()).toBe('x');
});
