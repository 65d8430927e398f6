import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/paths.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';

export const HOSTILE = `a"b\\c\nd */ /* e /*/ $x \${y} {{z}} ../ \u202e\0 </x> & \`q\` """`;

const text = { type: 'string' };
const integer = { type: 'integer' };
const list = (items) => ({ type: 'array', items });
const range = (count: number) => [...Array(count).keys()];
const table = (keys: string[], value) => Object.fromEntries(keys.map((key) => [key, value]));
const query = (name: string, schema = text as object, rest = {}) => ({
  name,
  in: 'query',
  schema,
  ...rest,
});
const post = (operationId: string, schema, rest = {}) => ({
  post: {
    operationId,
    tags: ['things'],
    requestBody: { required: true, ...json(schema) },
    ...ok(schema),
    ...rest,
  },
});

/** Every name that the runtime's code and the templates spell with a capital. A spec may have any of them. */
function capitalisedNames() {
  const pack = join(root, 'template-packs/kotlin');
  const code = readdirSync(pack, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.kt$|(\.kt|partials.*)\.hbs$/.test(path) && !path.includes('readme'))
    .map((path) => readFileSync(join(pack, path), 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ''));
  return [...new Set(code.join('\n').match(/(?<![.\w])[A-Z][a-z]\w*/g))];
}

const LONG_NAME = 'VeryLong'.repeat(40);

