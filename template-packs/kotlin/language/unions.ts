import { extend, NameScope, type UnionType, type Variant } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { Hierarchy } from './hierarchy.js';
import { primitive, quote } from './syntax.js';

/** Enough to tell variants apart, and few enough for a method's 64 kB. */
const MOST_HINTS = 4;
const MOST_HINT_VALUES = 8;

export interface VariantView extends Variant {
  /** The class that implements the union. */
  identifier: string;
  /** For a type that cannot implement the union itself: the type that its class holds. */
  wraps?: string;
  serializer: string;
  /** The arguments of `tagged`. */
  tagList: string;
  isDefault: boolean;
  /** The arguments of each `having`. */
  hints: string[];
  doc: string[];
}

export function variantViews(
  context: Context,
  hierarchy: Hierarchy,
  union: UnionType,
): VariantView[] {
  const { names, types } = context;
  const scope = new NameScope({ ignoreCase: true });
  const tags = union.variants.flatMap((variant) => variant.tags);
  const tagsDecide = new Set(tags).size === tags.length;
  return union.variants.map((variant) => {
    const member = hierarchy.member(union, variant);
    return extend(variant, {
      identifier: member ? names.type(member.id) : names.nested(scope, `${variant.name}Value`),
      wraps: member ? undefined : types.nonNull(variant.type),
      serializer: types.nonNullSerializer(variant.type),
      tagList: variant.tags.map(primitive).join(', '),
      isDefault: union.discriminator?.defaultVariant === variant.name,
      hints: tagsDecide && variant.tags.length > 0 ? [] : hintsOf(context, variant),
      doc: member ? [] : docOf(context, variant),
    });
  });
}

function hintsOf({ index }: Context, { type }: Variant): string[] {
  const resolved = index.resolve(type);
  if (resolved.kind !== 'object') return [];
  const hints = resolved.properties.flatMap(({ name, type: own }) => {
    const values = own.nullable ? undefined : index.values(own);
    return values && values.length <= MOST_HINT_VALUES
      ? [[quote(name), ...values.map(primitive)]]
      : [];
  });
  return hints
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_HINTS)
    .map((own) => own.join(', '));
}
