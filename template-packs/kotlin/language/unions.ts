import {
  extend,
  findHints,
  NameScope,
  planUnion,
  type UnionType,
  type Variant,
} from 'sdkpress/pack';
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
  /** The superclass of that class, if it has one. */
  base?: string;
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
  return planUnion(union).variants.map(({ variant, isDefault, isPickedByTag }) => {
    const member = hierarchy.member(union, variant);
    return extend(variant, {
      identifier: member ? names.type(member.id) : names.nested(scope, `${variant.name}Value`),
      wraps: member ? undefined : types.nonNull(variant.type),
      base:
        !union.exclusive && isListOfObjects(context, variant) ? losslessBase(context) : undefined,
      serializer: types.nonNullSerializer(variant.type),
      tagList: variant.tags.map(primitive).join(', '),
      isDefault,
      hints: isPickedByTag ? [] : hintsOf(context, variant),
      doc: member ? [] : docOf(context, variant),
    });
  });
}

/** The superclass of a variant that sends back the keys that it has no place for. */
export function losslessBase({ layout }: Context): string {
  return `${layout.runtime('JsonFit')}.Lossless()`;
}

function isListOfObjects({ index }: Context, { type }: Variant): boolean {
  const list = index.resolve(type);
  const item = list.kind === 'array' ? index.resolve(list.items) : undefined;
  return item?.kind === 'object' && !item.inputOf;
}

function hintsOf({ index }: Context, { type }: Variant): string[] {
  return findHints(type, index)
    .filter(({ values }) => values.length <= MOST_HINT_VALUES)
    .sort((a, b) => a.values.length - b.values.length)
    .slice(0, MOST_HINTS)
    .map(({ key, values }) => [quote(key), ...values.map(primitive)].join(', '));
}
