import {
  imported,
  type NamedType,
  type ResolvedType,
  reachable,
  refsIn,
  type TupleUse,
  type TypeIndex,
  type TypeMappings,
  type TypeUse,
  usesOf,
} from 'sdkpress/pack';
import { jdk, type Layout } from './layout.js';
import type { Names } from './names.js';
import { literal } from './syntax.js';

const FORMATS = new Map([
  ['string date-time', jdk('OffsetDateTime')],
  ['string date', jdk('LocalDate')],
  ['string uuid', jdk('UUID')],
  ['string decimal', jdk('BigDecimal')],
  ['number decimal', jdk('BigDecimal')],
  ['integer uint64', jdk('BigInteger')],
  ...['int8', 'int16', 'int32', 'uint8', 'uint16'].map(
    (own) => [`integer ${own}`, 'Integer'] as const,
  ),
]);
const BOXES = { string: 'String', integer: 'Long', number: 'Double', boolean: 'Boolean' };
export const PRIMITIVES = new Map(
  Object.entries({ Long: 'long', Integer: 'int', Double: 'double', Boolean: 'boolean' }),
);

/** Whether a named type has a class. Java has no aliases, so only one that holds itself does. */
export function isClass(type: NamedType, index: TypeIndex): boolean {
  if (type.kind !== 'alias' || !type.recursive) return type.kind !== 'alias';
  const aliasesIn = (own: NamedType): NamedType[] =>
    refsIn(usesOf(own)).flatMap(({ id }) => (index.get(id).kind === 'alias' ? index.get(id) : []));
  return type.type.kind !== 'ref' && reachable(aliasesIn(type), aliasesIn).has(type);
}

/** Writes types, and the codecs that read them. */
export class Types {
  /** How often a deprecated class has been named. A class that adds to it must suppress the warning. */
  deprecatedUses = 0;
  readonly #index: TypeIndex;
  readonly #names: Names;
  readonly #layout: Layout;
  readonly #mappings: TypeMappings;

  constructor(index: TypeIndex, names: Names, layout: Layout, mappings: TypeMappings) {
    this.#index = index;
    this.#names = names;
    this.#layout = layout;
    this.#mappings = mappings;
  }

  /** What a use stands for once aliases are set aside, or else the user's class for it. */
  target(use: TypeUse): ResolvedType | NamedType | { kind: 'mapped'; name: string } {
    const type = use.kind === 'ref' ? this.#index.get(use.id) : use;
    const mapped = 'origin' in type ? this.#mappings.ofSchema(type) : this.#mappings.ofFormat(use);
    if (mapped)
      return { kind: 'mapped', name: [mapped.from, mapped.type].filter(Boolean).join('.') };
    return type.kind === 'alias' && !isClass(type, this.#index) ? this.target(type.type) : type;
  }

  model({ id, deprecated }: NamedType): string {
    if (deprecated) this.deprecatedUses++;
    return imported(this.#names.type(id), this.#layout.packages.models);
  }

  /** For a call of a static method, where a constant such as `ID` would hide a class of its name. */
  qualifier(type: NamedType): string {
    const [own, name] = [this.model(type), this.#names.type(type.id)];
    return /[a-z]/.test(name) ? own : `${this.#layout.packages.models}.${name}`;
  }

  /** The type without its null, boxed. */
  of(use: TypeUse): string {
    const type = this.target(use);
    if ('origin' in type) return this.model(type);
    const item = this.itemOf(use);
    if (item) {
      const own = this.isNullable(item) ? nullable(this.of(item)) : this.of(item);
      return type.kind === 'map' ? `${jdk('Map')}<String, ${own}>` : `${jdk('List')}<${own}>`;
    }
    switch (type.kind) {
      case 'mapped':
        return type.name;
      case 'binary':
        return this.#layout.runtime('UploadSource');
      case 'literal':
        if (typeof type.value !== 'number')
          return typeof type.value === 'string' ? 'String' : 'Boolean';
        return literal(type.value).endsWith('L') ? 'Long' : 'Double';
      case 'string':
      case 'integer':
      case 'number':
      case 'boolean':
        if (type.kind === 'string' && type.format === 'byte')
          return this.#layout.runtime('Base64Bytes');
        return FORMATS.get(`${type.kind} ${type.format}`) ?? BOXES[type.kind];
      default:
        return jdk('JsonNode');
    }
  }

  /** For a list of a union: the type of an argument, so that a list of one variant will do. */
  widened(use: TypeUse): string | undefined {
    const type = this.target(use);
    if (type.kind !== 'array' || type.items.nullable) return undefined;
    const isUnion = this.target(type.items).kind === 'union';
    return isUnion ? `${jdk('List')}<? extends ${this.of(type.items)}>` : undefined;
  }

  /** A `JsonNode` holds null as a node. */
  isNullable(use: TypeUse): boolean {
    return use.nullable === true && !this.isAny(use);
  }

  isAny(use: TypeUse): boolean {
    return ['any', 'null', 'never'].includes(this.target(use).kind);
  }

  /** The type of the items of a list or a map. */
  itemOf(use: TypeUse): TypeUse | undefined {
    const type = this.target(use);
    if (type.kind === 'tuple') return commonItem(type);
    return type.kind === 'array' ? type.items : type.kind === 'map' ? type.values : undefined;
  }

  /** A class literal where that says it all, and else a codec. */
  classOrCodec(use: TypeUse): string {
    const [type, item] = [this.target(use), this.itemOf(use)];
    const codec = this.#layout.runtime('JsonCodec');
    if (item) {
      const method = `${codec}.${type.kind === 'map' ? 'mapOf' : 'listOf'}`;
      return this.isNullable(item)
        ? `${method}Nullable(${this.codec(item)})`
        : `${method}(${this.classOrCodec(item)})`;
    }
    if (type.kind === 'literal') return `${codec}.literal(${literal(type.value)})`;
    if (type.kind === 'string' && type.format === 'decimal') return `${codec}.decimalText()`;
    const own = `${this.of(use)}.class`;
    return 'mayBeText' in type && type.mayBeText ? `${codec}.numberOrText(${own})` : own;
  }

  codec(use: TypeUse): string {
    const own = this.classOrCodec(use);
    return own.endsWith('.class') ? `${this.#layout.runtime('JsonCodec')}.of(${own})` : own;
  }
}

/** In a qualified name, the annotation goes before the last part. */
export function nullable(type: string): string {
  return type.replace(/^([\w$]+\.)*/, `$&@${jdk('Nullable')} `);
}

export function optionalOf(type: string): string {
  return `${jdk('Optional')}<${type}>`;
}

/** The one type of a tuple's items, or any JSON if they differ. */
function commonItem({ prefix, rest }: TupleUse): TypeUse {
  const all = rest ? [...prefix, rest] : prefix;
  const shapes = new Set(all.map((use) => JSON.stringify({ ...use, constraints: undefined })));
  return (shapes.size === 1 && all[0]) || { kind: 'any' };
}
