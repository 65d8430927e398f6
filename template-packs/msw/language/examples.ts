import { type Content, fits, type JsonValue, type TypeIndex, type TypeUse } from 'sdkpress/pack';

/** The first of the spec's examples that has the body's type, or one put together from its fields'. */
export function exampleOf(content: Content, types: TypeIndex): JsonValue | undefined {
  return content.format === 'binary' ? undefined : find(content.type, content.examples, types, []);
}

function find(
  use: TypeUse,
  examples: JsonValue[] | undefined,
  types: TypeIndex,
  within: string[],
): JsonValue | undefined {
  const type = use.kind === 'ref' ? types.get(use.id) : undefined;
  const given = [...(examples ?? []), ...(type?.examples ?? [])].find((own) =>
    fits(own, use, types),
  );
  if (given !== undefined) return given;
  if (use.kind === 'array' && (use.constraints?.minItems ?? 0) <= 1) {
    const item = find(use.items, undefined, types, within);
    return item === undefined ? undefined : [item];
  }
  if (!type || within.includes(type.id) || within.length > 2) return undefined;
  const path = [...within, type.id];
  if (type.kind === 'alias') return find(type.type, undefined, types, path);
  if (type.kind !== 'object') return undefined;

  const entries: [string, JsonValue][] = [];
  for (const property of type.properties) {
    const value = find(property.type, property.examples, types, path);
    if (value !== undefined) entries.push([property.name, value]);
    else if (property.required) return undefined;
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
