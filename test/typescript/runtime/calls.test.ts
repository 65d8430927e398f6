import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  ApiGroup,
  byCursor,
  createCore,
  isApiError,
  json,
  jsonl,
  queryKey,
  shapeCodec,
} from '../../../template-packs/typescript/runtime/index.js';
import { baseUrl, callWith, collect } from './support.js';

const get = {
  name: 'get',
  method: 'GET',
  path: '/a',
  responses: { 200: json, 404: json, 409: { format: json, required: ['why'] }, 410: null },
};

class Things extends ApiGroup {
  get() {
    return this._call(get, undefined);
  }
  getStream() {
    return this._stream(get, jsonl, undefined);
  }
  getPaginated() {
    return this._paginate(get, { style: byCursor, parameter: 'after' }, undefined);
  }
}

const answering = (status, body, headers?) => async () => new Response(body, { status, headers });
const coreOf = (fetch, options?) => createCore({}, { baseUrl, fetch, retries: 0, ...options });
const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);

test('a response interceptor that throws closes the response', async () => {
  let signal: AbortSignal;
  const fetch = async (_url, init) => {
    signal = init.signal;
    return new Response('1');
  };
  const interceptors = [{ response: () => Promise.reject(new Error('No.')) }];
  await expect(new Things(coreOf(fetch, { interceptors })).getStream()).rejects.toThrow('No.');
  expect(signal.aborted).toBe(true);
});

describe('isApiError with a method', () => {
  test.each([
    ['a documented body', answering(404, '{}'), true],
    ['a status documented with no body', answering(410, 'gone'), true],
    ["a proxy's page", answering(404, '<p>', { 'content-type': 'text/html' }), false],
    ['a body with its required keys', answering(409, '{"why":null}'), true],
    ['JSON of another shape', answering(409, '{"other":1}'), false],
    ['an undocumented status', answering(400, '{}'), false],
    ['a success that does not decode', answering(200, ''), false],
  ])('for %s', async (_name, fetch, expected) => {
    const things = new Things(coreOf(fetch));
    const error = await failureOf(things.get());
    expect([error, new Error()].filter(isApiError)).toEqual([error]);
    expect(isApiError(error, things.get)).toBe(expected);
  });

  test('knows siblings and overrides, but not a namesake in another group', async () => {
    class Others extends Things {
      get() {
        return super.get();
      }
    }
    const core = coreOf(answering(404, '{}'));
    const [things, others] = [new Things(core), new Others(core)];
    for (const call of [others.get(), others.getStream(), collect(others.getPaginated())].map(
      failureOf,
    )) {
      expect(isApiError(await call, others.get)).toBe(true);
      expect(isApiError(await call, things.get)).toBe(false);
    }
    expect(isApiError(await failureOf(things.getStream()), things.getStream)).toBe(true);
  });

  test('is false for a body that the validator refuses', async () => {
    const validateResponse = () => Promise.reject(new Error('no'));
    const things = new Things(coreOf(answering(404, '{}'), { validateResponse }));
    const error = await failureOf(things.get());
    expect(error).toMatchObject({ kind: 'http', data: undefined, text: '{}' });
    expect(isApiError(error, things.get)).toBe(false);
  });
});

test('result() and withResponse() leave no rejection unhandled', async () => {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  onTestFinished(() => void process.off('unhandledRejection', unhandled));

  const things = new Things(coreOf(answering(404, '{"a":1}')));
  expect(things.get().result().constructor).toBe(Promise);
  expect(await things.get().result()).toMatchObject({ ok: false, status: 404, data: { a: 1 } });
  await expect(things.get().withResponse()).rejects.toMatchObject({ kind: 'http' });
  const offline = new Things(coreOf(() => Promise.reject(new TypeError('offline'))));
  await expect(offline.get().result()).rejects.toMatchObject({ kind: 'connection' });
  await setImmediate();
  expect(unhandled).not.toHaveBeenCalled();
});

test.each([
  ['a missing path value', { path: '/{id}' }, {}],
  ['a lone surrogate', {}, { query: { a: '\ud800' } }],
  ['an invalid Date', {}, { query: { a: new Date(Number.NaN) } }],
  ['a bad header name', {}, { headers: { 'a b': 'c' } }],
  ['a value that JSON lacks', { body: json }, { body: 1n }],
])('%s rejects, and nothing is sent', async (_name, operation, args) => {
  const fetch = vi.fn();
  await expect(callWith(fetch, operation, args)).rejects.toMatchObject({ kind: 'invalidRequest' });
  expect(fetch).not.toHaveBeenCalled();
});

test('a relative base URL needs a page to resolve against', async () => {
  const fetch = vi.fn(answering(204, null));
  await expect(callWith(fetch, {}, {}, { baseUrl: '/v1' })).rejects.toThrow('`baseUrl`');
  vi.stubGlobal('location', { href: `${baseUrl}/app/page?x=1` });
  onTestFinished(() => void vi.unstubAllGlobals());
  await callWith(fetch, {}, {}, { baseUrl: '/v1' });
  expect(fetch.mock.calls[0][0]).toBe(`${baseUrl}/v1/probe`);
});

test('cancellation and timeouts work with a fetch that ignores its signal', async () => {
  const hang = () => new Promise(() => {});
  await expect(callWith(hang, {}, {}, { timeout: 1 })).rejects.toMatchObject({ kind: 'timeout' });
  const controller = new AbortController();
  const outcome = callWith(hang, {}, {}, { signal: controller.signal });
  controller.abort('enough');
  await expect(outcome).rejects.toBe('enough');
});

test.each([200, 404, 500])('a call that ends in %i lets go of its signal', async (status) => {
  const { signal } = new AbortController();
  await callWith(answering(status, '{}'), get, {}, { signal }).result();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('printing a client, an error or the log shows no credential', async () => {
  const log = [];
  const core = createCore(
    { schemes: { key: { type: queryKey, name: 'key' } }, security: [['key']] },
    {
      baseUrl,
      auth: { key: 'hunter2' },
      logger: { debug: (line) => log.push(line) },
      fetch: async (url) => new Response(null, { status: url.includes('hunter2') ? 404 : 200 }),
    },
  );
  const things = new Things(core);
  const error = await failureOf(things.get());
  expect(error.status).toBe(404);
  expect(log).toHaveLength(2);
  expect(inspect([things, error, log], { depth: null })).not.toContain('hunter2');
});

test('an int64 cursor goes back digit for digit', async () => {
  const replies = ['{"data":[1],"next":9007199254740993}', '{"data":[2]}'];
  const fetch = vi.fn(async () => new Response(replies.shift()));
  const responses = { 200: { format: json, shape: { fields: { next: 'int64' } } } };
  const paging = { style: byCursor, parameter: 'after', items: ['data'], next: ['next'] };
  const items = new Things(coreOf(fetch))._paginate(
    { ...get, responses, codec: shapeCodec },
    paging,
  );
  expect(await collect(items)).toEqual([1, 2]);
  expect(fetch.mock.calls[1][0]).toBe(`${baseUrl}/a?after=9007199254740993`);
});
