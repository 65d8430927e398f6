import {
  type EnumMember,
  type EnumType,
  extend,
  planUnion,
  type UnionType,
  type Variant,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { bareExpression } from './expressions.js';
import { fillLines, list, primitive, ticked } from './syntax.js';

interface Case {
  identifier: string;
  /** The identifier, in backticks if it is a keyword. */
  declared: string;
  doc: string[];
}

export interface MemberView extends EnumMember, Case {
  literal: string;
}

export interface EnumFields {
  rawType: string;
  members: MemberView[];
  /** The items of `allCases`, in lines. */
  caseLines: string[];
}

export interface VariantView extends Variant, Case {
  /** The type of its payload. A constant has none. */
  expression?: string;
  constant?: string;
  tagList?: string;
  isDefault: boolean;
  /** The tag to add when the payload does not write one. */
  tagToWrite?: string;
}

export function caseNames({ names }: Context, type: EnumType | UnionType): string[] {
  const cases = type.kind === 'enum' ? type.members : type.variants;
  const keys = cases.map(({ name }) => name);
  return names.distinct(keys, 'case');
}

export function enumFields(context: Context, type: EnumType): EnumFields {
  const names = caseNames(context, type);
  const isWide = type.members.some(({ value }) => Math.abs(Number(value)) >= 2 ** 31);
  const members = type.members.map((member, at) => {
    const identifier = names[at] ?? '';
    return extend(member, {
      identifier,
      declared: ticked(identifier),
      literal: primitive(member.value),
      doc: docOf(context, member, 4),
    });
  });
  const items = names.map((name) => `.${name}`);
  return {
    rawType: { string: 'String', integer: isWide ? 'Int64' : 'Int', number: 'Double' }[type.base],
    members,
    caseLines: fillLines(items, 8),
  };
}

export function variantViews(context: Context, type: UnionType): VariantView[] {
  const names = caseNames(context, type);
  return planUnion(type).variants.map(({ variant, isDefault, tagToWrite }, at) => {
    const use = variant.type;
    const identifier = names[at] ?? '';
    const tags = type.discriminator ? variant.tags.map(primitive) : [];
    return extend(variant, {
      identifier,
      declared: ticked(identifier),
      expression: use.kind === 'literal' ? undefined : bareExpression(context, use),
      constant: use.kind === 'literal' ? primitive(use.value) : undefined,
      tagList: tags.length > 0 ? list(tags) : undefined,
      isDefault,
      tagToWrite: tagToWrite === undefined ? undefined : primitive(tagToWrite),
      doc: docOf(context, variant, 4),
    });
  });
}
