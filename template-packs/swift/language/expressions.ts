import {
  type AliasType,
  imported,
  type MappedType,
  type NamedType,
  reachable,
  refsIn,
  type ScalarUse,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';

const FORMATS = new Map([
  ['string date-time', imported('Date', 'Foundation')],
  ['string date', 'CalendarDate'],
  ['string byte', imported('Data', 'Foundation')],
  ['integer int64', 'Int64'],
  ['integer uint64', 'UInt64'],
]);

const SCALARS: Record<ScalarUse['kind'], string> = {
  string: 'String',
  integer: 'Int',
  number: 'Double',
  boolean: 'Bool',
  binary: 'UploadData',
};

const ANY_VALUE = new Set(['any', 'null', 'never']);

export function optionalOf(expression: string): string {
  return expression.endsWith('?') ? expression : `${expression}?`;
}

/** Whether null needs an optional. A `JSONValue` has a null of its own. */
export function isNullable({ index }: Context, use: TypeUse): boolean {
  return !!use.nullable && !ANY_VALUE.has(index.resolve(use).kind);
}

export function typeExpression(context: Context, use: TypeUse): string {
  const bare = bareExpression(context, use);
  return isNullable(context, use) ? `${bare}?` : bare;
}

/** The type of a use's values other than null. */
export function bareExpression(context: Context, use: TypeUse): string {
  switch (use.kind) {
    case 'ref': {
      const mapped = context.mappings.ofSchema(context.index.get(use.id));
      return mapped ? mappedExpression(mapped) : context.names.type(use.id);
    }
    case 'array':
      return `[${typeExpression(context, use.items)}]`;
    case 'map':
      return `[String: ${typeExpression(context, use.values)}]`;
    case 'tuple': {
      const uses = use.rest ? [...use.prefix, use.rest] : use.prefix;
      const kinds = new Set(uses.map((item) => typeExpression(context, item)));
      return `[${kinds.size === 1 ? [...kinds][0] : 'JSONValue'}]`;
    }
    case 'literal':
      if (typeof use.value === 'number') return Number.isSafeInteger(use.value) ? 'Int' : 'Double';
      return typeof use.value === 'string' ? 'String' : 'Bool';
    case 'any':
    case 'null':
    case 'never':
      return 'JSONValue';
    default: {
      if (!use.format) return SCALARS[use.kind];
      const mapped = context.mappings.ofFormat(use);
      if (mapped) return mappedExpression(mapped);
      return FORMATS.get(`${use.kind} ${use.format}`) ?? SCALARS[use.kind];
    }
  }
}

/** Whether one of the user's types stands for a use, or for the alias that it names. */
export function isMapped(context: Context, use: TypeUse): boolean {
  if (use.kind !== 'ref') return !!context.mappings.ofFormat(use);
  const type = context.index.get(use.id);
  return (
    !!context.mappings.ofSchema(type) || (type.kind === 'alias' && isMapped(context, type.type))
  );
}

/** Whether an alias leads back to itself through aliases alone. */
export function holdsItself({ index }: Context, alias: AliasType): boolean {
  if (!alias.recursive || alias.type.kind === 'ref') return false;
  const next = (type: NamedType): NamedType[] =>
    type.kind === 'alias' ? refsIn([type.type]).map(({ id }) => index.get(id)) : [];
  return reachable(next(alias), next).has(alias);
}

function mappedExpression({ type, from }: MappedType): string {
  const module = from ?? (/^(Data|Date|Decimal|URL|UUID)$/.test(type) ? 'Foundation' : undefined);
  return module ? imported(type, module) : type;
}
