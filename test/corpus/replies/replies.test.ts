import { expect, test } from 'vitest';
import { ref, specOf } from '../../support/specs.js';
import { replyExamples, SKIPPED } from './examples.js';
import { causeOf } from './report.js';

const json = (content: object) => ({ content: { 'application/json': content } });

test('the examples are those of JSON successes, and a shared schema gives its own once', () => {
  const schemas = { Pet: { example: { id: 3 }, 'x-oaiMeta': { example: '{"id": 4}' } } };
  const examples = { near: { $ref: '#/x-example' }, far: { externalValue: 'pet.json' } };
  const get = {
    responses: {
      200: json({ schema: ref('Pet'), examples }),
      202: { content: { 'text/csv': { example: 'id' } } },
      404: json({ example: { error: 'gone' } }),
    },
  };
  const put = { responses: { '2XX': json({ schema: ref('Pet'), example: null }) } };
  const spec = specOf({ schemas, paths: { '/pets/{id}': { get, put } } });
  expect(replyExamples({ ...spec, 'x-example': { value: { id: 1 } } })).toMatchObject([
    { pointer: '#/paths/~1pets~1{id}/get', name: 'near', status: 200, body: '{"id":1}' },
    { name: 'far', skipped: SKIPPED.external },
    { body: '{"id":3}' },
    { body: '{"id": 4}' },
    { operation: 'PUT /pets/{id}', status: 200, mediaType: 'application/json', body: 'null' },
  ]);
});

test.each([
  ['{"a": [1,], "b": ",}",}', { status: 201, body: '{"a": [1], "b": ",}"}' }],
  ['{"a": [1, ...]}', { skipped: SKIPPED.brokenJson }],
  ['data: {"a": 1}', { skipped: SKIPPED.notJson }],
  ['{"a": 1}\n{"a": 2}', { skipped: SKIPPED.notJson }],
])('x-oaiMeta gives %j as %j', (response, want) => {
  const post = { responses: { 201: json({}) }, 'x-oaiMeta': { examples: [{ response }, {}] } };
  expect(replyExamples({ paths: { '/a': { post } } })).toMatchObject([want]);
});

test('JSON for an operation that has no JSON reply is listed, but not counted', () => {
  const get = { responses: { 200: {} }, 'x-oaiMeta': { examples: { response: '{}' } } };
  expect(replyExamples({ paths: { '/a': { get } } })).toMatchObject([
    { skipped: SKIPPED.noJsonReply },
  ]);
});

test('one kind of error has one cause in every language', () => {
  const kinds = [
    [
      'id: Input should be a valid integer',
      'at /id: a string does not fit int64',
      'the field "id" is a string, not a 64-bit integer',
      'At id: Expected an integer.',
    ],
    [
      'at: Input should be a valid datetime or date',
      'at /at: the text is not a date or a time',
      'the field "at" is a string, not a valid date-time',
      'At at: Expected a time.',
    ],
    ['"id" is null. To accept such replies, generate the SDK with `responses: lenient`'],
    ['"a" is nested 600 deep', '"b" is nested 700 deep'],
  ].map((problems) => [...new Set(problems.map(causeOf))]);
  expect(kinds.map((causes) => causes.length)).toEqual([1, 1, 1, 1]);
  expect(new Set(kinds.flat()).size).toBe(4);
});
