import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { tempFolder } from '../support/paths.js';
import { object, ok, ref, specOf } from '../support/specs.js';
import { modelOf } from './support.js';

const on = { naming: { extensions: true } };
const text = { type: 'string' };
const withGet = (marks: object, rest = {}) => ({
  paths: { '/a': { get: { operationId: 'own', tags: ['tag'], ...marks } } },
  ...rest,
});
const nameOf = ({ operations: [{ group = '', name }] }) => `${group}.${name}`;

test.each([
  [{ 'x-fern-sdk-group-name': ['a', 'b'], 'x-fern-sdk-method-name': 'get_it' }, 'a.b.getIt'],
  [{ 'x-fern-sdk-method-name': 'ping' }, '.ping'],
  [{ 'x-speakeasy-group': 'a.b' }, 'a.b.own'],
  [{ 'x-speakeasy-name-override': 'read' }, 'tag.read'],
  [{ 'x-ms-client-name': 'Read' }, 'tag.read'],
  [{ 'x-stainless-method': 'a.b.read' }, 'a.b.read'],
  [{ 'x-fern-sdk-method-name': '!?', 'x-speakeasy-group': 5 }, 'tag.own'],
])('%j names the method %s, and only with the setting', (marks, name) => {
  expect(nameOf(modelOf(withGet(marks), on))).toBe(name);
  expect(nameOf(modelOf(withGet(marks)))).toBe('tag.own');
});

test("the config's name wins, and leaves the spec's group", () => {
  const marks = { 'x-speakeasy-group': 'a', 'x-speakeasy-name-override': 'b' };
  const naming = { extensions: true, operations: { 'GET /a': 'mine' } };
  expect(nameOf(modelOf(withGet(marks), { naming }))).toBe('a.mine');
});

test('types and enum members get their names, unless one is taken', () => {
  const { types, type, codes } = modelOf(
    {
      schemas: {
        A: object(
          { inner: object({ a: text }, { 'x-stainless-naming': 'Core' }) },
          { 'x-fern-type-name': 'Apple' },
        ),
        B: { enum: ['<'], 'x-ms-client-name': 'Sign', 'x-fern-enum': { '<': { name: 'Less' } } },
        C: { enum: ['>'], 'x-speakeasy-name-override': 'Apple', 'x-speakeasy-enums': ['More'] },
        D: { enum: ['='], 'x-stainless-renameMap': { Same: '=' } },
      },
    },
    on,
  );
  expect(types.map(({ name }) => name).sort()).toEqual(['Apple', 'C', 'Core', 'D', 'Sign']);
  expect(['Sign', 'C', 'D'].map((name) => type(name).members[0].name)).toEqual([
    'Less',
    'More',
    'Same',
  ]);
  expect(codes).toEqual([]);
});

const marked = (mark: string) => ({
  schemas: {
    Hidden: object({ a: text }),
    Alone: object({ a: text }),
    Shown: object(
      { a: { ...text, [mark]: true }, b: { ...text, [mark]: true } },
      { required: ['b'] },
    ),
  },
  paths: {
    '/a': { get: { [mark]: true, ...ok(ref('Hidden')) } },
    '/b': { [mark]: true, get: {} },
    '/c': {
      get: {
        parameters: [{ name: 'debug', in: 'query', schema: text, [mark]: true }],
        ...ok(ref('Shown')),
      },
    },
  },
});

test.each(['x-internal', 'x-fern-ignore', 'x-speakeasy-ignore', 'x-stainless-skip'])(
  '%s drops an operation with its own types, and what is optional',
  (mark) => {
    const { operations, types, type } = modelOf(marked(mark), on);
    expect(operations).toMatchObject([{ path: '/c', parameters: [] }]);
    expect(types.map(({ name }) => name)).toEqual(['Alone', 'Shown']);
    expect(type('Shown').properties.map(({ name }) => name)).toEqual(['b']);
  },
);

test('edition 2 says how many it dropped, and edition 1 drops none', async () => {
  const cwd = tempFolder({ 'openapi.json': JSON.stringify(specOf(marked('x-internal'))) });
  const { stdout } = await sdkpress(cwd, ['generate', 'openapi.json', '-o', 'a', '--edition', '2']);
  expect(stdout).toContain('left out 2 operations with an ignore mark');
  const { targets } = await generate({ cwd, input: 'openapi.json', output: 'b' });
  expect(targets[0].ignored).toBeUndefined();
});

const list = {
  parameters: ['at', 'leaf'].map((name) => ({ name, in: 'query', schema: { type: 'integer' } })),
  ...ok(
    object({ rows: { type: 'array', items: text }, onward: text, leaves: { type: 'integer' } }),
  ),
};
const byOffset = { offset: '$request.at', step: '$request.leaf', results: '$response.rows' };

test.each([
  [{ 'x-fern-pagination': byOffset }, { style: 'offset', parameter: { name: 'at' } }],
  [{ 'x-fern-pagination': true }, { style: 'offset', parameter: { name: 'at' } }],
  [{ 'x-fern-pagination': { offset: '$request.leaf' } }, { style: 'page' }],
  [
    {
      'x-speakeasy-pagination': {
        type: 'offsetLimit',
        inputs: [{ name: 'leaf', type: 'page' }],
        outputs: { numPages: '$.leaves' },
      },
    },
    { style: 'page', totalPages: ['leaves'] },
  ],
  [
    { 'x-speakeasy-pagination': { type: 'url', outputs: { nextUrl: "$['onward']" } } },
    { style: 'nextUrl', next: ['onward'] },
  ],
  [
    { 'x-ms-pageable': { itemName: 'rows', nextLinkName: 'onward' } },
    { style: 'nextUrl', next: ['onward'] },
  ],
])('%j gives pages', (marks, pagination) => {
  const { operations, codes } = modelOf(
    withGet({ ...list, ...marks }, { 'x-fern-pagination': byOffset }),
    on,
  );
  expect(operations[0].pagination).toMatchObject({ items: ['rows'], ...pagination });
  expect(codes).toEqual([]);
});

test.each([
  [true, 'jsonl'],
  [{ format: 'sse' }, 'sse'],
])('x-fern-streaming: %j makes a stream of the reply', (mark, format) => {
  const { operations } = modelOf(
    withGet({ ...ok(object({ a: text })), 'x-fern-streaming': mark }),
    on,
  );
  expect(operations[0].stream).toMatchObject({
    sibling: false,
    content: { format, type: { kind: 'ref' } },
  });
});
