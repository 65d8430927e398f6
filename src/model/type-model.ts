import type { JsonValue } from '../json.js';
import type { SpecNode } from './view-model.js';

/** A use of a type. Objects, enums and unions are always named, and used through a `ref`. */
export type TypeUse = RefUse | ScalarUse | LiteralUse | ArrayUse | TupleUse | MapUse | OpenUse;

interface UseBase {
  /** Whether null is a value here too. On a `ref` this includes the named type's own. */
  nullable?: boolean;
  constraints?: Constraints;
}

export interface RefUse extends UseBase {
  kind: 'ref';
  /** The `id` of one of `types`. */
  id: string;
  /** Whether that type leads back to the type that holds this use. */
  recursive?: boolean;
}

/** `binary` is raw bytes outside JSON. Base64 text is a `string` of format `byte`. */
export interface ScalarUse extends UseBase {
  kind: 'string' | 'integer' | 'number' | 'boolean' | 'binary';
  format?: string;
  /** For a number: whether a reply may hold it as a string. It is sent as a number. */
  mayBeText?: boolean;
}

/** A `const`, or an `enum` of one value. */
export interface LiteralUse extends UseBase {
  kind: 'literal';
  value: string | number | boolean;
}

export interface ArrayUse extends UseBase {
  kind: 'array';
  items: TypeUse;
}

/** An array with `prefixItems`. The first `constraints.minItems` of them must be present. */
export interface TupleUse extends UseBase {
  kind: 'tuple';
  prefix: TypeUse[];
  /** The type of further items. Absent when there can be none. */
  rest?: TypeUse;
}

/** An object with no named properties. */
export interface MapUse extends UseBase {
  kind: 'map';
  values: TypeUse;
  /** The enum of strings that its keys come from. A reply may still have others. */
  keys?: RefUse;
}

/** `any` is any JSON value, `null` is null alone, and `never` is no value at all. */
export interface OpenUse extends UseBase {
  kind: 'any' | 'null' | 'never';
  /** For `any`: the type of the values whose keys match the spec's `patternProperties`. */
  usual?: TypeUse;
}

/** Bounds in the terms of JSON Schema 2020-12. Clients do not enforce them unless asked to. */
export interface Constraints {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

export type NamedType = ObjectType | EnumType | UnionType | AliasType;

export interface NamedTypeBase extends SpecNode {
  /** The schema's key in the spec, or else the name made up for it. `naming.types` uses it. */
  id: string;
  /** PascalCase, and unique even when case is ignored. It may start with a digit. */
  name: string;
  /** `declared` by a schema's key or `x-schema-name`, or `inline` and named after its place. */
  origin: 'declared' | 'inline';
  /** On the request form of a type (`UserInput`): the id of the type that it mirrors. */
  inputOf?: string;
  /** On a type that has a request form: that form's id. */
  input?: string;
  /** Whether its schema allows null. Each `ref` to it says so too; the type itself excludes null. */
  nullable?: boolean;
  /** Whether it leads back to itself. */
  recursive?: boolean;
  /** Values that the spec lists, and so the type has, but that another of its keywords forbids. */
  ruledOut?: (string | number | boolean)[];
  title?: string;
  examples?: JsonValue[];
}

export interface ObjectType extends NamedTypeBase {
  kind: 'object';
  /** In the spec's order, those of `allOf` parents first. */
  properties: Property[];
  /** The type of other keys, when the spec gives them one or allows them in so many words. */
  additionalProperties?: TypeUse;
  /** Whether the spec forbids other keys. */
  closed?: boolean;
  /** The ids of the declared types that it extends through `allOf`. They are merged in already. */
  parents?: string[];
  /** Properties of the schema that this form leaves out: `readOnly` ones in a request form, `writeOnly` ones otherwise. */
  omitted?: string[];
  /** What the spec demands beyond the `required` properties. Clients do not enforce it. */
  keyChoices?: KeyChoice[];
  constraints?: Constraints;
}

/** An object must have all the keys of one of these sets. */
export interface KeyChoice {
  sets: string[][];
  /** Whether it may have those of only one. */
  exclusive?: boolean;
}

export interface Property extends SpecNode {
  /** The key on the wire. */
  name: string;
  type: TypeUse;
  required: boolean;
  /** Whether the spec requires it, and `responses: lenient` has made it optional. */
  relaxed?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  /** Present only when it fits the type. */
  default?: JsonValue;
  /** Values of its enum that the property which it overrides through `allOf` does not allow. */
  ruledOut?: (string | number | boolean)[];
  examples?: JsonValue[];
}

export interface EnumType extends NamedTypeBase {
  kind: 'enum';
  /** Values of several kinds make a union of enums instead. */
  base: 'string' | 'integer' | 'number';
  format?: string;
  members: EnumMember[];
  /** Whether the spec allows any other value of `base` too. */
  open?: boolean;
}

export interface EnumMember {
  /** PascalCase, from `x-enum-varnames` or the value; unique in its enum when case is ignored. */
  name: string;
  value: string | number;
  description?: string;
}

export interface UnionType extends NamedTypeBase {
  kind: 'union';
  /** Two or more. None is null or nullable: the union's `nullable` says that. */
  variants: Variant[];
  discriminator?: Discriminator;
  /** Whether a value must match just one variant (`oneOf`), not at least one (`anyOf`). */
  exclusive?: boolean;
}

export interface Discriminator {
  /** The key whose value picks the variant. */
  property: string;
  /** Whether the spec names no discriminator, and constants in the variants gave this one. */
  inferred?: boolean;
  /** Whether the union's own schema requires the key, whatever its variants say. */
  required?: boolean;
  /** The name of the variant for a missing or unlisted value (`defaultMapping`). */
  defaultVariant?: string;
}

export interface Variant {
  /** PascalCase, and unique in its union when case is ignored. */
  name: string;
  type: TypeUse;
  /** The discriminator's values for it. If variants share one, or have none, structure decides. */
  tags: (string | number | boolean)[];
  /** Whether its own type already requires the discriminator and allows only `tags` there. */
  selfTagged?: boolean;
  description?: string;
}

/** A declared name for a scalar, list, map or another named type. */
export interface AliasType extends NamedTypeBase {
  kind: 'alias';
  type: TypeUse;
}
