import {
  type NamedType,
  type ObjectType,
  refsIn,
  type TypeUse,
  type UnionType,
  usesOf,
  walkUse,
} from 'sdkpress/pack';
import {
  Code,
  expression,
  literalKey,
  primitive,
  quote,
  type SdkTypes,
  useType,
} from 'sdkpress/typescript';
import { check, type Expressions, Z } from './expressions.js';

export interface SchemaView {
  identifier: string;
  /** The SDK's type. */
  type: string;
  /** Whether it is declared as a plain `ZodType`, because it is recursive or too large to infer. */
  isAnnotated: boolean;
  /** For an object: how it starts, its fields, and what follows them. */
  object?: { start: string; fields: FieldSchema[]; end: string };
  /** For anything else. */
  expression?: string;
}

export interface FieldSchema {
  key: string;
  expression: string;
}

/** TypeScript refuses to write out an inferred type that has many more parts than this. */
const MAX_INFERRED_PARTS = 300;

export function fieldSchema(name: string, schema: string, required: boolean): FieldSchema {
  return { key: literalKey(name), expression: required ? schema : `${schema}.exactOptional()` };
}

/** A schema for each of the SDK's types, each after those that it needs. */
export function schemaViews(
  types: SdkTypes,
  expressions: Expressions,
  nameOf: (id: string) => string,
): SchemaView[] {
  const sizes = new Map<string, number>();
  const annotated = new Set<string>();

  const sizeOf = (type: NamedType): number => {
    let size = type.kind === 'enum' ? type.members.length : 1;
    for (const use of usesOf(type)) {
      // A type of the user's cannot be inferred from a schema.
      walkUse(use, (own) => (size += types.isMapped(own) ? MAX_INFERRED_PARTS : 1));
    }
    return refsIn(usesOf(type)).reduce((sum, { id }) => sum + (sizes.get(id) ?? 1), size);
  };

  const object = ({
    properties,
    additionalProperties: others,
    constraints,
    pointer,
  }: ObjectType): SchemaView['object'] => {
    const fields = properties.map((own) =>
      fieldSchema(own.name, expressions.of(own.type, own.pointer), own.required),
    );
    const rest = isTyped(others) ? `.catchall(${expressions.of(others, pointer)})` : '';
    const start = `${Z}.${!others ? 'strictObject' : rest ? 'object' : 'looseObject'}`;
    return { start, fields, end: rest + expressions.keyCount(constraints) };
  };

  const union = ({ variants, discriminator, pointer }: UnionType, type: string): string => {
    const members = variants.map((variant) => new Code(expressions.of(variant.type, pointer)));
    if (!discriminator) return `${Z}.union(${expression(members, 0, 60)})`;
    const tags = variants.flatMap((variant) => variant.tags);
    const isPlain = ({ type: use, selfTagged }: UnionType['variants'][number]): boolean =>
      selfTagged === true &&
      use.kind === 'ref' &&
      !use.recursive &&
      types.get(use.id).kind === 'object' &&
      !annotated.has(use.id);
    const key = quote(discriminator.property);
    if (
      variants.every(isPlain) &&
      new Set(tags).size === tags.length &&
      !discriminator.defaultVariant
    ) {
      return `${Z}.discriminatedUnion(${key}, ${expression(members, 0, 80)})`;
    }
    const table = variants.map((variant, at) => ({
      tags: variant.tags,
      schema: members[at],
      isDefault: variant.name === discriminator.defaultVariant || undefined,
    }));
    return `${check('tagged')}<${type}>(${key}, ${expression(table, 0, 80)})`;
  };

  return types.inOrder().map((type) => {
    const name = useType(types.identifier(type.id) ?? '', 'types');
    const size = sizeOf(type);
    const hasIndex = type.kind === 'object' && isTyped(type.additionalProperties);
    const isAnnotated = Boolean(
      type.recursive || hasIndex || types.isMapped(type) || size > MAX_INFERRED_PARTS,
    );
    if (isAnnotated) annotated.add(type.id);
    sizes.set(type.id, isAnnotated ? 1 : size);
    const view = { identifier: nameOf(type.id), type: name, isAnnotated };
    if (types.isMapped(type)) return { ...view, expression: `${Z}.custom<${name}>()` };
    switch (type.kind) {
      case 'object':
        return { object: object(type), ...view };
      case 'union':
        return { expression: union(type, name), ...view };
      case 'alias':
        return { expression: expressions.of(type.type, type.pointer), ...view };
      default: {
        const values = expression(
          type.members.map(({ value }) => new Code(primitive(value))),
          0,
          60,
        );
        const closed = `${Z}.${type.base === 'string' ? 'enum' : 'literal'}(${values})`;
        return {
          expression: type.open ? expressions.of({ kind: type.base }, type.pointer) : closed,
          ...view,
        };
      }
    }
  });
}

function isTyped(use: TypeUse | undefined): use is TypeUse {
  return use !== undefined && (use.kind !== 'any' || use.usual !== undefined);
}
