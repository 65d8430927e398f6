import type { Operation, Property, TypeIndex, TypeUse } from 'sdkpress/pack';
import type { Data } from 'sdkpress/typescript';

/** The runtime's `LastPage` for an operation that pages. */
export function lastPageOf(
  { pagination, responses }: Operation,
  types: TypeIndex,
): Data | undefined {
  const body = responses.find(({ success, content }) => success && content)?.content?.type;
  if (!pagination || !body) return undefined;
  const { style, parameter, items, next, hasMore, start, backward } = pagination;
  const ends: Data[] = [];
  if (hasMore) ends.push({ at: hasMore, value: false });
  if (next) ends.push({ at: next, value: nothingIn(propertyAt(body, next, types)) });
  if (backward?.next)
    ends.push({ at: backward.next, value: nothingIn(propertyAt(body, backward.next, types)) });
  // In these styles, a client that is told nothing else goes on until a page is empty.
  const isCounted = style === 'page' || style === 'offset' || style === 'lastId';
  const position = isCounted && parameter ? { ...parameter, start, items } : undefined;
  return ends.length > 0 || position ? { ends, position } : undefined;
}

/** The nearest to no value that a field's type allows. */
function nothingIn(property: Property | undefined): null | '' | undefined {
  if (property?.type.nullable) return null;
  return property?.required ? '' : undefined;
}

function propertyAt(
  use: TypeUse,
  [key = '', ...rest]: string[],
  types: TypeIndex,
): Property | undefined {
  const property = types.property(use, key);
  return property && rest.length > 0 ? propertyAt(property.type, rest, types) : property;
}
