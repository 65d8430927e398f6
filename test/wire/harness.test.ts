import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { perform } from '../../src/wire/perform.js';
import { expandCase, loadTable, specPath, type WrittenCase } from '../../src/wire/table.js';
import { hardCases } from '../support/paths.js';

type Act = (base: string) => Promise<unknown>;

/** Runs one case with a hand-made driver, and gives the harness's complaint, if any. */
async function judge(written: WrittenCase, act: Act, outcome: object | string = {}) {
  const fields = typeof outcome === 'string' ? outcome : JSON.stringify(outcome).slice(1, -1);
  const check = await perform([expandCase('x', { call: { op: 'x' }, ...written })], {
    async run({ cases }) {
      await act(cases[0]?.client.baseUrl ?? '');
      return `{"case":"x","call":0${fields && `,${fields}`}}\n`;
    },
  });
  try {
    check('x');
    return 'passed';
  } catch (error) {
    return `failed: ${error}`;
  }
}

const get =
  (target: string, headers = {}): Act =>
  (base) =>
    fetch(base + target, { headers });
const post =
  (body: BodyInit, type?: string): Act =>
  (base) =>
    fetch(base, { method: 'POST', body, headers: type ? { 'Content-Type': type } : {} });
const inTurn =
  (...acts: Act[]): Act =>
  async (base) => {
    for (const act of acts) await act(base);
  };
function upload(name: string, filename: string | undefined, type: string, byte: number) {
  const form = new FormData();
  form.append('z', 'é');
  form.append(name, new Blob([new Uint8Array([byte])], { type }), filename);
  return post(form);
}

const request = 'POST /api';
const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];

const requests: [string, WrittenCase['wire'], right: Act[], wrong: Act[]][] = [
  [
    'query',
    'GET /api/?a=1&a=x%20y&b=,',
    [get('/?b=,&a=1&a=x%20y')],
    [
      get('/?a=x%20y&a=1&b=,'),
      get('/?a=1&a=x+y&b=,'),
      get('/?a=1&a=x%20y&b=%2C'),
      get('?a=1&a=x%20y&b=,'),
    ],
  ],
  [
    'count and order',
    ['GET /api/a', 'GET /api/b'],
    [inTurn(get('/a'), get('/b'))],
    [get('/a'), inTurn(get('/b'), get('/a')), inTurn(get('/a'), get('/b'), get('/b'))],
  ],
  ['origin', 'GET $other/api/a', [], [get('/a')]],
  [
    'headers',
    { request: 'GET /api', headers: { cookie: 'a=1; b=2' } },
    [get('', { Cookie: 'b=2; a=1', 'User-Agent': 'any' })],
    [
      get(''),
      get('', { Cookie: 'a=1&b=2' }),
      get('', { Cookie: 'a=1; b=2', Authorization: 'x' }),
      get('', { Cookie: 'a=1; b=2', 'X-Key': 'x' }),
    ],
  ],
  ['accept', { request: 'GET /api', accept: 'a/b' }, [get('', { Accept: 'a/b, c/d' })], [get('')]],
  [
    'no body',
    request,
    [(base) => fetch(base, { method: 'POST' })],
    [post('{}'), post('', JSON_TYPE), get('')],
  ],
  [
    'JSON',
    { request, json: { a: null, b: { $int: '9007199254740993' } } },
    [post('{ "b": 9007199254740993, "a": null }', `${JSON_TYPE}; charset=UTF-8`)],
    [
      post('{"a":null,"b":9007199254740992}', JSON_TYPE),
      post('{"a":null,"b":"9007199254740993"}', JSON_TYPE),
      post('{"b":9007199254740993}', JSON_TYPE),
      post('{"a":null,"b":9007199254740993}'),
      post('{', JSON_TYPE),
    ],
  ],
  [
    'times',
    { request, json: '2031-05-06T07:08:10Z' },
    [post('"2031-05-06T07:08:10.000+00:00"', JSON_TYPE)],
    [post('"2031-05-06T07:08:10.010Z"', JSON_TYPE), post('"2031-05-06T07:08:10"', JSON_TYPE)],
  ],
  [
    'form',
    { request, form: 'a=x%20y&b=%2B' },
    [post('b=%2B&a=x+y', FORM)],
    [post('a=x+y&b=+', FORM)],
  ],
  [
    'multipart',
    {
      request,
      parts: [
        { name: 'f', filename: 'a"b', type: 'a/b', bytes: 'ff' },
        { name: 'z', text: 'é' },
      ],
    },
    [upload('f', 'a"b', 'a/b', 255)],
    [
      upload('g', 'a"b', 'a/b', 255),
      upload('f', undefined, 'a/b', 255),
      upload('f', 'a"b', '', 255),
      upload('f', 'a"b', 'a/b', 254),
      post('x', 'multipart/form-data; boundary=b'),
    ],
  ],
  [
    'wait',
    [{ request: 'GET /api' }, { request: 'GET /api', after: 60_000 }],
    [],
    [inTurn(get(''), get(''))],
  ],
  [
    'a stream that hangs',
    { request: 'GET /api', reply: { text: 'a', end: 'hang' } },
    [async (base) => (await fetch(base)).body?.cancel()],
    [inTurn()],
  ],
];

