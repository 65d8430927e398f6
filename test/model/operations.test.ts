import { describe, expect, test } from 'vitest';
import { json, object, ok, ref } from '../support/specs.js';
import { boolean, integer, list, modelOf, string } from './support.js';

function operationOf(operation, { path = '/a', method = 'get', ...rest } = {}, shaping = {}) {
  const model = modelOf({ paths: { [path]: { [method]: operation } }, ...rest }, shaping);
  return {
    ...model.operations[0],
    codes: model.codes,
    show: model.show,
    diagnostics: model.diagnostics,
  };
}

describe('requests', () => {
  test('path parameters are made to agree with the path', () => {
    const parameters = ['user_id', 'unused', 'term'].map((name) => ({
      name,
      in: 'path',
      schema: integer,
    }));
    const operation = operationOf(
      { parameters },
      { path: '/{org}/{userId}?mode=all&q={term}#top' },
    );
    expect(operation).toMatchObject({ path: '/{org}/{userId}', fixedQuery: 'mode=all' });
    expect(operation.parameters.map((own) => `${own.in} ${own.name} ${own.type.kind}`)).toEqual([
      'path org string',
      'path userId integer',
      'query q integer',
    ]);
    expect(operation.codes).toEqual([
      'warning undeclared-path-parameter',
      'warning unused-path-parameter',
    ]);
  });

  test('a GET drops its body, with a warning unless it is empty', () => {
    expect(operationOf({ requestBody: json(object({})) })).toMatchObject({
      body: undefined,
      codes: [],
    });
    expect(operationOf({ requestBody: json(object({ a: string })) }).codes).toEqual([
      'warning body-not-sent',
    ]);
  });

  test.each([
    [
      { 'application/xml': {}, 'application/vnd.a+json': {}, 'application/json': {} },
      'application/json json',
    ],
    [{ '*/*': { schema: object({ a: string }) } }, 'application/json json'],
    [{ '*/*': {} }, '*/* binary'],
    [
      { 'application/json': { schema: { ...string, format: 'binary' } } },
      'application/json binary',
    ],
    [{ 'multipart/mixed': { schema: list(string) } }, 'multipart/mixed binary'],
    [{ 'text/csv': { schema: string } }, 'text/csv text'],
  ])('the default of %j is %s', (content, expected) => {
    const [first] = operationOf({ requestBody: { content } }, { method: 'post' }).body.contents;
    expect(`${first.mediaType} ${first.format}`).toBe(expected);
  });
});

describe('responses', () => {
  test.each([
    [{ default: json(string), 404: {} }, '404 2XX:json'],
    [{ default: json(string), '2xx': {}, 201: json(string) }, '201:json 2XX default:json'],
    [{ 302: {} }, '302 2XX:binary'],
    [{ 204: json(string) }, '204'],
    [undefined, '2XX'],
  ])('%j are %s', (responses, expected) => {
    const shown = operationOf({ responses }).responses.map(
      (own) => own.status + (own.content ? `:${own.content.format}` : ''),
    );
    expect(shown.join(' ')).toBe(expected);
  });

  const data = { ...string, contentMediaType: 'application/json', contentSchema: ref('Chunk') };
  const event = (name, payload) => object({ event: { const: name }, data: payload });
  test.each([
    ['text/event-stream', { schema: ref('Chunk') }, 'Chunk json'],
    ['text/event-stream', { itemSchema: object({ data }) }, 'Chunk json'],
    [
      'text/event-stream',
      { schema: { oneOf: [event('a', ref('Chunk')), event('done', { const: '[DONE]' })] } },
      'Chunk json',
    ],
    ['text/event-stream', { itemSchema: object({ data: string }) }, 'string text'],
    ['text/event-stream', {}, 'string text'],
    ['application/x-ndjson', { schema: list(ref('Chunk')) }, 'Chunk undefined'],
    ['application/jsonl', { schema: string }, 'any undefined'],
  ])('an item of %s with %j is %s', (mediaType, media, expected) => {
    const responses = { 200: { content: { [mediaType]: media } } };
    const { stream, show } = operationOf(
      { responses },
      { schemas: { Chunk: object({ text: string }) } },
    );
    expect(`${show(stream.content.type)} ${stream.content.eventData}`).toBe(expected);
  });
});

