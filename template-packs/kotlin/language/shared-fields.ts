import { findSharedFields, type Property } from 'sdkpress/pack';
import type { Context } from './context.js';
import { quote } from './syntax.js';
import type { TypeView, UnionView } from './types.js';

/** An extension of a union, for a field that all its variants have. */
export interface GetterView {
  identifier: string;
  /** Its type without the null, which it gives for an unknown variant that lacks the field. */
  expression: string;
  /** Each variant's class, and how its value is read. */
  branches: { variant: string; value: string }[];
  /** How it is read from an unknown variant. */
  unknown: string;
}

export function getterViews(
  { index, types, layout }: Context,
  union: UnionView,
  viewOf: (identifier: string) => TypeView | undefined,
): GetterView[] {
  const classes = union.variants.flatMap(({ identifier, wraps }) => {
    const view = wraps ? undefined : viewOf(identifier);
    return view?.form === 'object' ? view.classes.slice(0, 1) : [];
  });
  if (classes.length < union.variants.length) return [];
  const spell = ({ type, deprecated }: Property): string | undefined =>
    deprecated ? undefined : types.nonNull(type);
  const taken = new Set<string>();
  return findSharedFields(union, index, spell).flatMap(({ name, expression }) => {
    const fields = classes.flatMap((own) => own.fields.filter((field) => field.name === name));
    const [first] = fields;
    if (!first || fields.length < classes.length || taken.has(first.identifier)) return [];
    taken.add(first.identifier);
    const branches = fields.map(({ identifier, required, type }, at) => ({
      variant: classes[at]?.identifier ?? '',
      value: `this.${identifier}${!required && types.isNullable(type) ? '.getOrNull()' : ''}`,
    }));
    return {
      identifier: first.identifier,
      expression,
      branches: [...new Map(branches.map((own) => [own.variant, own])).values()],
      unknown: `${layout.runtime('fieldOrNull')}(${quote(name)}, ${types.nonNullSerializer(first.type)})`,
    };
  });
}
