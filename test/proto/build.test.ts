import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { buf, descriptors, operationsIn, protoErrors } from '../support/proto.js';
import { rawOperations } from '../support/raw-operations.js';
import { lacksRealSpecs, oas32Specs, realSpec, realSpecNames } from '../support/real-specs.js';
import { hardCaseSpecs, json, object, ok, ref, specOf } from '../support/specs.js';

/** Generates each spec as its own package of one module, so that one run of buf checks them all. */
async function together(specs, options = {}) {
  const folder = tempFolder();
  for (const [at, { input }] of specs.entries()) {
    const output = join(folder, `part${at}`);
    await generate({
      input,
      output,
      pack: 'proto',
      options: { namespace: `api${at}.v1`, ...options },
    });
  }
  const modules = specs.map((_, at) => ({ path: `part${at}` }));
  const config = { version: 'v2', modules, lint: { use: ['MINIMAL'] } };
  return writeFiles(folder, { 'buf.yaml': JSON.stringify(config) });
}

const small = [...hardCaseSpecs, { input: join(root, 'test/wire/openapi.yaml') }];

test.each([
  {},
  { layout: 'bundled', goPackage: 'example.com/api', javaPackage: 'com.example' },
  { client: false },
])('the hard cases build with %j, pass the lint and need no formatting', async (options) => {
  const folder = await together(small, options);
  expect(await protoErrors(folder)).toBe('');
  expect((await buf(folder, ['lint'])).all).toBe('');
  expect((await buf(folder, ['format', '--diff'])).all).toBe('');
});

describe.skipIf(lacksRealSpecs())('real specs', () => {
  test.each(realSpecNames)('%s builds, with a method for every operation', async (name) => {
    const input = await realSpec(name);
    expect(await operationsIn(await together([{ input }]))).toBe(rawOperations(input).length);
  });

  test('the OpenAPI 3.2 documents build', async () => {
    expect(await protoErrors(await together(oas32Specs))).toBe('');
  });
});

describe('types', () => {
  const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
  const list = (items) => ({ type: 'array', items });

  async function compiled(parts, options = {}) {
    const output = tempFolder();
    const { diagnostics } = await generate({
      input: specOf(parts),
      output,
      pack: 'proto',
      options,
    });
    const files = await descriptors(output);
    const message = (name) =>
      files.flatMap((file) => file.messageType ?? []).find((own) => own.name === name);
    const sketch = (name) =>
      message(name).field.map(
        ({ name: field, label, type, typeName, proto3Optional, oneofIndex }) => {
          const mark = proto3Optional
            ? 'optional'
            : oneofIndex === undefined
              ? label === 'LABEL_REPEATED' && 'repeated'
              : 'oneof';
          return [mark, typeName?.replace('.test.v1.', '') ?? type.slice(5).toLowerCase(), field]
            .filter(Boolean)
            .join(' ');
        },
      );
    return { files, message, sketch, diagnostics };
  }

  test('each kind of schema has its counterpart', async () => {
    const Box = object({
      'id!': { ...integer, format: 'int32' },
      note: string,
      seen: { ...string, format: 'date-time' },
      free: {},
      bag: { type: 'object' },
      grid: list(list({ type: 'number' })),
      tags: { additionalProperties: list(string) },
      mood: { enum: ['unspecified', 'calm'] },
      either: { oneOf: [string, list(ref('Box')), ref('TagsEntry')] },
      entry: ref('TagsEntry'),
    });
    const { sketch, files, diagnostics } = await compiled({
      schemas: { Box, TagsEntry: object({ a: string }) },
    });
    expect(sketch('Box')).toEqual([
      'int32 id',
      'optional string note',
      '.google.protobuf.Timestamp seen',
      '.google.protobuf.Value free',
      '.google.protobuf.Struct bag',
      'repeated DoubleList grid',
      'repeated Box.TagsEntry tags',
      'optional BoxMood mood',
      'BoxEither either',
      'TagsEntry entry',
    ]);
    expect(sketch('BoxEither')).toEqual([
      'oneof string string_value',
      'oneof BoxList box_list',
      'oneof TagsEntry tags_entry',
    ]);
    expect(files[0].enumType[0].value.map(({ name }) => name)).toEqual([
      'BOX_MOOD_UNSPECIFIED',
      'BOX_MOOD_UNSPECIFIED_2',
      'BOX_MOOD_CALM',
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('every wire name is kept as the JSON name', async () => {
    const names = ['a_b', 'aB', 'AB', '+1', '-1', '名前', 'x"y\\z\n', 'message', '__proto__'];
    const { message } = await compiled({
      schemas: { Box: object(Object.fromEntries(names.map((name) => [name, string]))) },
    });
    expect(message('Box').field.map(({ jsonName }) => jsonName)).toEqual(names);
  });

  test.each([
    [{ type: ['string', 'null'] }, 'null from absent'],
    [list({ type: ['string', 'null'] }), 'cannot hold null'],
    [{ prefixItems: [string, integer] }, 'no tuples'],
    [object({ a: string }, { additionalProperties: integer }), 'additional_properties'],
  ])('%j gives a warning with its place', async (it, text) => {
    const { diagnostics } = await compiled({ schemas: { Box: object({ it }) } });
    const pointer = '#/components/schemas/Box/properties/it';
    expect(diagnostics).toMatchObject([
      { code: 'proto-widened', pointer, message: expect.stringContaining(text) },
    ]);
  });

  test('a stream is a streaming method, and a method may share a name with its message', async () => {
    const content = { ...json(ref('Chat')).content, 'text/event-stream': { schema: ref('Chat') } };
    const paths = {
      '/a': {
        post: { operationId: 'chat', responses: { 200: { content } } },
        get: { operationId: 'all', ...ok(list(string)) },
      },
    };
    const { files, sketch } = await compiled({ schemas: { Chat: object({ a: string }) }, paths });
    const { method } = files.flatMap((file) => file.service ?? [])[0];
    expect(method.map((own) => [own.name, own.outputType, own.serverStreaming ?? false])).toEqual([
      ['All', '.test.v1.AllResponse', false],
      ['Chat', '.test.v1.Chat', false],
      ['ChatStream', '.test.v1.Chat', true],
    ]);
    expect(sketch('AllResponse')).toEqual(['repeated string items']);
  });

  test('typeMappings uses existing messages', async () => {
    const typeMappings = {
      formats: {
        duration: { type: 'google.protobuf.Duration', from: 'google/protobuf/duration.proto' },
      },
      schemas: {
        Mask: { type: 'google.protobuf.FieldMask', from: 'google/protobuf/field_mask.proto' },
      },
    };
    const schemas = {
      Box: object({ wait: { ...string, format: 'duration' }, mask: ref('Mask') }),
      Mask: object({ a: string }),
    };
    const { sketch, message } = await compiled({ schemas }, { typeMappings });
    expect([sketch('Box'), message('Mask')]).toEqual([
      ['.google.protobuf.Duration wait', '.google.protobuf.FieldMask mask'],
      undefined,
    ]);
  });
});
