import { isObject, type JsonValue } from '../../json.js';
import { IGNORE_MARKS } from '../../spec/vendor-keys.js';
import type { Traffic } from '../finish/forms.js';
import type { Endpoint } from '../http/endpoints.js';
import type { Operation, Webhook } from '../operation-model.js';
import type { NamedType, TypeUse } from '../type-model.js';
import { idsReachedBy, type TypeIndex } from '../uses.js';

interface Requests {
  operations: Operation[];
  webhooks: Webhook[];
}

export function isIgnored(node: JsonValue | undefined): boolean {
  return isObject(node) && IGNORE_MARKS.some((mark) => node[mark] === true);
}

export function isIgnoredEndpoint({ element, pathItems }: Endpoint): boolean {
  return [element, ...pathItems].some(({ value }) => isIgnored(value));
}

/** A callback goes with its operation. */
export function withoutIgnored(all: Requests, ignored: Endpoint[]): Requests {
  if (ignored.length === 0) return all;
  const pointers = new Set(ignored.map(({ element }) => element.pointer));
  const operations = all.operations.filter(({ pointer }) => !pointers.has(pointer));
  const ids = new Set(operations.map(({ id }) => id));
  const webhooks = all.webhooks.filter(
    ({ pointer, callbackOf }) => !pointers.has(pointer) && (!callbackOf || ids.has(callbackOf)),
  );
  return { operations, webhooks };
}

/** The types that no operation uses, which stay when ignored operations take theirs away. */
export function standaloneTypes(
  types: NamedType[],
  { sent, received }: Traffic,
  index: TypeIndex,
): TypeUse[] {
  const used = idsReachedBy([...sent, ...received], index);
  return types
    .filter(({ id, input = id }) => !used.has(id) && !used.has(input))
    .filter(({ origin, extensions }) => origin === 'declared' && !isIgnored(extensions))
    .map(({ id }) => ({ kind: 'ref', id }));
}
