import { exactNumber } from './exact-json.js';
import type { MappedShape } from './shape.js';
import { isObject } from './values.js';

/**
 * An object that stays as JSON gave it. A class has methods, and so is refused here: its entry in
 * `typeMappings` needs a `decode`.
 */
export type PlainData<
  Type extends {
    [Key in keyof Type]: Type[Key] extends (...args: never[]) => unknown
      ? 0 extends 1 & Type[Key]
        ? Type[Key]
        : never
      : Type[Key];
  },
> = Type;

/** Whether a value is an instance of some class, and so not JSON. */
export function isInstance(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** The JSON value for one of the app's own. */
export function encodeMapped(value: unknown, shape: MappedShape): unknown {
  const encoded = shape.encode ? shape.encode(value as never) : usualJson(value, shape);
  return shape.json === 'number' && typeof encoded === 'string' ? exactNumber(encoded) : encoded;
}

function usualJson(value: unknown, { json }: MappedShape): unknown {
  if (!isInstance(value)) return value;
  const { toJSON } = value;
  if (typeof toJSON === 'function') return toJSON.call(value);
  return json === 'string' || json === 'number' ? String(value) : { ...value };
}
