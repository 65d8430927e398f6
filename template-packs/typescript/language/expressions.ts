import {
  type ArrayUse,
  type NamedType,
  refsIn,
  type ScalarUse,
  type TupleUse,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { runtimeType, useType } from './names.js';
import { primitive } from './syntax.js';

const MAX_TUPLE_ITEMS = 99;
/** Tuples within tuples multiply, so one that would be longer than this stays a list. */
const MAX_TUPLE_TEXT = 20_000;

/** The type that a use is written as. */
export function typeExpression(context: Context, use: TypeUse): string {
  const text = use.kind === 'ref' ? referenceTo(context, use.id).text : single(context, use);
  if (!use.nullable) return text;
  return use.kind === 'ref' ? alternatives(context, use).join(' | ') : `${text} | null`;
}

/** The members of the union that a use is written as; most uses have just one. */
export function alternatives(context: Context, use: TypeUse): string[] {
  if (use.kind === 'any' && use.usual) return alternatives(context, use.usual);
  const members =
    use.kind === 'ref' ? referenceTo(context, use.id).members : [single(context, use)];
  return use.nullable && !members.includes('null') ? [...members, 'null'] : members;
}

/** How a named type is written where it is used. */
export interface Reference {
  members: string[];
  text: string;
}

function referenceTo(context: Context, id: string): Reference {
  let reference = context.references.get(id);
  if (!reference) {
    const type = context.index.get(id);
    const members =
      type.kind === 'union' && isWrittenInPlace(context, type)
        ? [...new Set(type.variants.map((variant) => single(context, variant.type)))]
        : [useType(context.names.type(id), 'types')];
    reference = { members, text: members.join(' | ') };
    context.references.set(id, reference);
  }
  return reference;
}

/** `string | number` reads better than a name made up for it. */
export function isWrittenInPlace({ mappings }: Context, type: NamedType): boolean {
  return (
    type.kind === 'union' &&
    type.origin === 'inline' &&
    !mappings.ofSchema(type) &&
    type.variants.every((own) => isSimple(own.type))
  );
}

function isSimple(use: TypeUse): boolean {
  if (use.kind === 'array') return isSimple(use.items);
  return use.kind !== 'ref' && use.kind !== 'map' && use.kind !== 'tuple';
}

export function convertsValues({ options, mappings }: Context): boolean {
  return options.dates === 'date' || options.int64 === 'bigint' || mappings.converts;
}

/** What a scalar becomes in place of its JSON form, if the options say so. */
export function conversionOf(
  { options, mappings }: Context,
  use: ScalarUse,
): 'date' | 'dateTime' | 'int64' | undefined {
  const { kind, format } = use;
  if (mappings.ofFormat(use)) return undefined;
  if (kind === 'string') {
    if (options.dates !== 'date') return undefined;
    return format === 'date' ? 'date' : format === 'date-time' ? 'dateTime' : undefined;
  }
  return options.int64 === 'bigint' && (format === 'int64' || format === 'uint64')
    ? 'int64'
    : undefined;
}

function single(context: Context, use: TypeUse): string {
  switch (use.kind) {
    case 'ref':
      return useType(context.names.type(use.id), 'types');
    case 'boolean':
      return 'boolean';
    case 'string':
      if (use.format === undefined) return 'string';
      return (
        context.mappings.ofFormat(use)?.expression ??
        (conversionOf(context, use) ? 'Date' : 'string')
      );
    case 'integer':
    case 'number':
      return (
        context.mappings.ofFormat(use)?.expression ??
        (conversionOf(context, use) ? 'bigint' : 'number')
      );
    case 'binary':
      return context.options.client ? runtimeType('FileUpload') : 'Blob';
    case 'literal':
      return primitive(use.value);
    case 'any':
      return use.usual ? typeExpression(context, use.usual) : 'unknown';
    case 'array':
      return array(context, use);
    case 'tuple':
      return tuple(context, use);
    case 'map': {
      const values = typeExpression(context, use.values);
      // A type alias may hold itself in an index signature, but not as an argument of Record.
      const isRecursive = refsIn([use.values]).some((ref) => ref.recursive);
      if (use.keys) return `{ [key in ${typeExpression(context, use.keys)}]?: ${values} }`;
      return isRecursive ? `{ [key: string]: ${values} }` : `Record<string, ${values}>`;
    }
    default:
      return use.kind;
  }
}

/** An expression that a suffix such as `[]` applies to as a whole. */
function operand(members: string[]): string {
  const text = members.join(' | ');
  return members.length > 1 || text.startsWith('-') ? `(${text})` : text;
}

export function listOf(context: Context, items: TypeUse): string {
  return `${operand(alternatives(context, items))}[]`;
}

function array(context: Context, { items, constraints }: ArrayUse): string {
  const members = alternatives(context, items);
  const list = `${operand(members)}[]`;
  if (!constraints?.minItems) return list;
  const item = members.join(' | ');
  const { minItems, maxItems } = constraints;
  const fits = minItems <= MAX_TUPLE_ITEMS && minItems * item.length <= MAX_TUPLE_TEXT;
  if (!context.options.tuples || minItems < 1 || !Number.isInteger(minItems) || !fits) return list;
  if (minItems !== maxItems && !context.options.openTuples) return list;
  const slots = Array<string>(minItems).fill(item);
  return `[${(minItems === maxItems ? slots : [...slots, `...${list}`]).join(', ')}]`;
}

function tuple(context: Context, { prefix, rest, constraints }: TupleUse): string {
  const slots = prefix.map((item, at) => {
    const members = alternatives(context, item);
    // Specs rarely add minItems to prefixItems, and yet mean that the listed items are there.
    return at < (constraints?.minItems ?? prefix.length)
      ? members.join(' | ')
      : `${operand(members)}?`;
  });
  return `[${(rest ? [...slots, `...${listOf(context, rest)}`] : slots).join(', ')}]`;
}
