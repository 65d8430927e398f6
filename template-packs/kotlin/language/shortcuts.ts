import {
  type NamedType,
  NameScope,
  reachable,
  refsIn,
  requestUses,
  type TypeUse,
  type UnionType,
  usesOf,
} from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context } from './context.js';
import type { ClassView, FieldView } from './objects.js';
import { quote } from './syntax.js';
import type { VariantView } from './unions.js';

const SCALARS = ['string', 'integer', 'number', 'boolean'];

/**
 * An `invoke` on a class's companion, which takes plain values. Kotlin tries it only where no
 * constructor fits, so it changes the meaning of no call.
 */
export interface FactoryView {
  args: ArgumentView[];
  /** The constructor's arguments. */
  values: string[];
}

/** The types that a request can hold. No other is worth a factory, since users only read them. */
export function sentTypes({ plan, index }: Context): Set<NamedType> {
  const named = (uses: TypeUse[]): NamedType[] => refsIn(uses).map(({ id }) => index.get(id));
  const uses = plan.operations.flatMap(({ operation }) => requestUses(operation));
  return reachable(named(uses), (type) => named(usesOf(type)));
}

/** The variants that the type of a plain value picks. On the JVM, all lists are one type. */
export function plainVariants(context: Context, variants: VariantView[]): VariantView[] {
  const keys = variants.map(({ type, wraps }) => {
    const target = context.aliases.target(type);
    if (!wraps || 'origin' in target || context.aliases.mapped(target)) return undefined;
    if (target.kind === 'array') return 'List';
    return SCALARS.includes(target.kind) ? context.types.nonNull(target) : undefined;
  });
  return variants.filter(
    (_, at) => keys[at] && keys.filter((key) => key === keys[at]).length === 1,
  );
}

export function factoryViews(
  context: Context,
  { fields, rest }: ClassView,
  variantsOf: (union: UnionType) => VariantView[],
): FactoryView[] {
  const scalars = new Map(
    fields.flatMap((field) => {
      const scalar = scalarOf(context, field, variantsOf);
      return scalar ? [[field, scalar] as const] : [];
    }),
  );
  const required = new Map([...scalars].filter(([{ initial }]) => !initial));
  const hasOmittable = fields.some(isOmittable);
  // Two factories are ambiguous unless they differ in an argument that every call gives.
  const choices =
    required.size > 0
      ? [required, ...(hasOmittable ? [new Map<FieldView, Scalar>()] : [])]
      : scalars.size > 0 || hasOmittable
        ? [scalars]
        : [];
  const others = rest ? [rest] : [];
  const reserved = [...fields, ...others].map(({ identifier }) => identifier);
  const tracker = new NameScope({ reserved }).claim('omitted');
  return choices.map((chosen) => {
    const parts = fields.map((field) => argumentOf(context, field, chosen.get(field), tracker));
    const args = [...parts.map(({ arg }) => arg), ...others];
    if (hasOmittable) {
      const type = `${context.layout.runtime('Omittable')}.Tracker`;
      const arg = { identifier: tracker, expression: type, initial: `${type}()` };
      args.splice(fields.findIndex(isOmittable), 0, arg);
    }
    const values = [...parts.map(({ value }) => value), ...others.map((own) => own.identifier)];
    return { args, values };
  });
}

/** A plain type, and the variant that wraps it. */
interface Scalar {
  expression: string;
  wrapper: string;
}

/** A union's string, or else its only scalar. */
function scalarOf(
  context: Context,
  { type, constant }: FieldView,
  variantsOf: (union: UnionType) => VariantView[],
): Scalar | undefined {
  const { aliases, names } = context;
  const union = aliases.target(type);
  if (union.kind !== 'union' || aliases.mapped(union) || constant) return undefined;
  const kindOf = (own: VariantView): string => aliases.target(own.type).kind;
  const all = plainVariants(context, variantsOf(union)).filter((own) => kindOf(own) !== 'array');
  const [only, ...others] = all.length > 1 ? all.filter((own) => kindOf(own) === 'string') : all;
  if (!only?.wraps || others.length > 0) return undefined;
  return { expression: only.wraps, wrapper: `${names.type(union.id)}.${only.identifier}` };
}

function argumentOf(
  { types }: Context,
  field: FieldView,
  scalar: Scalar | undefined,
  tracker: string,
): { arg: ArgumentView; value: string } {
  const { identifier, type, required, constant } = field;
  const isNullable = !required || types.isNullable(type);
  const wrapped = isNullable
    ? `${identifier}?.let { ${scalar?.wrapper}(it) }`
    : `${scalar?.wrapper}(${identifier})`;
  const value = scalar ? wrapped : identifier;
  const plain = scalar && scalar.expression + (isNullable ? '?' : '');
  if (!isOmittable(field)) {
    const initial = constant ?? field.initial;
    return { arg: { identifier, expression: plain ?? field.expression, initial }, value };
  }
  const key = quote(identifier);
  return {
    arg: { identifier, expression: plain ?? types.of(type), initial: `${tracker}.omit(${key})` },
    value: `${tracker}.of(${key}, ${value})`,
  };
}

function isOmittable({ initial, constant }: FieldView): boolean {
  return initial === 'Omittable.Absent' && !constant;
}
