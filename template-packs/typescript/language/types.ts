import {
  type AliasType,
  type EnumMember,
  type EnumType,
  extend,
  type NamedType,
  type ObjectType,
  type Parameter,
  type ParameterPlan,
  type Property,
  type UnionType,
  type Variant,
  width,
} from 'sdkpress/pack';
import type { Cased } from './casing.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { alternatives, typeExpression } from './expressions.js';
import { runtimeType } from './names.js';
import { COLUMNS, primitive, propertyKey } from './syntax.js';

export interface Declared {
  identifier: string;
  /** The lines of its doc comment, escaped. */
  doc: string[];
}

export interface FieldView {
  /** Its name as a key, quoted where it has to be. */
  key: string;
  /** Its type as TypeScript. */
  expression: string;
  doc: string[];
}

export interface ParameterView extends Parameter, FieldView {
  /**
   * Its key without quotes.
   * @specText
   */
  keyText: string;
}

export interface ObjectView extends ObjectType, Declared {
  properties: (Property & Cased & FieldView)[];
  /** The type of its index signature, which TypeScript needs to cover the named keys too. */
  indexExpression?: string;
}

/** A type that is declared as `A | B`. */
interface Alternatives extends Declared {
  alternatives: string[];
  /** Whether they need a line each. */
  wraps: boolean;
}

export type MemberView = EnumMember & FieldView;

export interface EnumView extends EnumType, Alternatives {
  members: MemberView[];
}

export type TypeView =
  ObjectView | EnumView | (UnionType & Alternatives) | (AliasType & Alternatives);

export function typeView(context: Context, type: NamedType): TypeView {
  const identifier = context.names.type(type.id);
  const doc = docOf(context, type);
  const listed = (list: string[]): Alternatives => {
    const wraps =
      list.length > 1 && `export type ${identifier} = ;`.length + width(list.join(' | ')) > COLUMNS;
    return { identifier, doc, alternatives: list, wraps };
  };
  const mapping = context.mappings.ofSchema(type);
  if (mapping) {
    const isData = type.kind === 'object' && !mapping.converters && context.options.client;
    const own = isData ? `${runtimeType('PlainData')}<${mapping.expression}>` : mapping.expression;
    return { ...type, ...listed([own]), kind: 'alias', type: { kind: 'any' } };
  }
  switch (type.kind) {
    case 'object':
      return extend(type, {
        identifier,
        doc,
        properties: type.properties.map((property) => propertyView(context, property)),
        indexExpression: indexExpression(context, type),
      });
    case 'enum': {
      const members = memberViews(context, type.members);
      // `string & {}` allows any string, and still lets an editor offer the known ones.
      const others = type.open ? [`(${type.base === 'string' ? 'string' : 'number'} & {})`] : [];
      const values = members.map((member) => member.expression).concat(others);
      return extend(type, extend(listed(values), { members }));
    }
    case 'union': {
      const variants = type.variants.flatMap((variant) =>
        variantExpressions(context, type, variant),
      );
      return extend(type, listed([...new Set(variants)]));
    }
    case 'alias':
      return extend(type, listed(alternatives(context, type.type)));
  }
}

function memberViews(context: Context, members: EnumMember[]): MemberView[] {
  const views =
    context.members.get(members) ??
    members.map(({ name, value, description }) => ({
      key: propertyKey(name),
      expression: primitive(value),
      doc: docOf(context, { description }),
      name,
      value,
      description,
    }));
  context.members.set(members, views);
  return views;
}

/** Field by field, which for the commonest node of all is several times as quick as a spread. */
function propertyView(context: Context, property: Property & Cased): Property & Cased & FieldView {
  return {
    key: propertyKey(property.name),
    expression: typeExpression(context, property.type),
    doc: docOf(context, property),
    name: property.name,
    wireName: property.wireName,
    type: property.type,
    required: property.required,
    relaxed: property.relaxed,
    description: property.description,
    deprecated: property.deprecated,
    readOnly: property.readOnly,
    writeOnly: property.writeOnly,
    default: property.default,
    ruledOut: property.ruledOut,
    examples: property.examples,
    pointer: property.pointer,
    extensions: property.extensions,
  } satisfies Record<keyof (Property & Cased & FieldView), unknown>;
}

export function keyOf({ keys }: Context, parameter: Parameter): string {
  return keys.get(parameter) ?? parameter.name;
}

export function fieldView(
  context: Context,
  { parameter: field, required }: ParameterPlan,
): ParameterView {
  const keyText = keyOf(context, field);
  return {
    key: propertyKey(keyText),
    keyText,
    expression: typeExpression(context, field.type),
    doc: docOf(context, field),
    ...field,
    required,
  };
}

function indexExpression(context: Context, type: ObjectType): string | undefined {
  const { additionalProperties: others, properties } = type;
  if (!others) return properties.length === 0 ? 'never' : undefined;
  const members = [others, ...properties.map((own) => own.type)].flatMap((use) =>
    alternatives(context, use),
  );
  if (members.includes('unknown')) return 'unknown';
  if (properties.some((property) => !property.required)) members.push('undefined');
  return [...new Set(members)].join(' | ');
}

/** A variant that does not pin its own tag gets it here, so that the union narrows on it. */
function variantExpressions(context: Context, union: UnionType, variant: Variant): string[] {
  const members = alternatives(context, variant.type);
  const { discriminator } = union;
  if (!discriminator || discriminator.inferred || variant.selfTagged) return members;
  if (variant.tags.length === 0 || variant.name === discriminator.defaultVariant) return members;
  const properties = context.index
    .leaves(variant.type)
    .map(
      (type) =>
        type.kind === 'object' &&
        type.properties.find(({ name }) => name === discriminator.property),
    );
  // Where the variant's own type rules a tag out, the intersection would have no values at all.
  const accepts = (property: Property | false | undefined): boolean =>
    !property ||
    context.index.leaves(property.type).some((type) => {
      if (type.kind === 'literal') return variant.tags.includes(type.value);
      if (type.kind === 'enum')
        return type.open || type.members.some(({ value }) => variant.tags.includes(value));
      return (
        type.kind === 'any' ||
        variant.tags.some((tag) => typeof tag === type.kind.replace('integer', 'number'))
      );
    });
  if (!properties.every(accepts)) return members;
  // A tag that is a constant with a default is the variant's to leave optional.
  const isPinned = properties.every((own) => own && context.index.values(own.type)?.length === 1);
  const isRequired = properties.every((own) => typeof own === 'object' && own.required);
  if (isPinned && (isRequired || !discriminator.required)) return members;
  const tag = `{ ${propertyKey(discriminator.property)}: ${variant.tags.map(primitive).join(' | ')} }`;
  return members.map((member) => `(${member} & ${tag})`);
}
