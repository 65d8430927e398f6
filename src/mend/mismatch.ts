import type { JsonValue } from '../json.js';
import type { SpecElement } from '../model/spec-element.js';

/** A way in which replies differ from one schema. */
export type Cause =
  /** A required field is absent. */
  | 'missing'
  | 'null'
  /** A value is of another kind. */
  | 'type'
  /** A number is no integer, or too large for its format. */
  | 'number'
  /** Text is not in its format. */
  | 'format'
  /** An enum lacks a value. */
  | 'unlisted'
  /** An object has a key that is not documented. */
  | 'field'
  /** An object has a tag that none of a union's variants has. */
  | 'variant'
  /** A success's schema says nothing. */
  | 'empty';

/** The references that led to a value's schema, innermost first. */
export interface Trail {
  targets: string[];
  outer?: Trail;
  /** Whether a union's variant was picked on the way, which may have been the wrong one. */
  isGuess?: boolean;
}

export interface Mismatch {
  cause: Cause;
  /** The schema that has to change. */
  element: SpecElement;
  /** The field, or the union's tag. */
  key?: string;
  value: JsonValue;
  trail: Trail;
}

/** Hears what a walk over a value finds. */
export interface Listener {
  /** A value has come to this schema. */
  met(element: SpecElement, value: JsonValue): void;
  found(mismatch: Mismatch): void;
}
