import type { NamedType, TupleUse, TypeUse } from 'sdkpress/pack';
import type { Context, Scope } from './context.js';
import { builtin, checked, qualifiedModel, typing } from './symbols.js';
import { primitive } from './syntax.js';

const SCALARS = {
  string: 'str',
  integer: 'int',
  number: 'float',
  boolean: 'bool',
  binary: 'bytes',
};
const ANY = typing('Any');

/** The type that a use is written as. */
export function typeExpression(context: Context, use: TypeUse, scope: Scope): string {
  return union(alternatives(context, use, scope), scope);
}

/** The members of the union that a use is written as; most uses have just one. */
export function alternatives(context: Context, use: TypeUse, scope: Scope): string[] {
  if (use.kind === 'any' && use.usual && context.dialect.isUnchecked)
    return alternatives(context, use.usual, scope);
  const type = use.kind === 'ref' ? context.index.get(use.id) : undefined;
  const uses = type?.kind === 'union' && isWrittenInPlace(context, type) && type.variants;
  const members = uses
    ? variantExpressions(
        context,
        uses.map((variant) => variant.type),
        scope,
      )
    : [single(context, use, scope)];
  if (use.nullable) members.push('None');
  return members;
}

/**
 * Each member once, and `None` last. To a type checker `float` covers `int`, but a validator would
 * turn the one into the other, so `int` stays in a scope that is read at run time.
 */
export function union(members: string[], scope: Scope = { isStatic: true }): string {
  if (members.length === 1) return members[0] ?? '';
  if (members.includes(ANY)) return ANY;
  if (members.length === 2 && members[1] === 'None' && members[0] !== 'None')
    return `${members[0]} | None`;
  const distinct = new Set(members);
  if (scope.isStatic && distinct.has('float')) distinct.delete('int');
  if (distinct.delete('None')) distinct.add('None');
  return [...distinct].join(' | ');
}

/** The variants of a union, with its constants in one `Literal`. */
export function variantExpressions(context: Context, uses: TypeUse[], scope: Scope): string[] {
  const values = uses.flatMap((use) => (use.kind === 'literal' ? use.value : []));
  const others = uses.filter(({ kind }) => kind !== 'literal');
  return [
    ...others.flatMap((use) => alternatives(context, use, scope)),
    ...(values.length > 0 ? literals(values, scope) : []),
  ];
}

/** A `Literal` cannot hold a fraction. */
export function literals(values: (string | number | boolean)[], scope: Scope): string[] {
  const whole = values.filter((value) => typeof value !== 'number' || Number.isSafeInteger(value));
  const texts = [...new Set(whole.map(primitive))];
  return [
    ...(whole.length > 0 ? [`${typing('Literal')}[${texts.join(', ')}]`] : []),
    ...(whole.length < values.length ? [builtin('float', scope)] : []),
  ];
}

/** `str | list[str]` reads better than a made-up name, where no new variant has to be caught. */
export function isWrittenInPlace(
  { roles, mappings }: Pick<Context, 'roles' | 'mappings'>,
  type: NamedType,
): boolean {
  return (
    type.kind === 'union' &&
    type.origin === 'inline' &&
    roles.isOnlySent(type) &&
    !mappings.ofSchema(type) &&
    type.variants.every((own) => isSimple(own.type))
  );
}

function isSimple(use: TypeUse): boolean {
  if (use.kind === 'array') return isSimple(use.items);
  return !['ref', 'map', 'tuple', 'binary'].includes(use.kind);
}

export function modelName(context: Context, id: string, scope: Scope): string {
  const name = context.names.type(id);
  return scope.inModels ? checked(name, context.layout.ofType(id)) : qualifiedModel(name, scope);
}

function single(context: Context, use: TypeUse, scope: Scope): string {
  const bare = unconstrained(context, use, scope);
  const note = use.constraints && !scope.isStatic && context.dialect.constraints(use, bare);
  return note ? `${typing('Annotated')}[${bare}, ${note}]` : bare;
}

function unconstrained(context: Context, use: TypeUse, scope: Scope): string {
  switch (use.kind) {
    case 'ref':
      return modelName(context, use.id, scope);
    case 'literal': {
      const [text = ''] = literals([use.value], scope);
      return scope.isStatic || !text.endsWith(']') ? text : context.dialect.extensible(text);
    }
    case 'any':
      return ANY;
    case 'null':
    case 'never':
      return 'None';
    case 'array':
      return `${builtin('list', scope)}[${typeExpression(context, use.items, scope)}]`;
    case 'tuple':
      return tuple(context, use, scope);
    case 'map': {
      const values = typeExpression(context, use.values, scope);
      return `${builtin('dict', scope)}[${keyExpression(context, use.keys, scope)}, ${values}]`;
    }
    default:
      return (
        context.mappings.ofFormat(use, scope) ??
        context.dialect.scalar(use, scope, context.names) ??
        builtin(SCALARS[use.kind], scope)
      );
  }
}

/** Listed keys are a `Literal`: a `Mapping` of an enum's members would take no plain text. */
export function keyExpression(context: Context, keys: TypeUse | undefined, scope: Scope): string {
  const [text] = literals((keys && context.index.values(keys)) ?? [], scope);
  if (text === undefined) return builtin('str', scope);
  return scope.isStatic ? text : context.dialect.extensible(text);
}

/** Python has no tuple with optional or further items, so such a one is a list. */
export function tupleItems({ prefix, rest, constraints }: TupleUse): {
  isFixed: boolean;
  items: TypeUse[];
} {
  const { minItems = prefix.length, maxItems } = constraints ?? {};
  const isFixed =
    prefix.length > 0 && minItems >= prefix.length && (!rest || maxItems === prefix.length);
  return { isFixed, items: rest && !isFixed ? [...prefix, rest] : prefix };
}

function tuple(context: Context, use: TupleUse, scope: Scope): string {
  const { isFixed, items } = tupleItems(use);
  if (isFixed) {
    const types = items.map((item) => typeExpression(context, item, scope));
    const whole = `${builtin('tuple', scope)}[${types.join(', ')}]`;
    if (scope.isStatic || use.constraints?.minItems !== undefined) return whole;
    return context.dialect.mayBeShorter?.(whole, context.names) ?? whole;
  }
  return `${builtin('list', scope)}[${union(variantExpressions(context, items, scope), scope) || ANY}]`;
}
