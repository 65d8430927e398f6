import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import root from '../../src/config/config.schema.json' with { type: 'json' };
import { checkSchema, type Schema } from '../../src/parse/check-schema.js';

function* allSchemas(schema: Schema): Generator<Schema> {
  yield schema;
  const { definitions, properties, anyOf = [], items, additionalProperties } = schema;
  const maps = Object.values({ ...definitions, ...properties });
  for (const inner of [...maps, ...anyOf, items, additionalProperties]) {
    if (typeof inner === 'object') yield* allSchemas(inner);
  }
}

test('the schema uses no keyword that the checker would ignore', () => {
  const known =
    /^(\$schema|description|\$ref|definitions|anyOf|type|const|enum|properties|required|additionalProperties|items|minItems|minLength|minimum)$/;
  const used = [...allSchemas(root)].flatMap((schema) => Object.keys(schema));
  expect(used.filter((keyword) => !known.test(keyword))).toEqual([]);
});

/** Values that mostly fit a schema, and now and then go wrong at some depth. */
function nearly(schema: Schema): fc.Arbitrary<unknown> {
  const wrong = fc.constantFrom<unknown>('', 'a', 1, 2.5, true, false, null, [], {}, { a: 1 });
  return fc.oneof({ arbitrary: fitting(schema), weight: 12 }, { arbitrary: wrong, weight: 1 });
}

const opened = new Map();
function definition(ref: string) {
  if (!opened.has(ref))
    opened.set(ref, fitting(root.definitions[decodeURIComponent(ref.slice(14))]));
  return opened.get(ref);
}

function fitting(schema: Schema): fc.Arbitrary<unknown> {
  const { $ref, anyOf, items, properties, required = [], additionalProperties } = schema;
  // Groups nest, so a definition is opened only when a value needs it.
  if ($ref) return fc.constant($ref).chain(definition);
  if (anyOf) return fc.oneof(...anyOf.map(fitting));
  if (items) return fc.array(nearly(items), { maxLength: 2 });
  if (properties) {
    const fields = Object.entries(properties).map(([key, inner = {}]) => [key, nearly(inner)]);
    return fc.record(Object.fromEntries(fields), { requiredKeys: required, noNullPrototype: true });
  }
  if (typeof additionalProperties === 'object')
    return fc.record({ a: nearly(additionalProperties) });
  return fc.constantFrom(
    ...(schema.enum ?? [schema.const ?? (schema.type === 'number' ? 1 : 'a')]),
  );
}

test('the checker agrees with Ajv', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(root);
  const configs = fc.sample(nearly(root), { seed: 1, numRuns: 500 });
  for (const config of configs) {
    expect([config, checkSchema(config, root).length === 0]).toEqual([config, isValid(config)]);
  }
  expect(new Set(configs.map((config) => isValid(config))).size).toBe(2);
});
