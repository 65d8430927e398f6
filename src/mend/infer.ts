import { append, groupBy } from '../collections.js';
import { isObject, type JsonObject, type JsonValue, setOwn } from '../json.js';
import type { Dialect } from './dialect.js';
import { areMaps } from './privacy.js';
import { isNumeric, kindOf, type ValueKind } from './schema.js';

/** Below this, a value is any JSON. */
const DEEPEST = 12;

/** A schema that these values fit. It has their names and types, and requires nothing. */
export function infer(values: JsonValue[], dialect: Dialect, depth = 0): JsonObject {
  const options = depth > DEEPEST ? [] : inferEach(values, dialect, depth);
  const [first = {}] = options;
  const schema = options.length > 1 ? { anyOf: options } : first;
  return values.includes(null) && options.length > 0 ? dialect.orNull(schema) : schema;
}

/** One schema for each kind among the values, null aside. */
export function inferEach(values: JsonValue[], dialect: Dialect, depth = 0): JsonObject[] {
  const hasFraction = values.some((value) => kindOf(value) === 'number');
  const typeOf = (value: JsonValue): ValueKind =>
    hasFraction && isNumeric(kindOf(value)) ? 'number' : kindOf(value);
  const inner = (own: JsonValue[]): JsonObject => infer(own, dialect, depth + 1);
  const present = values.filter((value) => value !== null);
  return [...groupBy(present, typeOf)].map(([type, own]): JsonObject => {
    if (type === 'array') return { type, items: inner((own as JsonValue[][]).flat()) };
    if (type === 'integer' && own.some((value) => (Number(value) | 0) !== value))
      return { type, format: 'int64' };
    if (type !== 'object') return { type };
    const objects = own.filter(isObject);
    if (areMaps(objects))
      return { type, additionalProperties: inner(objects.flatMap(Object.values)) };
    const fields = new Map<string, JsonValue[]>();
    for (const [key, value] of objects.flatMap(Object.entries)) append(fields, key, value);
    const properties: JsonObject = {};
    for (const [key, seen] of fields) setOwn(properties, key, inner(seen));
    return fields.size > 0 ? { type, properties } : { type };
  });
}
