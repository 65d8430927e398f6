import {
  type EnumMember,
  type EnumType,
  extend,
  fits,
  groupBy,
  type NamedType,
  type ObjectType,
  TagTable,
  type TypeUse,
  type UnionType,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type FieldView, fieldViews } from './fields.js';
import type { SourceFile } from './layout.js';
import { constantName, memberName, uniqueNames } from './names.js';
import { literal, quote, type Step, steps } from './syntax.js';
import { PRIMITIVES } from './types.js';
import { variantsOf } from './variants.js';

/** The constants of a class are set in one method, which can hold 64 kB. */
const MOST = { fields: 1500, values: 3500 };

/** A class, with whichever of the optional parts its `kind` has. */
export interface ModelView extends SourceFile {
  id: string;
  kind: NamedType['kind'];
  doc: string[];
  deprecated?: boolean;
  /** Whether it names a class that is deprecated. */
  usesDeprecated: boolean;
  /** The unions that it is a variant of. */
  interfaces: string[];
  /** For a union: those that all its variants have. */
  fields: FieldView[];
  /** What an object's codec is told. */
  steps?: Step[];
  /** For a request's form of a model: that model. */
  original?: string;
  /** What an enum or an alias holds, and the keys of an object that the spec does not name. */
  value?: ValueView;
  members?: { identifier: string; code: string; doc: string[] }[];
  variants?: VariantView[];
  /** The classes that implement a union. */
  permits?: string[];
  /** A union's discriminator, as a literal. */
  tagKey?: string;
  /** The variant by whose fields an unknown one is read. */
  firstVariant?: string;
}

interface ValueView {
  expression: string;
  /** The same as an argument: a primitive, or a list with a wildcard, where it can be. */
  argument: string;
  /** Whether it has that wildcard. */
  isWidened: boolean;
  codec: string;
}

interface VariantView {
  /** The class that implements the union. */
  identifier: string;
  /** For a record that holds the value. */
  value?: ValueView;
  /** The static method that makes that record. */
  factory?: string;
  /** What its codec is told. */
  steps: Step[];
  doc: string[];
}

export function modelViews(context: Context, all: NamedType[]): ModelView[] {
  const { types, names, layout, index } = context;
  const tags = TagTable.ofObjects(all, index);
  const unions = all.filter((type) => type.kind === 'union');
  const memberships = groupBy(
    unions.flatMap((union) => variantsOf(context, union).map(({ member }) => ({ union, member }))),
    ({ member }) => member,
  );
  const views = new Map<string, ModelView>();
  // A union comes last, since it looks at the fields of its variants.
  for (const type of [...all.filter(({ kind }) => kind !== 'union'), ...unions]) {
    const before = types.deprecatedUses;
    const parts =
      type.kind === 'object'
        ? objectParts(context, type, tags)
        : type.kind === 'enum'
          ? enumParts(context, type)
          : type.kind === 'union'
            ? unionParts(context, type, views)
            : { value: valueView(context, type.type) };
    const interfaces = (memberships.get(type) ?? []).map(({ union }) => types.model(union));
    views.set(type.id, {
      ...layout.place('models', names.type(type.id)),
      id: type.id,
      kind: type.kind,
      doc: docOf(context, type),
      deprecated: type.deprecated,
      usesDeprecated: types.deprecatedUses > before && !type.deprecated,
      interfaces: [...new Set(interfaces)],
      fields: [],
      ...parts,
    });
  }
  return all.flatMap(({ id }) => views.get(id) ?? []);
}

function valueView({ types }: Context, use: TypeUse): ValueView {
  const expression = types.of(use);
  const widened = types.widened(use);
  const argument = widened ?? PRIMITIVES.get(expression) ?? expression;
  return { expression, argument, isWidened: widened !== undefined, codec: types.codec(use) };
}

