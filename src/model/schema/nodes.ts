import type { Draft } from '../drafts.js';
import type {
  Constraints,
  EnumMember,
  EnumType,
  NamedTypeBase,
  ObjectType,
  Property,
  TypeUse,
  UnionType,
  Variant,
} from '../type-model.js';
import type { Annotations } from './annotations.js';

// The commonest nodes are made here with every field in place. Objects of one layout are much
// quicker to read, for the passes that follow and for every pack.

export function baseOf({ id, pointer }: Draft, notes: Annotations): NamedTypeBase {
  const { title, description, deprecated, examples, extensions } = notes;
  return {
    id,
    name: '',
    origin: 'inline',
    pointer,
    title,
    description,
    deprecated,
    examples,
    extensions,
  };
}

export function objectType(
  draft: Draft,
  notes: Annotations,
  constraints: Constraints | undefined,
  closed: boolean,
): ObjectType {
  return {
    kind: 'object',
    id: draft.id,
    name: '',
    origin: 'inline',
    pointer: draft.pointer,
    title: notes.title,
    description: notes.description,
    deprecated: notes.deprecated,
    examples: notes.examples,
    extensions: notes.extensions,
    nullable: undefined,
    recursive: undefined,
    properties: [],
    additionalProperties: undefined,
    closed: closed || undefined,
    constraints,
  };
}

export function enumType(
  draft: Draft,
  notes: Annotations,
  base: EnumType['base'],
  members: EnumMember[],
  format?: string,
  open?: boolean,
): EnumType {
  return {
    kind: 'enum',
    id: draft.id,
    name: '',
    origin: 'inline',
    pointer: draft.pointer,
    title: notes.title,
    description: notes.description,
    deprecated: notes.deprecated,
    examples: notes.examples,
    extensions: notes.extensions,
    nullable: undefined,
    base,
    format,
    members,
    open,
  };
}

export function unionType(
  draft: Draft,
  notes: Annotations,
  variants: Variant[],
  exclusive?: boolean,
): UnionType {
  return {
    kind: 'union',
    id: draft.id,
    name: '',
    origin: 'inline',
    pointer: draft.pointer,
    title: notes.title,
    description: notes.description,
    deprecated: notes.deprecated,
    examples: notes.examples,
    extensions: notes.extensions,
    nullable: undefined,
    recursive: undefined,
    variants,
    exclusive: exclusive || undefined,
    discriminator: undefined,
  };
}

export function propertyOf(
  name: string,
  type: TypeUse,
  required: boolean,
  notes: Annotations,
  pointer: string,
): Property {
  // Both at once would leave the property out of every form of its type.
  const isOneWay = notes.readOnly !== notes.writeOnly;
  return {
    name,
    type,
    required,
    description: notes.description,
    deprecated: notes.deprecated,
    readOnly: isOneWay ? notes.readOnly : undefined,
    writeOnly: isOneWay ? notes.writeOnly : undefined,
    default: notes.default,
    examples: notes.examples,
    pointer,
    extensions: notes.extensions,
  };
}
