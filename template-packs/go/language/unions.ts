import {
  extend,
  groupBy,
  NameScope,
  planUnion,
  type TypeUse,
  type UnionType,
  type Variant,
  withoutCycles,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { RAW_JSON } from './expressions.js';
import { withInitialisms } from './names.js';
import { constant, type EntryView, keyed } from './syntax.js';

const LITERAL_NAMES = { string: 'String', bool: 'Boolean', int64: 'Integer', float64: 'Number' };

export interface VariantView extends Variant {
  expression: string;
  /** The method that gives it. */
  getter: string;
  /** The function that makes the union from it. */
  maker: string;
  /** What the runtime is told about it, as keyed fields. */
  entries: EntryView[];
  /** The same, joined. */
  code: string;
  doc: string[];
}

/** One for each Go type, since that is what tells a union's variants apart. */
export function variantViews(context: Context, union: UnionType): VariantView[] {
  const { types, names } = context;
  const scope = new NameScope();
  const typeOf = ({ type }: Variant, expand = true): string =>
    types.isAny(type) ? RAW_JSON : types.bare(type, expand);
  const { variants } = planUnion(withoutCycles(union, (use) => types.resolve(use)));
  return [...groupBy(variants, ({ variant }) => typeOf(variant))].flatMap(([goType, plans]) => {
    const alike = plans.map((plan) => plan.variant);
    const variant = alike.find(({ type }) => type.kind !== 'literal') ?? alike[0];
    if (!variant) return [];
    const name = scope.claim(
      variant.type.kind === 'literal'
        ? LITERAL_NAMES[goType as keyof typeof LITERAL_NAMES]
        : withInitialisms(variant.name),
    );
    const expression = typeOf(variant, false);
    const tags = [...new Set(alike.flatMap((own) => own.tags))];
    const { entries, code } = keyed({
      model: `(*${expression})(nil)`,
      tags: tags.length > 0 && `[]any{${tags.map(constant).join(', ')}}`,
      isDefault: plans.some(({ isDefault }) => isDefault) && 'true',
    });
    const maker = names.claim(`${names.type(union.id)}From${name}`);
    const literals = alike.flatMap(({ type }) =>
      type.kind === 'literal' ? JSON.stringify(type.value) : [],
    );
    const doc = docOf(context, variant, {
      lead: `${maker} returns the union with its ${name} variant set.`,
      note: literals.length > 0 && `The API documents ${literals.join(', ')}.`,
    });
    return extend(variant, { expression, getter: `As${name}`, maker, entries, code, doc });
  });
}

/** Whether a value can be taken for a struct by its structure, and so have keys that this lacks. */
export function hasSurplus({ types }: Context, union: UnionType): boolean {
  const isStruct = (use: TypeUse, isItem = false): boolean => {
    const type = types.resolve(use);
    return type?.kind === 'array' ? !isItem && isStruct(type.items, true) : type?.kind === 'object';
  };
  return union.variants.some(({ type, selfTagged }) => !selfTagged && isStruct(type));
}
