import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { root } from '../support/paths.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { swiftFiles } from '../support/swift.js';

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const listOf = (items: unknown) => ({ type: 'array', items });
const query = (name: string, schema: unknown = string) => ({ name, in: 'query', schema });
const each = (names: string[], value: (name: string) => unknown) =>
  Object.fromEntries(names.map((name) => [name, value(name)]));

const PIECES = ['"', '"""', '\\', '\\(fatalError())', '#"', '\n', '\r', '*/', '/*', '`', '<#x#>'];
const MORE = ['{{x}}', '$0', '../', '\u202e', '\0', '\u2028', 'é', '名', '__proto__', '%', ' '];

/** Texts that would end a string or a comment, or run, if they were written as they are. */
export const hostile = fc
  .sample(fc.array(fc.constantFrom(...PIECES, ...MORE), { minLength: 1, maxLength: 4 }), {
    seed: 7,
    numRuns: 24,
  })
  .map((pieces, at) => `${pieces.join('')}${at}`);

const AWKWARD = `self init Type Protocol type protocol default in var let inout try await any some
  none async each copy consume repeat Self true nil _ hashValue hash encode description rawValue
  allCases unrecognized unknown fields decoder encoder from value variants call core options body
  contentType additionalProperties a_b aB +1 -1 2fa 名前 ${'long'.repeat(80)}`.split(/\s+/);

/** Every name in the runtime that a schema could hide, and every file that one could replace. */
function runtimeWords() {
  const folder = join(root, 'template-packs/swift');
  const texts = swiftFiles(folder, 'runtime').map(
    (path) => path + readFileSync(join(folder, path)),
  );
  const code = texts.join('\n').replace(/\/\/.*|".*?"/g, '');
  return [...new Set(code.match(/\b[A-Z][A-Za-z\d]+/g))];
}

export const shadowingSpec = () =>
  specOf({
    schemas: each([...runtimeWords(), 'APIClient', 'ThingsAPI', 'main', 'con'], () => ({
      type: 'string',
    })),
    paths: { '/things': { get: { tags: ['things'], ...ok(string) } } },
  });

const get = (operationId: string, rest: object, tag = 'things') => ({
  get: { operationId, tags: [tag], ...rest },
});
const bytes = { responses: { 200: { description: 'OK', content: { 'image/png': {} } } } };
const branch = (key: string) => object({ [key]: integer, next: ref('Branch') });
const tagged = (rule: object) => ({
  oneOf: [ref('Plain'), ref('Fancy')],
  discriminator: { propertyName: 'kind', ...rule },
});
const text = hostile.join(' ');

