import {
  type ObjectType,
  type Operation,
  type Property,
  planUnion,
  reachable,
  refsIn,
  requestUses,
  responseUses,
  TagTable,
  type TypeUse,
  usesOf,
  type ViewModel,
  width,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { caseNames } from './enums.js';
import { bareExpression, isMapped, isNullable, typeExpression } from './expressions.js';
import { COLUMNS, fillLines, list, primitive, quote, ticked } from './syntax.js';

export interface PropertyView extends Property {
  identifier: string;
  /** The identifier, in backticks if it is a keyword. */
  declared: string;
  /** What holds the value. A deprecated property has a private one, which the struct can use. */
  storage: string;
  expression: string;
  /** Its default in the initialiser. */
  initial?: string;
  /** The only value that the spec allows. */
  constant?: string;
  /** The methods of `FieldReader` and `FieldWriter` for it. */
  reader: Presence;
  writer: Presence;
  /** In place of `reader`, for a field that the spec requires and a success may lack. */
  forgivingReader?: 'relaxed' | 'orNull';
  isIndirect: boolean;
  doc: string[];
}

export interface StructFields {
  properties: PropertyView[];
  /** For `additionalProperties`: the type of a value, and the lines of the keys that have fields. */
  others?: { expression: string; knownKeys: string[] };
  /** Present if it keeps the fields that it has no property for, but for the listed ones. */
  unlisted?: { omittedKeys?: string };
  /**
   * The key that is sent first.
   * @specText
   */
  leadingKey?: string;
  /** Whether the initialiser's parameters need a line each. */
  isLong: boolean;
}

type Presence = 'required' | 'optional' | 'nullable';

const MOST_INLINE_FIELDS = 6;

/** Makes the fields of structs, with what the whole API says about each. */
export class Structs {
  readonly #context: Context;
  readonly #tags: TagTable;
  readonly #flags: Map<string, string>;
  readonly #matchedByShape: Set<string>;
  readonly #made = new Map<string, StructFields>();

  constructor(context: Context, model: ViewModel) {
    this.#context = context;
    this.#flags = streamFlags(model);
    this.#matchedByShape = matchedByShape(context, model);
    this.#tags = TagTable.ofObjects(model.types, context.index);
  }

  fields(type: ObjectType): StructFields {
    const fields = this.#made.get(type.id) ?? this.#fields(type);
    this.#made.set(type.id, fields);
    return fields;
  }

  #fields(type: ObjectType): StructFields {
    const context = this.#context;
    const flag = this.#flags.get(type.id);
    const own = type.properties.filter((one) => one.name !== flag && one.type.kind !== 'never');
    const extra = type.additionalProperties;
    const keys = own.map(({ name }) => name);
    const names = context.names.distinct(keys, 'field', extra && ['additionalProperties']);
    const properties = own.map((property, at) => this.#property(type, property, names[at] ?? ''));
    let columns = 20;
    for (const { declared, expression, initial = '' } of properties) {
      columns += declared.length + width(expression) + initial.length + 7;
    }
    const known = extra && [...type.properties.map(({ name }) => name), ...(type.omitted ?? [])];
    return {
      properties,
      others: extra && {
        expression: typeExpression(context, extra),
        knownKeys: fillLines(known?.map(quote) ?? [], 12),
      },
      unlisted: this.#matchedByShape.has(type.id)
        ? { omittedKeys: type.omitted?.length ? list(type.omitted.map(quote)) : undefined }
        : undefined,
      leadingKey: context.plan.leadingKey(type.id),
      isLong: columns > COLUMNS || extra !== undefined,
    };
  }

  #property(owner: ObjectType, property: Property, identifier: string): PropertyView {
    const context = this.#context;
    const { type, required, relaxed, deprecated } = property;
    const bare = bareExpression(context, type);
    const nullable = isNullable(context, type);
    const writer = required ? 'required' : nullable ? 'nullable' : 'optional';
    const resolved = context.index.resolve(type);
    const isConstant = resolved.kind === 'literal' && !isMapped(context, type);
    const constant = isConstant ? primitive(resolved.value) : undefined;
    const absent = nullable ? '.absent' : ((relaxed ? constant : undefined) ?? 'nil');
    return {
      identifier,
      declared: ticked(identifier),
      storage: deprecated ? `_${identifier}Storage` : identifier,
      expression:
        writer === 'nullable' ? `Nullable<${bare}>` : required && !nullable ? bare : `${bare}?`,
      initial: required ? (constant ?? this.#tag(owner, property)) : absent,
      constant,
      reader: required && nullable ? 'optional' : writer,
      writer,
      forgivingReader: relaxed ? 'relaxed' : required && nullable ? 'orNull' : undefined,
      isIndirect: resolved.kind === 'object' && !this.#isSmall(resolved),
      doc: docOf(context, property, 4, !required && constant && `If set, it is \`${constant}\`.`),
      ...property,
    };
  }

  /** Only a struct that holds no other stays inline, so none is recursive or outgrows the stack. */
  #isSmall({ properties }: ObjectType): boolean {
    const isStruct = (use: TypeUse): boolean => this.#context.index.resolve(use).kind === 'object';
    return (
      properties.length <= MOST_INLINE_FIELDS && !properties.some(({ type }) => isStruct(type))
    );
  }

  #tag(owner: ObjectType, { name, type }: Property): string | undefined {
    const context = this.#context;
    const tag = this.#tags.onlyTag(owner.id, name);
    if (tag === undefined || isMapped(context, type)) return undefined;
    const resolved = context.index.resolve(type);
    if (resolved.kind === 'enum') {
      const member = caseNames(context, resolved)[
        resolved.members.findIndex((own) => own.value === tag)
      ];
      return member && `.${member}`;
    }
    const isText = resolved.kind === 'string' && bareExpression(context, resolved) === 'String';
    return isText && typeof tag === 'string' ? quote(tag) : undefined;
  }
}

/** The ids of the types within unions whose variant may be picked by its shape, and not by a tag. */
function matchedByShape({ index }: Context, { types }: ViewModel): Set<string> {
  const unions = types.filter(
    (type) =>
      type.kind === 'union' && (!planUnion(type).tagsSuffice || type.discriminator?.defaultVariant),
  );
  return reachable(
    unions.map(({ id }) => id),
    (id) => refsIn(usesOf(index.get(id))).map((use) => use.id),
  );
}

/** By a type's id: the stream flag that it need not have, as only methods that set it send it. */
function streamFlags({ types, operations, webhooks }: ViewModel): Map<string, string> {
  const flags = new Map<string, string>();
  const bodyUses = ({ body }: Operation): TypeUse[] => body?.contents.map(({ type }) => type) ?? [];
  for (const operation of operations) {
    const flag = operation.stream?.flag;
    for (const use of flag ? bodyUses(operation) : []) {
      if (flag && use.kind === 'ref') flags.set(use.id, flag);
    }
  }
  if (flags.size === 0) return flags;
  const elsewhere = [
    ...types.flatMap(usesOf),
    ...operations.flatMap(responseUses),
    ...[...operations.filter(({ stream }) => !stream?.flag), ...webhooks].flatMap(requestUses),
  ];
  for (const { id } of refsIn(elsewhere)) flags.delete(id);
  return flags;
}