describe('security', () => {
  const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'K' } };
  const names = ({ security }) => security.map((together) => together.map(({ scheme }) => scheme));

  test('a spec with no scheme offers a bearer token', () => {
    expect(names(operationOf({}))).toEqual([['bearerAuth'], []]);
  });

  test('a spec that never says what it needs takes any of its schemes', () => {
    expect(names(operationOf({}, { components: { securitySchemes } }))).toEqual([['key'], []]);
  });

  test('an operation can opt out', () => {
    expect(
      names(
        operationOf({ security: [] }, { components: { securitySchemes }, security: [{ key: [] }] }),
      ),
    ).toEqual([]);
  });
});

describe('pagination', () => {
  const items = list(object({ id: string }));
  const paged = (inputs, body, more = {}, shaping = {}) => {
    const parameters = Object.entries(inputs).map(([name, schema]) => ({
      name,
      in: 'query',
      schema,
    }));
    return operationOf({ operationId: 'list', parameters, ...ok(body), ...more }, {}, shaping);
  };

  test.each([
    [
      { pageToken: string },
      object({ books: items, nextPageToken: string }),
      { style: 'cursor', items: ['books'] },
    ],
    [
      { cursor: string },
      object({ items, meta: object({ next_cursor: string }) }),
      { next: ['meta', 'next_cursor'] },
    ],
    [
      { page: string },
      object({ data: items, next_page: string }),
      { style: 'cursor', parameter: { name: 'page' } },
    ],
    [
      { starting_after: string },
      object({ data: items, has_more: boolean }),
      { style: 'lastId', hasMore: ['has_more'] },
    ],
    [
      { cursor: string },
      object({ results: items, next: { ...string, format: 'uri' } }),
      { style: 'nextUrl' },
    ],
    [
      {},
      object({ value: items, '@odata.nextLink': string }),
      { style: 'nextUrl', next: ['@odata.nextLink'] },
    ],
    [{ page: { ...integer, default: 0 } }, items, { style: 'page', items: [], start: 0 }],
    [
      { offset: integer, limit: integer },
      object({ dags: items, total_entries: integer }),
      { total: ['total_entries'] },
    ],
  ])('%j with %j is detected', (inputs, body, expected) => {
    expect(paged(inputs, body).pagination).toMatchObject(expected);
  });

  test.each([
    [{ page: integer }, object({ cats: items, dogs: items })],
    [{ offset: integer }, items],
    [{ after: string }, object({ data: items })],
    [
      { page: integer },
      object({ id: string, title: string, author: string, created: string, tags: list(string) }),
    ],
  ])('%j with %j is left alone', (inputs, body) => {
    expect(paged(inputs, body).pagination).toBeUndefined();
  });

  test('the config outranks x-pagination, and its mistakes are errors', () => {
    const body = object({ cats: items, dogs: items });
    const extension = { 'x-pagination': { style: 'page', parameter: 'p', items: 'cats' } };
    const configured = (list) => paged({ p: integer }, body, extension, { pagination: { list } });
    expect(paged({ p: integer }, body, extension).pagination.items).toEqual(['cats']);
    expect(configured({ style: 'offset', parameter: 'p', items: 'dogs' }).pagination.style).toBe(
      'offset',
    );
    expect(configured(false).pagination).toBeUndefined();
    expect(configured({ style: 'page', parameter: 'q', items: 'dogs' }).diagnostics).toMatchObject([
      { severity: 'error', fix: 'Did you mean "p"?' },
    ]);
  });
});