describe('the harness compares requests', () => {
  it.each(requests)('%s', async (_, wire, right, wrong) => {
    for (const act of right) expect(await judge({ wire }, act)).toBe('passed');
    for (const act of wrong) expect(await judge({ wire }, act)).toMatch(/^failed: AssertionError/);
  });

  it('and notices a connection that is left open', async () => {
    const wire = { request: 'GET /api', reply: 'hang' as const };
    expect(await judge({ wire }, (base) => fetch(base).catch(() => {}))).toContain('left open');
  });
});

const http = { kind: 'http', status: 404, side: 'client', message: 'm' };
const outcomes: [string, object, right: object | string, wrong: (object | string)[]][] = [
  ['no value', {}, {}, [{ value: null }, { error: http }, { items: [1] }, { call: 1 }]],
  [
    'value',
    { value: { a: null } },
    { value: { a: null } },
    [{}, { value: {} }, { value: { a: null, b: 1 } }],
  ],
  [
    'large integer',
    { value: { $int: '9007199254740993' } },
    '"value":9007199254740993',
    ['"value":9007199254740992'],
  ],
  ['includes', { includes: { a: 1 } }, { value: { a: 1, b: 2 } }, [{ value: { b: 2 } }]],
  ['variant', { variant: 'Cat' }, { variant: 'Cat' }, [{}, { variant: 'Dog' }]],
  [
    'response',
    { status: 200, headers: { a: '1' } },
    { status: 200, headers: { A: '1', b: '2' } },
    [{ status: 201, headers: { a: '1' } }, { status: 200 }],
  ],
  [
    'items',
    { items: [1, 2] },
    { items: [1, 2] },
    [{ items: [2, 1] }, { items: [1, 2], error: http }],
  ],
  [
    'download',
    { download: { bytes: '00' } },
    { download: { bytes: '00' } },
    [{ download: { bytes: '00', fileName: 'a' } }],
  ],
  [
    'error',
    { error: { kind: 'http', status: 404, body: 'b' } },
    { error: { ...http, body: 'b' } },
    [
      {},
      { error: http },
      ...[
        { kind: 'decoding' },
        { side: 'server' },
        { data: 'b' },
        { message: '' },
        { message: 'a s3cret' },
      ].map((change) => ({ error: { ...http, body: 'b', ...change } })),
    ],
  ],
  ['log', { log: ['GET'] }, { log: ['a GET b'] }, [{}, { log: ['GET', '?key=s3cret'] }]],
];

describe('the harness compares outcomes', () => {
  it.each(outcomes)('%s', async (_, expected, right, wrong) => {
    const written = { call: { op: 'x', expect: expected } };
    expect(await judge(written, inTurn(), right)).toBe('passed');
    for (const one of wrong)
      expect(await judge(written, inTurn(), one)).toMatch(/^failed: AssertionError/);
  });
});

describe('the table', () => {
  const table = loadTable();

  it('has a case for every hard case', () => {
    const names = readdirSync(hardCases).map((name) => `hard-cases/${name.replace('.yaml', '')}`);
    expect(table.map(({ id }) => id)).toEqual(expect.arrayContaining(names));
  });

  it.each(['wire', 'field', 'bare', 'lenient'])(
    'calls every operation of %s, and no other',
    (name) => {
      const spec = JSON.stringify(load(readFileSync(specPath(name), 'utf8')));
      const declared = [...spec.matchAll(/"operationId":"(\w+)"/g)].map((match) => match[1]);
      const called = table.flatMap((one) => (one.spec === name ? one.calls : []));
      expect(new Set(called.flatMap((call) => call.op ?? []))).toEqual(new Set(declared));
    },
  );

  it('refuses a misspelt key', () => {
    const written = JSON.parse('{"call":{"op":"x","expect":{"valeu":1}}}');
    expect(() => expandCase('x', written)).toThrow('"valeu" is not a key');
  });
});
