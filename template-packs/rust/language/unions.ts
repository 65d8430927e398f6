import {
  extend,
  findHints,
  groupBy,
  type NamedType,
  planUnion,
  reachable,
  refsIn,
  type TypeIndex,
  type UnionType,
  usesOf,
  type Variant,
  withoutCycles,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { codeSpan } from './inline-docs.js';
import { variantNames } from './names.js';
import { constant, type EntryView, quote } from './syntax.js';

export interface VariantView extends Variant {
  identifier: string;
  /** The type of its value. Absent for a constant, which holds none. */
  expression?: string;
  /** Whether that value is in a `Box`. */
  isBoxed: boolean;
  /** For a constant: its literal. */
  only?: string;
  /** Its tags, as literals. */
  tagCodes: string[];
  /** The constants that tell it from another variant, by their keys as literals. */
  marks: EntryView[];
  doc: string[];
}

export interface ChoiceView {
  variants: VariantView[];
  /** The key of its tags, as a literal. */
  tagKey?: string;
  /** The variant for a missing or unlisted tag. */
  defaultVariant?: string;
  /** The variant that `From<&str>` gives. */
  textVariant?: string;
}

/** One variant for each Rust type and each constant, so that each type converts to just one. */
export function choiceView(context: Context, union: UnionType): ChoiceView {
  const { inModels: types, index } = context;
  const { key, variants: plans } = planUnion(withoutCycles(union, (use) => types.resolve(use)));
  const keyOf = ({ type }: Variant) =>
    type.kind === 'literal' ? constant(type.value) : types.key(type);
  const groups = [...groupBy(plans, ({ variant }) => keyOf(variant)).values()];
  const firsts = groups.flatMap(([first]) => first?.variant ?? []);
  const names = variantNames(groups.map(nameOf));
  const constants = firsts.map(({ type }) =>
    findHints(type, index).flatMap(({ key: at, values }) =>
      at !== key && values.length === 1
        ? values.map((value) => ({ key: quote(at), code: constant(value) }))
        : [],
    ),
  );
  const byKey = groupBy(constants.flat(), (mark) => mark.key);
  const tells = (mark: EntryView) => byKey.get(mark.key)?.some(({ code }) => code !== mark.code);
  const variants = firsts.map((variant, at): VariantView => {
    const { type } = variant;
    const isConstant = type.kind === 'literal';
    const tags = new Set(groups[at]?.flatMap((plan) => plan.variant.tags));
    return extend(variant, {
      identifier: names[at] ?? '',
      expression: isConstant ? undefined : types.bare(type),
      isBoxed: isLarge(context, variant),
      only: isConstant ? constant(type.value) : undefined,
      tagCodes: [...tags].map(constant),
      marks:
        variant.selfTagged && groups[at]?.[0]?.isPickedByTag
          ? []
          : (constants[at] ?? []).filter(tells),
      doc: docOf(context, variant, {
        note: isConstant && `${codeSpan(JSON.stringify(type.value))}.`,
      }),
    });
  });
  return {
    variants,
    tagKey: key === undefined ? undefined : quote(key),
    defaultVariant: names[groups.findIndex((own) => own.some(({ isDefault }) => isDefault))],
    textVariant: names[firsts.findIndex((own) => keyOf(own) === 'String')],
  };
}

/** `Message::User` reads better than `Message::ChatRequestUserMessage`, so a lone tag names its variant. */
function nameOf(plans: ReturnType<typeof planUnion>['variants']): string {
  const [tag, ...others] = plans.flatMap(({ variant }) => variant.tags);
  const isName = typeof tag === 'string' && others.length === 0 && /^[A-Za-z][\w .:/-]*$/.test(tag);
  return isName && plans[0]?.isPickedByTag ? tag : (plans[0]?.variant.name ?? '');
}

/** Every struct is boxed, whatever its size today, so that a new field changes no variant's type. */
export function isLarge({ types }: Context, { type }: Pick<Variant, 'type'>): boolean {
  const resolved = types.resolve(type);
  return resolved?.kind === 'object' || (resolved?.kind === 'tuple' && !types.listItem(resolved));
}

/** The ids of the types in a value that structure may pick a variant for, and so lose keys of. */
export function findSurplusHolders(types: NamedType[], index: TypeIndex): Set<string> {
  const untagged = types.flatMap((type) =>
    type.kind === 'union' && !planUnion(type).tagsSuffice ? refsIn(usesOf(type)) : [],
  );
  const next = (id: string) => refsIn(usesOf(index.get(id))).map((ref) => ref.id);
  return reachable(
    untagged.map(({ id }) => id),
    next,
  );
}