/** What Kotlin, the JVM and kotlinx.serialization each find hard. */
export const edgeSpec = specOf({
  info: { title: HOSTILE, version: HOSTILE, summary: HOSTILE },
  servers: [{ url: 'http://127.0.0.1:0/{v}/$x', variables: { v: { default: HOSTILE } } }],
  components: { securitySchemes: { [HOSTILE]: { type: 'apiKey', in: 'query', name: HOSTILE } } },
  security: [{ [HOSTILE]: [] }],
  paths: {
    '/hostile/$x"\\y': post('hostile', ref('Hostile'), {
      summary: HOSTILE,
      parameters: [query(HOSTILE, text, { description: HOSTILE })],
    }),
    '/many': {
      get: {
        operationId: 'many',
        parameters: range(400).map((at) => query(`p${at}`, integer, { required: at < 2 })),
        ...ok(text),
      },
    },
    '/names': post('listOf', ref('Names'), {
      deprecated: true,
      security: [],
      parameters: ['options', 'body', 'http', 'it', 'query', 'a_b', 'aB', 'object'].map((name) =>
        query(name),
      ),
    }),
    '/notes': post('note', ref('Note')),
    '/wide': post('wide', object({ 'wide!': ref('Wide'), 'tree!': ref('Tree') })),
    '/ratios': post('ratios', list({ type: 'number' })),
    '/report': {
      get: {
        operationId: 'report',
        tags: ['reports'],
        responses: {
          200: {
            description: 'The report',
            content: { ...json(ref('Dial')).content, 'text/csv': { schema: text } },
          },
        },
      },
    },
    '/report.csv': { get: { operationId: 'reportAsCsv', tags: ['reports'], ...ok(integer) } },
    '/jobs': {
      post: {
        operationId: 'startJob',
        tags: ['things'],
        responses: {
          200: { description: 'Done', ...json(ref('Dial')) },
          202: { description: 'Begun', ...json(ref('Street')) },
          204: { description: 'Nothing to do' },
        },
      },
    },
    '/cased': post('名前', ref('名前'), { parameters: [query('名前')] }),
    '/long': post(LONG_NAME, ref(LONG_NAME), { tags: [LONG_NAME] }),
    '/typed': post('typed', list(ref('Money')), {
      parameters: [
        query('ratio', { type: 'number' }),
        query('big', { type: 'integer', format: 'uint64' }),
        query('price', ref('Price')),
      ],
    }),
    '/upload': {
      post: {
        operationId: 'upload',
        requestBody: {
          required: true,
          content: {
            'multipart/form-data': {
              schema: object({ item: object({ file: { type: 'string', format: 'binary' } }) }),
            },
          },
        },
        responses: { 204: { description: 'Done' } },
      },
    },
  },
  schemas: {
    ...table(capitalisedNames(), text),
    Hostile: object(
      {
        [HOSTILE]: {
          type: 'string',
          enum: [HOSTILE, '', '$'],
          description: HOSTILE,
          default: HOSTILE,
        },
        'fixed!': { const: HOSTILE },
      },
      { description: HOSTILE },
    ),
    Names: object(
      {
        ...table(
          [
            '',
            'class',
            'copy',
            'a_b',
            'aB',
            'isOn',
            'on',
            'हिन्दी',
            '😀',
            'serializer',
            'additionalProperties',
          ],
          text,
        ),
        old: { ...text, deprecated: true },
      },
      { additionalProperties: integer, deprecated: true },
    ),
    名前: object({ 名前: ref('名前') }),
    [LONG_NAME]: { oneOf: [object({ [LONG_NAME]: text }), list(ref(LONG_NAME))] },
    Wide: object(
      table(
        range(400).map((at) => `f${at}${at < 130 ? '!' : ''}`),
        integer,
      ),
      { additionalProperties: text },
    ),
    Zone: { type: 'string', enum: range(5000).map((at) => `z${at}`) },
    Scale: { type: 'number', enum: [1, 2.5] },
    Tree: list(ref('Tree')),
    Folder: object({ children: list(ref('Folder')) }, { additionalProperties: ref('Folder') }),
    Moment: { type: 'string', format: 'date-time' },
    Times: object({
      at: ref('Moment'),
      maybe: { type: ['string', 'null'], format: 'date-time' },
      days: list({ type: 'string', format: 'date' }),
      any: {},
    }),
    Tuples: object({
      mixed: { type: 'array', prefixItems: [text, integer] },
      point: { type: 'array', prefixItems: [integer, integer], items: false },
    }),
    Circle: object({ 'shape!': text, radius: integer }),
    Square: object({ shape: text, side: integer }),
    Shape: { oneOf: [ref('Circle'), ref('Square')], discriminator: { propertyName: 'shape' } },
    Outlines: object({
      renamed: {
        oneOf: [ref('Square'), ref('Oval')],
        discriminator: { propertyName: 'shape', mapping: { box: ref('Square').$ref } },
      },
      usual: ref('Shape'),
    }),
    Oval: object({ width: integer, shape: text }),
    Street: object({ 'street!': text, place: object({ floor: integer }) }),
    Dial: object({ 'digits!': text }),
    Reach: { anyOf: [ref('Street'), ref('Dial')] },
    Memo: object({
      'id!': integer,
      'veto!': { type: ['string', 'null'] },
      'any!': {},
      at: ref('Moment'),
      shapes: list(ref('Shape')),
      counts: { type: 'object', additionalProperties: integer },
    }),
    Draft: object({ 'mode!': { const: 'draft' }, 'id!': text }),
    Final: object({ 'mode!': { const: 'final' }, 'id!': text }),
    Loose: object({ note: text }),
    Paper: { anyOf: [ref('Draft'), ref('Final'), ref('Loose')] },
    Prompt: {
      oneOf: [
        ref('Moment'),
        text,
        { type: 'number' },
        list(text),
        list(integer),
        list(ref('Circle')),
        ref('Money'),
      ],
    },
    Wording: { oneOf: [{ type: 'string' }, list(ref('Circle'))] },
    Note: object({
      'text!': ref('Wording'),
      due: { type: ['integer', 'null'] },
      omitted: { type: ['string', 'null'] },
    }),
    Stage: { oneOf: [ref('Draft'), ref('Final')] },
    Ping: { oneOf: [ref('Pong'), text] },
    Pong: { oneOf: [ref('Ping'), integer] },
    Crowd: { oneOf: range(105).map((at) => object({ [`k${at}!`]: integer })) },
    Money: object({ cents: integer }),
    Price: { type: 'string', format: 'decimal' },
    Bill: object({
      total: ref('Price'),
      tips: list({ type: 'string', format: 'decimal' }),
      paid: ref('Money'),
    }),
  },
});

export const edgeMappings = {
  formats: {
    decimal: { type: 'BigDecimal', from: 'java.math', serializer: 'checks.DecimalSerializer' },
  },
  schemas: { Money: { type: 'Money', from: 'checks' } },
};
