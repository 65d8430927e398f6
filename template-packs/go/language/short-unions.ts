import {
  findSharedFields,
  NameScope,
  type Operation,
  reachable,
  refsIn,
  requestUses,
  type TypeUse,
  usesOf,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { PropertyView } from './objects.js';
import { constant } from './syntax.js';
import type { TypeView, UnionView } from './types.js';
import type { VariantView } from './unions.js';

/** A longer list of types would be harder to read than the union's own constructors. */
const MOST_CHOICES = 4;

/** A constructor that is named by a variant's tag. */
export interface TagMakerView {
  identifier: string;
  /** The variant's type, and the constructor that takes it. */
  expression: string;
  maker: string;
  /** What it takes in place of the variant: the one field that the variant needs. */
  field?: {
    identifier: string;
    expression: string;
    /** Where that is text or something else: the types to take in place of their union. */
    choices?: string[];
  };
  doc: string[];
}

/** A getter for a field that every variant has. */
export interface SharedFieldView {
  identifier: string;
  /** @specText */
  name: string;
  expression: string;
  isAlwaysThere: boolean;
}

/** Call it last, so that every name of the first release keeps its place. */
export function addShortForms(context: Context, types: TypeView[], operations: Operation[]): void {
  const views = new Map(types.map((type) => [type.id, type]));
  const viewOf = (use: TypeUse): TypeView | undefined => {
    const type = context.types.resolve(use);
    return type && 'origin' in type ? views.get(type.id) : undefined;
  };
  const idsIn = (uses: TypeUse[]): string[] => refsIn(uses).map(({ id }) => id);
  const sent = reachable(idsIn(operations.flatMap(requestUses)), (id) =>
    idsIn(usesOf(context.index.get(id))),
  );
  for (const union of types) {
    if (union.kind !== 'union' || union.mapped) continue;
    if (sent.has(union.id))
      union.tagMakers = union.variants.flatMap(
        (own) => tagMaker(context, union, own, viewOf) ?? [],
      );
    if (union.variants.every(({ type }) => viewOf(type)?.kind === 'object'))
      union.sharedFields = sharedFields(context, union);
  }
}

function tagMaker(
  context: Context,
  union: UnionView,
  { tags: [tag], type, expression, maker }: VariantView,
  viewOf: (use: TypeUse) => TypeView | undefined,
): TagMakerView | undefined {
  const variant = viewOf(type);
  if (tag === undefined || variant?.kind !== 'object') return undefined;
  const { names, types } = context;
  const identifier = names.claim(`${union.identifier}Of${names.member(String(tag))}`);
  const isFilledIn = ({ name, tags }: PropertyView): boolean =>
    name === union.discriminator?.property || !!tags?.some(({ key }) => key === 'const');
  const [only, ...more] = variant.properties.filter((own) => own.required && !isFilledIn(own));
  const lead = `${identifier} returns the variant tagged ${constant(tag)}`;
  if (only?.holder !== 'value' || more.length > 0)
    return { identifier, expression, maker, doc: docOf(context, {}, { lead: `${lead}.` }) };
  const inner = viewOf(only.type);
  const variants = inner?.kind === 'union' ? inner.variants : [];
  // A type of the user's may be an interface, which cannot be one of several in a constraint.
  const takesChoices =
    variants.length <= MOST_CHOICES &&
    variants.some((own) => own.expression === 'string') &&
    variants.every((own) => types.resolve(own.type));
  const choices = takesChoices ? variants.map((own) => own.expression) : undefined;
  return {
    identifier,
    expression,
    maker,
    field: { identifier: only.identifier, expression: only.expression, choices },
    doc: docOf(context, {}, { lead: `${lead}, from its ${only.identifier}.` }),
  };
}

function sharedFields({ index, names, types }: Context, union: UnionView): SharedFieldView[] {
  const shared = findSharedFields(union, index, ({ type }) => types.bare(type, true));
  const identifiers = names.members(
    shared.map(({ name }) => name),
    new NameScope(),
  );
  return shared.map(({ name, expression, isAlwaysThere }, at) => ({
    identifier: `Get${identifiers[at]}`,
    name,
    expression,
    isAlwaysThere,
  }));
}
