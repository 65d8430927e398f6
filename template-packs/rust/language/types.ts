import {
  type AliasType,
  type EnumMember,
  type EnumType,
  extend,
  type NamedType,
  type ObjectType,
  TagTable,
  type TypeUse,
  type UnionType,
  usesOf,
  walkUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { codeSpan } from './inline-docs.js';
import { type StructSetting, type StructView, structView } from './objects.js';
import { Boxing } from './sizes.js';
import { fitsI64, float, quote } from './syntax.js';
import { type ChoiceView, choiceView, findSurplusHolders } from './unions.js';

interface Declared {
  identifier: string;
  doc: string[];
  /** The user's type that stands for it, from `typeMappings`. */
  mapped?: string;
}

export interface MemberView extends EnumMember {
  identifier: string;
  code: string;
  doc: string[];
}

export interface ObjectView extends Omit<ObjectType, 'properties'>, Declared, StructView {}

export interface UnionView extends Omit<UnionType, 'variants'>, Declared, ChoiceView {}

export interface EnumView extends EnumType, Declared {
  expression: string;
  members: MemberView[];
}

export interface AliasView extends AliasType, Declared {
  expression: string;
  /** Whether it is a struct around its value, as Rust needs for one that holds itself. */
  isNewtype: boolean;
}

export type TypeView = ObjectView | EnumView | UnionView | AliasView;

export function typeViews(context: Context, types: NamedType[]): TypeView[] {
  const setting: StructSetting = {
    boxing: new Boxing(context.inModels),
    tags: TagTable.ofObjects(types, context.index),
    withSurplus: findSurplusHolders(types, context.index),
  };
  return types.map((type) => typeView(context, type, setting));
}

function typeView(context: Context, type: NamedType, setting: StructSetting): TypeView {
  const { names, inModels: types } = context;
  const declared = {
    identifier: names.type(type.id),
    doc: docOf(context, type),
    mapped: types.mapped(type),
  };
  if (!declared.mapped) warnOfTuples(context, type);
  switch (type.kind) {
    case 'object':
      return extend(type, { ...declared, ...structView(context, type, setting) });
    case 'union':
      return extend(type, { ...declared, ...choiceView(context, type) });
    case 'enum':
      return extend(type, { ...declared, ...enumParts(context, type) });
    case 'alias':
      return extend(type, {
        ...declared,
        expression: types.bare(type.type),
        isNewtype: types.isNewtype(type),
      });
  }
}

function enumParts(context: Context, type: EnumType): Pick<EnumView, 'expression' | 'members'> {
  const isWhole =
    type.base === 'integer' && type.members.every(({ value }) => fitsI64(Number(value)));
  const names = context.names.members(type);
  const members = type.members.map((member, at) => {
    const { value, description } = member;
    const code = typeof value === 'string' ? quote(value) : isWhole ? String(value) : float(value);
    const note = !(description && context.options.docs) && codeSpan(JSON.stringify(value));
    return extend(member, {
      identifier: names[at] ?? '',
      code,
      doc: docOf(context, member, { note }),
    });
  });
  return { expression: type.base === 'string' ? 'String' : isWhole ? 'i64' : 'f64', members };
}

function warnOfTuples({ types, warn }: Context, type: NamedType): void {
  let isWidened = false;
  const visit = (use: TypeUse): void => {
    if (use.kind !== 'tuple' || types.listItem(use)?.kind !== 'any') return;
    isWidened ||= use.prefix.some(({ kind }) => kind !== 'any');
  };
  for (const use of usesOf(type)) walkUse(use, visit);
  if (!isWidened) return;
  warn({
    code: 'widened-tuple',
    message: 'This tuple is long or has no fixed end, so in Rust it is a Vec of any JSON.',
    fix: 'Map the schema to a type of your own with the option typeMappings.',
    pointer: type.pointer,
  });
}
