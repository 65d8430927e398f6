import { isInstance } from './mapped.js';
import { type ApiShape, type Codec, resolveShape, type StructureShape } from './shape.js';
import { has, isObject, own } from './values.js';

/** For an operation whose shapes only name missing nulls. It is far smaller than `shapeCodec`. */
export const nullsCodec: Codec = {
  parse: (source, shape) => withNulls(JSON.parse(source), shape),
  stringify: (value) => JSON.stringify(value),
  toWire: (value) => value,
};

function withNulls(value: unknown, reference: ApiShape | undefined): unknown {
  if (!reference) return value;
  const shape = resolveShape(reference) as StructureShape;
  return convertParts(value, shape, true, (_key, inner, ofPart) => withNulls(inner, ofPart));
}

/** A copy of an object or an array, with each part that has a shape converted. */
export function convertParts(
  value: unknown,
  { fields, values, omit, nulls = [], first, prefix = [], items }: StructureShape,
  isReply: boolean,
  convertPart: (key: string, part: unknown, shape: ApiShape) => unknown,
): unknown {
  const descend = (key: string, part: unknown, shape: ApiShape | null | undefined) =>
    shape ? convertPart(key, part, shape) : part;
  if (Array.isArray(value)) {
    return value.map((item, at) =>
      descend(String(at), item, at < prefix.length ? prefix[at] : items),
    );
  }
  if (!isObject(value) || value instanceof Date) return value;
  // A copy would lose what a class does for its instances, such as `toJSON`.
  if (!isReply && 'toJSON' in value && isInstance(value) && !omit) return value;

  const entries = Object.entries(value)
    .filter(([key]) => isReply || !omit?.includes(key))
    .map(([key, inner]) => {
      const named = own(fields, key);
      return [key, descend(key, inner, named === undefined ? values : named)];
    });
  // Unlike assignment, this treats `__proto__` as any other key.
  if (!isReply) return withKeyFirst(Object.fromEntries(entries), first);
  const missing = nulls.filter((key) => !has(value, key));
  return Object.fromEntries([...entries, ...missing.map((key) => [key, null])]);
}

/** Some servers look for a union's tag only at the start of an object. */
export function withKeyFirst(value: unknown, key: string | undefined): unknown {
  const hasKey = key !== undefined && isObject(value) && has(value, key);
  return hasKey ? { [key]: value[key], ...value } : value;
}
