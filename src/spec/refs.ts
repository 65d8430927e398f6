import { isObject, type JsonObject, type JsonValue, pointerTokens } from '../json.js';
import { toPointer } from '../parse/outline.js';
import { percentDecode } from './read/url.js';

export type Reference = JsonObject & { $ref: string };

/** Whether this is a reference, and not a map with an entry that is named `$ref`. */
export function isReference(value: JsonValue | undefined): value is Reference {
  return isObject(value) && typeof value.$ref === 'string';
}

/** The `$ref` for a path. Readers percent-decode it, so a `%` of its own is escaped. */
export function toRef(path: readonly string[]): string {
  return toPointer(path).replaceAll('%', '%25');
}

/** The keys that a reference such as `#/paths/~1pets~1%7Bid%7D` walks through. */
export function refPath(ref: string): string[] {
  return pointerTokens(ref).map(percentDecode);
}

/** The entry for the pointer or for its nearest parent, and the rest of the pointer. */
export function nearestEntry<T>(
  entries: Map<string, T>,
  pointer: string,
): [entry: T, rest: string] | undefined {
  for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1)) {
    const entry = entries.get(pointer.slice(0, end));
    if (entry !== undefined) return [entry, pointer.slice(end)];
  }
  return undefined;
}
