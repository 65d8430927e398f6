import type { Faker } from '@faker-js/faker';

/** What a value must be on the wire. A function defers a reference to another rule. */
export type Rule = OwnRule | (() => Rule);

export type OwnRule = Common &
  (
    | { type: 'any' | 'null' | 'never' | 'boolean' | 'binary' }
    | { type: 'ref'; to: () => Rule }
    | { type: 'enum'; values: readonly unknown[]; isOpen?: boolean }
    | StringRule
    | NumberRule
    | ArrayRule
    | ObjectRule
    | UnionRule
  );

interface Common {
  nullable?: boolean;
  /** Whether any value but null would have to hold itself. */
  isEndless?: boolean;
  /** Whether null is the only way out of a cycle here. */
  endsInNull?: boolean;
  /** A realistic value, which is used if it fits. */
  sample?: (faker: Faker) => unknown;
  /** Makes the SDK's value of the one on the wire. `exact` is that too, but a number as its digits. */
  decode?(value: never, exact: never): unknown;
}

export interface StringRule {
  type: 'string';
  format?: string;
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  /** Texts that match the pattern. */
  matches?: readonly string[];
}

export interface NumberRule {
  type: 'integer' | 'number';
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

export interface ArrayRule {
  type: 'array';
  /** The first items of a tuple. */
  prefix?: readonly Rule[];
  items?: Rule;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
}

export interface ObjectRule {
  type: 'object';
  fields?: Readonly<Record<string, Rule>>;
  required?: readonly string[];
  /** Of each, it must also have all the keys of one set. */
  choices?: readonly { sets: readonly (readonly string[])[]; exclusive?: boolean }[];
  defaults?: Readonly<Record<string, unknown>>;
  /** For keys that are not in `fields`. */
  others?: Rule;
  isClosed?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

export interface UnionRule {
  type: 'union';
  variants: readonly Rule[];
  /** The key that says which variant a value is, and its values for each. */
  discriminator?: string;
  tags?: readonly (readonly unknown[])[];
  /** Whether a value may match only one variant. */
  isExclusive?: boolean;
  /** The places of the variants that end soonest. */
  shortest?: readonly number[];
}

export function ruleOf(rule: Rule): OwnRule {
  return typeof rule === 'function' ? ruleOf(rule()) : rule;
}

export function ruleAt({ fields = {}, others }: ObjectRule, key: string): Rule | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : others;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** No value could be made for a rule. An optional part, or one variant of several, is left out. */
export class NoValueError extends Error {
  override name = 'NoValueError';
}