export const edgeSpec = specOf({
  info: { title: text, version: text, description: text },
  servers: [
    { url: `https://example.com/${text}`, name: text, variables: { [text]: { default: text } } },
  ],
  components: {
    securitySchemes: {
      [text]: { type: 'apiKey', in: 'header', name: text },
      oauth: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: text, scopes: {} } } },
    },
  },
  paths: {
    '/echo': {
      ...get('listNodes', {
        parameters: [query('cursor')],
        ...ok(object({ 'items!': listOf(ref('Node')), next_cursor: string })),
      }),
      post: { operationId: 'touch', tags: ['things'], ...ok(ref('Echo')) },
      put: {
        operationId: 'upload',
        tags: ['things'],
        requestBody: { required: true, content: { 'application/octet-stream': {} } },
        ...ok(ref('Echo')),
      },
    },
    '/mirror': {
      post: {
        operationId: 'mirror',
        tags: ['things'],
        requestBody: json(ref('Holder')),
        ...ok(ref('Echo')),
      },
    },
    '/empty': get('empty', {
      responses: { 200: json(ref('Node')), 201: json(ref('Echo')), 204: { description: 'None' } },
    }),
    '/report': {
      post: {
        operationId: 'report',
        tags: ['things'],
        requestBody: { content: { ...json(ref('Node')).content, 'text/csv': {} } },
        responses: { 200: { content: { ...json(ref('Node')).content, 'text/csv': {} } } },
      },
    },
    '/events': get('events', {
      responses: { 200: { content: { 'text/event-stream': { schema: ref('Node') } } } },
    }),
    '/samples': {
      post: {
        operationId: 'samples',
        tags: ['things'],
        parameters: [{ ...query(text), required: true, example: '```' }],
        requestBody: {
          required: true,
          content: {
            ...json(ref('Samples')).content,
            'text/csv': {},
            'application/jsonl': { itemSchema: ref('Node') },
          },
        },
        ...ok(string),
      },
    },
    // The client's own `raw` gives way to this group, and without groups its `request` to this method.
    '/raw': get('request', ok(string), 'raw'),
    '/large': get('large', bytes),
    '/challenge': get('challenge', ok(string)),
    '/zipped': get('zipped', ok(ref('Node'))),
    '/moved': get('moved', ok(ref('Node'))),
    '/old': get('old', { deprecated: true, parameters: [query('a')], ...ok(ref('Old')) }),
    '/hostile é': get('hostile', {
      summary: text,
      description: text,
      parameters: hostile.map((name) => ({ ...query(name), description: name })),
      ...ok(ref('Echo')),
    }),
    '/awkward': {
      post: {
        operationId: 'awkward',
        tags: ['default'],
        parameters: AWKWARD.map((name) => query(name)),
        requestBody: json(ref('名前')),
        ...ok(ref('名前')),
      },
    },
    ...Object.fromEntries(
      ['init', 'self', 'core', 'in', 'get', 'getWithResponse'].map((name) => [
        `/named/${name}`,
        get(name, ok(string), 'core'),
      ]),
    ),
  },
  schemas: {
    Echo: object({ 'url!': string, type: string, 'size!': integer, text: string }),
    Node: object({ 'name!': string, next: ref('Node'), note: { type: ['string', 'null'] } }),
    Old: object(
      { 'gone!': { ...string, deprecated: true }, parent: { ...ref('Old'), deprecated: true } },
      { deprecated: true },
    ),
    Tree: listOf(ref('Tree')),
    Times: object({
      all: listOf({ ...string, format: 'date-time' }),
      day: { ...string, format: 'date' },
    }),
    Money: object({
      amount: { type: 'number', format: 'decimal' },
      count: { ...integer, format: 'uint64' },
      owner: ref('User'),
    }),
    User: object({ id: string }),
    Pair: object({ both: { type: 'array', prefixItems: [string, integer] } }),
    Circle: object({ 'shape!': { const: 'circle' }, radius: integer }),
    Square: object({ 'shape!': { const: 'square' }, side: integer }),
    Shape: { oneOf: [ref('Circle'), ref('Square')] },
    Loose: {
      oneOf: [string, integer, { type: 'number' }, { type: 'boolean' }, listOf(ref('Loose'))],
    },
    Flavour: { anyOf: [string, { type: 'string', enum: ['sweet', 'sour'] }] },
    Draft: object({ 'id!': string, draft: { type: ['string', 'null'] }, size: integer }),
    Letter: object({ 'id!': string, 'draft!': string, 'sent!': string, size: string }),
    Mail: { oneOf: [ref('Draft'), ref('Letter')] },
    Samples: object({
      'tree!': ref('Tree'),
      'owner!': ref('User'),
      'amount!': { type: 'number', format: 'decimal' },
      'both!': { type: 'array', prefixItems: [string, ref('Node')] },
      'loose!': ref('Loose'),
      'hostile!': ref('HostileUnion'),
      'member!': ref('HostileEnum'),
      maybe: { oneOf: [ref('Loose'), { type: 'null' }] },
    }),
    Plain: object({ kind: string, a: string }),
    Fancy: object({ kind: string, b: string }),
    Holder: object({
      one: tagged({ mapping: { aa: ref('Plain').$ref } }),
      two: tagged({}),
      ratio: { type: 'number' },
    }),
    Postal: object({ 'street!': string, owner: ref('Plain') }),
    Phone: object({ 'digits!': string, owner: ref('Fancy') }),
    Contact: { anyOf: [ref('Postal'), ref('Phone')] },
    Customer: object({ 'id!': string, 'status!': { enum: ['active'] } }),
    Expandable: { anyOf: [string, ref('Customer'), { const: 0 }] },
    Branch: { anyOf: [branch('a'), branch('b'), branch('c')] },
    Hostile: object(each(hostile, (name) => ({ ...string, description: name, default: name }))),
    HostileEnum: { type: 'string', enum: hostile, description: text },
    HostileUnion: {
      oneOf: hostile.slice(0, 3).map((tag) => object({ [`${text}!`]: { const: tag } })),
    },
    名前: object(
      each(AWKWARD, () => ref('AwkwardEnum')),
      { additionalProperties: integer },
    ),
    AwkwardEnum: { type: 'string', enum: AWKWARD },
    AwkwardUnion: {
      anyOf: AWKWARD.slice(0, 30).map((title, at) => object({ [`k${at}!`]: string }, { title })),
    },
    [`../${'Long'.repeat(80)}`]: object({}),
  },
});
