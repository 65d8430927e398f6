import { SdkpressError } from '../diagnostics.js';
import { isObject, type JsonObject, type JsonValue, setOwn } from '../json.js';
import { limits } from './limits.js';
import type { Position } from './outline.js';

/** Hears of each key of each object, so that a caller needs no walk of its own. */
export type EntryListener = (key: string, value: JsonValue) => void;

export function tooDeep(file: string, position?: Position): SdkpressError {
  return new SdkpressError({
    code: 'too-deep',
    message: `The document is nested more than ${limits.depth} levels deep.`,
    fix: 'Move the inner parts out, and refer to them with $ref.',
    file,
    ...position,
  });
}

export function tooRepetitive(cause: string, file: string, position?: Position): SdkpressError {
  return new SdkpressError({
    code: 'too-large',
    message: `${cause} would repeat more than ${limits.repeatedValues} values.`,
    fix: 'Put what is repeated under components, and refer to it with $ref.',
    file,
    ...position,
  });
}

/** The one walk that every document gets. Counts its keys, and refuses extreme nesting. */
export function survey(root: JsonValue, file: string, onEntry?: EntryListener): number {
  let keys = 0;
  const visit = (node: JsonObject | JsonValue[], depth: number): void => {
    if (depth > limits.depth) throw tooDeep(file);
    if (Array.isArray(node)) {
      for (const item of node) if (typeof item === 'object' && item) visit(item, depth + 1);
      return;
    }
    for (const key in node) {
      const value = node[key] ?? null;
      keys++;
      onEntry?.(key, value);
      if (typeof value === 'object' && value) visit(value, depth + 1);
    }
  };
  if (typeof root === 'object' && root) visit(root, 1);
  return keys;
}

export function mapValues(
  source: JsonObject,
  convert: (value: JsonValue, key: string) => JsonValue,
): JsonObject {
  const result: JsonObject = {};
  for (const key of Object.keys(source)) setOwn(result, key, convert(source[key] ?? null, key));
  return result;
}

/** A deep copy in which no two places share an object, unlike that of `structuredClone`. */
export function copyTree(value: JsonValue): JsonValue {
  if (Array.isArray(value)) return value.map(copyTree);
  return isObject(value) ? mapValues(value, copyTree) : value;
}

export function childOf(value: JsonValue | undefined, key: string): JsonValue | undefined {
  if (Array.isArray(value)) return /^\d+$/.test(key) ? value[Number(key)] : undefined;
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function valueAt(root: JsonValue, path: readonly string[]): JsonValue | undefined {
  return path.reduce(childOf, root);
}

export function objectOrEmpty(value: JsonValue | undefined): JsonObject {
  return isObject(value) ? value : {};
}

/** JSON Schema's types, in the words that messages use. */
export const typeNames: Record<string, string> = {
  object: 'a map',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'empty',
};
