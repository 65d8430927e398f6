import {
  type AliasType,
  type EnumMember,
  type EnumType,
  extend,
  type NamedType,
  type ObjectType,
  type TypeUse,
  type UnionType,
  usesOf,
  walkUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { withInitialisms } from './names.js';
import { type FieldView, type PropertyView, structView } from './objects.js';
import type { SharedFieldView, TagMakerView } from './short-unions.js';
import { constant } from './syntax.js';
import { hasSurplus, type VariantView, variantViews } from './unions.js';

const BASES = { string: 'string', integer: 'int64', number: 'float64' };

interface Declared {
  identifier: string;
  doc: string[];
  /** The user's type that stands for it, from `typeMappings`. */
  mapped?: string;
}

export interface MemberView extends EnumMember {
  identifier: string;
  /** Its enum's name. */
  owner: string;
  code: string;
  doc: string[];
}

export interface ObjectView extends ObjectType, Declared {
  properties: PropertyView[];
  /** The map of its other keys. */
  rest?: FieldView;
}

export interface EnumView extends EnumType, Declared {
  expression: string;
  members: MemberView[];
}

export interface UnionView extends UnionType, Declared {
  variants: VariantView[];
  /** Whether it keeps the keys that its variant has no field for. */
  hasSurplus: boolean;
  /** Present where a request can hold it. */
  tagMakers?: TagMakerView[];
  sharedFields?: SharedFieldView[];
}

export interface AliasView extends AliasType, Declared {
  expression: string;
  /** Whether it is a type of its own, as Go needs for one that holds itself. */
  isDefined: boolean;
}

export type TypeView = ObjectView | EnumView | UnionView | AliasView;

export function typeView(context: Context, type: NamedType): TypeView {
  const { names, types } = context;
  const identifier = names.type(type.id);
  const mapped = types.mapped(type);
  const lead =
    type.kind === 'union' && !mapped
      ? `${identifier} holds one of several types. Its As methods give each, and the ${identifier}From functions set one.`
      : undefined;
  const doc = docOf(context, type, { name: identifier, lead });
  if (!mapped) warnOfTuples(context, type);
  switch (type.kind) {
    case 'object':
      return extend(type, { identifier, doc, mapped, ...structView(context, type) });
    case 'union':
      return extend(type, {
        identifier,
        doc,
        mapped,
        variants: variantViews(context, type),
        hasSurplus: hasSurplus(context, type),
      });
    case 'enum': {
      const members = type.members.map((own) => memberView(context, identifier, own));
      return extend(type, { identifier, doc, mapped, expression: BASES[type.base], members });
    }
    case 'alias': {
      const isDefined = !!type.recursive && type.type.kind !== 'ref';
      return extend(type, {
        identifier,
        doc,
        mapped,
        expression: types.bare(type.type),
        isDefined,
      });
    }
  }
}

function memberView(context: Context, owner: string, member: EnumMember): MemberView {
  const wanted = owner + withInitialisms(member.name);
  const identifier = context.names.claim(wanted, `${wanted}Value`);
  const doc = docOf(context, member);
  return extend(member, { identifier, owner, code: constant(member.value), doc });
}

function warnOfTuples({ types, warn }: Context, type: NamedType): void {
  let isWidened = false;
  const visit = (use: TypeUse): void => {
    isWidened ||= use.kind === 'tuple' && !types.tupleItem(use);
  };
  for (const use of usesOf(type)) walkUse(use, visit);
  if (!isWidened) return;
  warn({
    code: 'widened-tuple',
    message: 'Go has no tuples, so one whose items differ in type is []any.',
    fix: 'Map the schema to a type of your own with the option typeMappings.',
    pointer: type.pointer,
  });
}
