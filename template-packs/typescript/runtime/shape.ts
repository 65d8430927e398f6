import type { Table } from './values.js';

/**
 * Where a type differs from its JSON. It names only the parts that do; the rest passes untouched.
 * A function defers a reference to a shape that is defined later, or to itself.
 */
export type ApiShape = ScalarShape | StructureShape | UnionShape | MappedShape | (() => ApiShape);

/** A `number` may come as text. */
export type ScalarShape = 'date' | 'dateTime' | 'int64' | 'number';

/** A type of the app's own, from `typeMappings`. */
export interface MappedShape {
  /** What it is in JSON, if that is a string or a number. */
  json?: 'string' | 'number';
  /** `exact` is the value too, but with a number as its digits. */
  decode(value: never, exact: never): unknown;
  /** By default `toJSON()`, or else its text or its own keys. */
  encode?(value: never): unknown;
  /** What applies to its JSON form. */
  inner?: ApiShape;
}

/** An object, map, array or tuple. */
export interface StructureShape {
  /** The wire's names of the keys that differ. All else here has the SDK's. */
  keys?: Table<string>;
  /** Null marks a plain property, which is needed only to keep it apart from `values`. */
  fields?: Table<ApiShape | null>;
  /** For the keys that are not in `fields`. */
  values?: ApiShape;
  /** The keys that stay out of requests. */
  omit?: readonly string[];
  /** The keys that are null where a reply lacks them. */
  nulls?: readonly string[];
  /** The key that is sent first. */
  first?: string;
  /** For the first items of a tuple. Null marks a plain one. */
  prefix?: readonly (ApiShape | null)[];
  /** For the items after `prefix`. */
  items?: ApiShape;
}

export interface UnionShape {
  /** The wire's names of its tag, or of its variants' keys. */
  keys?: Table<string>;
  /** All of them, even those with nothing to convert: they keep their values from the others. */
  variants: readonly Variant[];
  /** The key whose value is looked up in `tags`. It is sent first. */
  discriminator?: string;
}

/** The keys after `shape` say how to recognise the variant. */
export interface Variant {
  shape?: ApiShape | undefined;
  tags?: readonly (string | number | boolean)[];
  /** Whether it takes a missing or unlisted tag. */
  isDefault?: boolean;
  /** Not needed beside a scalar shape, `required` or `optional`. */
  type?: 'string' | 'number' | 'boolean' | 'array' | 'object';
  required?: readonly string[];
  optional?: readonly string[];
  /** The properties that allow only certain values. */
  constants?: Table<readonly unknown[]>;
  /** For an array: how to recognise its items. */
  item?: Variant;
}

/** How an operation's values become JSON and back. */
export interface Codec {
  parse(text: string, shape?: ApiShape): unknown;
  stringify(value: unknown): string;
  /** A copy with dates as text, tags first, and no read-only keys. */
  toWire(value: unknown, shape?: ApiShape): unknown;
}

export function resolveShape(shape: ApiShape): Exclude<ApiShape, () => ApiShape> {
  return typeof shape === 'function' ? resolveShape(shape()) : shape;
}
