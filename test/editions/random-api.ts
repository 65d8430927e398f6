import fc from 'fast-check';
import { json, ok, ref, specOf } from '../support/specs.js';

// Few words, so that equal schemas and rival names are common.
const word = fc.constantFrom('state', 'owner', 'items', 'home_address', 'data');
const DECLARED = ['Kite', 'Line', 'kite'];

const leaf = fc.oneof(
  fc.constantFrom({ type: 'string' }, { type: 'integer' }, { enum: ['on', 'off'] }),
  fc.constantFrom(...DECLARED).map(ref),
);

function objectOf(value: fc.Arbitrary<object>) {
  const flags = fc.constantFrom({}, {}, {}, { readOnly: true }, { description: 'Text.' });
  const property = fc.tuple(value, flags).map(([schema, more]) => ({ ...schema, ...more }));
  return fc
    .dictionary(word, property, { minKeys: 1, maxKeys: 2, noNullPrototype: true })
    .map((properties) => ({ type: 'object', properties }));
}

/** It is known by the one key that it requires. */
export function variant(key: string, { properties }) {
  return {
    type: 'object',
    required: [key],
    properties: { ...properties, [key]: { type: 'string' } },
  };
}

function schemaOf(depth: number): fc.Arbitrary<object> {
  if (depth === 0) return leaf;
  const inner = objectOf(schemaOf(depth - 1));
  return fc.oneof(
    leaf,
    inner,
    inner.map((items) => ({ type: 'array', items })),
    fc.tuple(inner, inner).map(([a, b]) => ({ oneOf: [variant('rope', a), variant('wire', b)] })),
  );
}

export const anyObject = objectOf(schemaOf(2));
const payload = fc.oneof(anyObject, fc.constantFrom(...DECLARED).map(ref));

const segment = fc.constantFrom('kites', 'lines', 'cancel', 'list', '{id}', '{key}', 'v2');

export const anyOperation = fc
  .record({
    segments: fc.uniqueArray(segment, { minLength: 1, maxLength: 3 }),
    method: fc.constantFrom('get', 'post', 'put', 'delete'),
    operationId: fc.constantFrom(undefined, undefined, 'fly', 'kites/fly', 'getKites', 'listKites'),
    tags: fc.constantFrom([], ['kites'], ['KITES'], ['fly']),
    body: payload,
    reply: payload,
  })
  .map(({ segments, method, body, reply, ...names }) => ({
    path: `/${segments.join('/')}`,
    method,
    operation: { ...names, ...(method !== 'get' && { requestBody: json(body) }), ...ok(reply) },
  }));

export function addOperation({ paths }, { path, method, operation }) {
  paths[path] ??= {};
  paths[path][method] ??= operation;
}

export const anyApi = fc
  .tuple(fc.array(anyOperation, { minLength: 1, maxLength: 6 }), anyObject, anyObject, anyObject)
  .map(([operations, ...objects]) => {
    const spec = specOf({
      schemas: Object.fromEntries(DECLARED.map((key, at) => [key, objects[at]])),
    });
    for (const operation of operations) addOperation(spec, operation);
    return JSON.parse(JSON.stringify(spec));
  });