function objectParts(context: Context, type: ObjectType, tags: TagTable): Partial<ModelView> {
  const { types, plan, index } = context;
  const { id, additionalProperties: rest, inputOf, omitted } = type;
  const properties = capped(context, type, type.properties, 'fields', 'additionalProperties()');
  const identifiers = uniqueNames(
    properties.map(({ name }) => name),
    memberName,
  );
  const sources = properties.map((property, at) => {
    const { name, required, writeOnly } = property;
    const tag = tags.onlyTag(id, name) ?? (required ? tags.sharedTag(id, name) : undefined);
    const initial = tag !== undefined && fits(tag, property.type, index) ? tag : undefined;
    return extend(property, {
      identifier: identifiers[at] ?? '',
      key: name,
      isSecret: writeOnly,
      initial,
    });
  });
  const leadingKey = plan.leadingKey(id);
  const original = inputOf === undefined ? undefined : types.target({ kind: 'ref', id: inputOf });
  const isTyped = rest && !types.isAny(rest) && properties.length === type.properties.length;
  return {
    fields: fieldViews(context, context.names.type(id), sources),
    steps: steps({
      startingWith: leadingKey !== undefined && quote(leadingKey),
      dropping: inputOf !== undefined && omitted?.map(quote),
      withAdditional: rest && types.codec(isTyped ? rest : { kind: 'any' }),
    }),
    original: original?.kind === 'object' ? types.model(original) : undefined,
    value: isTyped ? valueView(context, rest) : undefined,
  };
}

function enumParts(context: Context, type: EnumType): Partial<ModelView> {
  const members = capped(context, type, type.members, 'values', 'of(value)');
  const identifiers = uniqueNames(members.map(wordsOf), constantName);
  const isLong = members.every(({ value }) => literal(value).endsWith('L'));
  const kind = type.base === 'integer' && !isLong ? 'number' : type.base;
  return {
    value: valueView(context, { kind }),
    members: members.map((member, at) => ({
      identifier: identifiers[at] ?? '',
      code: literal(member.value).replace(/L$/, kind === 'number' ? '.0' : 'L'),
      doc: docOf(context, member),
    })),
  };
}

/** `gpt-4o` is `GPT_4O`. A name that says more than its value does is kept. */
function wordsOf({ name, value }: EnumMember): string {
  const bare = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();
  const isPlain = typeof value === 'string' && /^[a-z\d][\w .:/-]*$/i.test(value);
  return isPlain && bare(value) === bare(name) ? value : name;
}

function unionParts(
  context: Context,
  union: UnionType,
  views: Map<string, ModelView>,
): Partial<ModelView> {
  const { types, names } = context;
  const all = variantsOf(context, union);
  const variants = all.map((own) => ({
    identifier: own.member ? types.model(own.member) : (own.wrapper ?? ''),
    value: own.member ? undefined : valueView(context, own.type),
    factory: own.factory,
    steps: steps({
      tagged: own.tags.length > 0 && own.tags.map(literal),
      byDefault: own.isDefault,
    }),
    doc: own.member ? [] : docOf(context, own),
  }));
  const self = names.type(union.id);
  const permits = variants.map(({ identifier, value }) =>
    value ? `${self}.${identifier}` : identifier,
  );
  const holders = all.map(
    ({ member }) => (member?.kind === 'object' && views.get(member.id)?.fields) || [],
  );
  const fields = (holders[0] ?? []).filter((field) => {
    const isSame = (own: FieldView): boolean =>
      own.identifier === field.identifier && own.returns === field.returns && own.key === field.key;
    const twins = holders.flatMap((own) => own.find(isSame) ?? []);
    if (twins.length < holders.length || field.identifier === 'json') return false;
    for (const twin of twins) twin.overrides = true;
    return true;
  });
  if (all.some(({ member }) => member && views.get(member.id)?.usesDeprecated) && fields.length > 0)
    types.deprecatedUses++;
  return {
    variants,
    permits: [...new Set([...permits, `${self}.Unknown`])],
    tagKey: union.discriminator && quote(union.discriminator.property),
    fields,
    firstVariant: variants[0]?.identifier,
  };
}

function capped<T>(
  { warn }: Context,
  type: NamedType,
  all: T[],
  what: keyof typeof MOST,
  way: string,
): T[] {
  if (all.length <= MOST[what]) return all;
  warn({
    code: 'too-many-members',
    message: `${type.name} has more ${what} than a Java class can hold, so only the first ${MOST[what]} have names.`,
    fix: `Reach the others with ${way}, or leave some out with an overlay.`,
    pointer: type.pointer,
  });
  return all.slice(0, MOST[what]);
}
