import {
  type NamedType,
  NameScope,
  planUnion,
  type UnionType,
  type Variant,
  withoutCycles,
} from 'sdkpress/pack';
import type { Context } from './context.js';

/** How a variant is part of its union. */
export interface Membership extends Variant {
  /** Its own class, where that implements the union. */
  member?: NamedType;
  /** Otherwise: the record that holds its value, and the method that makes one. */
  wrapper?: string;
  factory?: string;
  isDefault: boolean;
}

/** A list is named after its items, unless that takes more letters than this. */
const LONGEST_LIST_NAME = 24;

const known = new WeakMap<Context, Map<UnionType, Membership[]>>();

export function variantsOf(context: Context, union: UnionType): Membership[] {
  const byUnion = known.get(context) ?? new Map<UnionType, Membership[]>();
  const variants = byUnion.get(union) ?? membershipsOf(context, union);
  known.set(context, byUnion.set(union, variants));
  return variants;
}

function membershipsOf({ types, names }: Context, union: UnionType): Membership[] {
  const classOf = (use: Variant['type']) => {
    const type = types.target(use);
    return 'origin' in type && type.kind !== 'alias' ? type : undefined;
  };
  const scope = new NameScope({ ignoreCase: true });
  return planUnion(withoutCycles(union, classOf)).variants.map(({ variant, isDefault }) => {
    const member = classOf(variant.type);
    const isLongList =
      variant.name.length > LONGEST_LIST_NAME && types.target(variant.type).kind === 'array';
    const name = isLongList && !scope.has('ListValue') ? 'List' : variant.name;
    const wrapper = member ? undefined : names.nested(scope, `${name}Value`);
    const factory = wrapper && `of${wrapper.replace(/Value(Case)*$/, '$1')}`;
    return { ...variant, member, wrapper, factory, isDefault };
  });
}
