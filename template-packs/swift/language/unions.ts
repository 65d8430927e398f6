import { findSharedFields, type TypeUse, type UnionType } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { VariantView } from './enums.js';
import { bareExpression, holdsItself, isMapped, typeExpression } from './expressions.js';
import type { Structs } from './structs.js';
import { ticked } from './syntax.js';

/** A kind of literal that stands for one variant. */
export interface LiteralView {
  protocolName: string;
  /** The label and the type of the initialiser's parameter. */
  label: string;
  expression: string;
  /** The identifier of the variant. */
  variant: string;
}

/** A getter for a field that all the variants have. */
export interface SharedFieldView {
  /** @specText */
  name: string;
  /** Its identifier, in backticks if that is a keyword. */
  declared: string;
  /** Its type, but for the `?`. */
  expression: string;
  /** For each variant: its identifier, and the way from its payload to the value. */
  reads: { variant: string; field: string }[];
}

/** Each kind of literal, and the types that take it: whole numbers are a `Double` only at need. */
const LITERALS = [
  { kind: 'string', protocolName: 'ExpressibleByStringInterpolation', types: [/^String$/] },
  {
    kind: 'integer',
    protocolName: 'ExpressibleByIntegerLiteral',
    types: [/^U?Int(64)?$/, /^Double$/],
  },
  { kind: 'float', protocolName: 'ExpressibleByFloatLiteral', types: [/^Double$/] },
  { kind: 'boolean', protocolName: 'ExpressibleByBooleanLiteral', types: [/^Bool$/] },
  { kind: 'array', protocolName: 'ExpressibleByArrayLiteral', types: [/\.\.\.$/] },
];

/** The kinds of literal that just one variant can hold. */
export function literalViews(context: Context, variants: VariantView[]): LiteralView[] {
  const takers = variants.flatMap(({ identifier, type }) => {
    const expression = literalParameter(context, type);
    return expression ? { variant: identifier, expression } : [];
  });
  return LITERALS.flatMap(({ kind, protocolName, types }) => {
    const [only, ...others] =
      types
        .map((pattern) => takers.filter(({ expression }) => pattern.test(expression)))
        .find((found) => found.length > 0) ?? [];
    return only && others.length === 0 ? { protocolName, label: `${kind}Literal`, ...only } : [];
  });
}

/** The type of the parameter that takes a value of this use from a literal, if one may. */
function literalParameter(context: Context, use: TypeUse): string | undefined {
  if (use.kind === 'literal' || isMapped(context, use)) return undefined;
  if (use.kind === 'array') return `${typeExpression(context, use.items)}...`;
  if (use.kind !== 'ref') return bareExpression(context, use);
  const type = context.index.get(use.id);
  const isAlias = type.kind === 'alias' && !holdsItself(context, type);
  return isAlias ? literalParameter(context, type.type) : undefined;
}

export function sharedFieldViews(
  context: Context,
  union: UnionType,
  variants: VariantView[],
  structs: Structs,
): SharedFieldView[] {
  // To read a deprecated field would give a warning inside the SDK.
  const shared = findSharedFields(union, context.index, ({ type, deprecated }) =>
    deprecated ? undefined : bareExpression(context, type),
  );
  const fields = shared.flatMap(({ name, expression }) => {
    const reads = variants.flatMap(({ identifier, type }) => {
      const payload = context.index.resolve(type);
      if (payload.kind !== 'object' || isMapped(context, type)) return [];
      const own = structs.fields(payload).properties.find((property) => property.name === name);
      if (!own) return [];
      const field = own.writer === 'nullable' ? `${own.identifier}.value` : own.identifier;
      return { variant: identifier, field };
    });
    return reads.length === variants.length ? { name, expression, reads } : [];
  });
  const keys = fields.map(({ name }) => name);
  const names = context.names.distinct(keys, 'field');
  return fields.map((field, at) => ({ ...field, declared: ticked(names[at] ?? '') }));
}
