import {
  imported,
  type LiteralUse,
  type ScalarUse,
  type TupleUse,
  type TypeUse,
} from 'sdkpress/pack';
import type { Aliases } from './aliases.js';
import type { Layout } from './layout.js';
import type { Names } from './names.js';
import { double, isLong, primitive } from './syntax.js';

const BUILTINS = 'kotlinx.serialization.builtins';
const JSON_ELEMENT = imported('JsonElement', 'kotlinx.serialization.json');
const SERIALIZER = imported('serializer', BUILTINS);
const ANY: TypeUse = { kind: 'any' };

const TEXT_FORMATS = new Map([
  ['date-time', 'IsoDateTime'],
  ['date', 'IsoDate'],
  ['byte', 'Base64Bytes'],
]);
const INTEGER_FORMATS = new Map([
  ['int8', 'Int'],
  ['int16', 'Int'],
  ['int32', 'Int'],
  ['uint64', 'ULong'],
]);

/** Writes types and their serializers as Kotlin. */
export class Expressions {
  readonly #names: Names;
  readonly #layout: Layout;
  readonly #aliases: Aliases;
  readonly #importsModels: boolean;

  constructor(names: Names, layout: Layout, aliases: Aliases, importsModels: boolean) {
    this.#names = names;
    this.#layout = layout;
    this.#aliases = aliases;
    this.#importsModels = importsModels;
  }

  of(use: TypeUse): string {
    return this.isNullable(use) ? `${this.nonNull(use)}?` : this.nonNull(use);
  }

  /** A `JsonElement` holds null as `JsonNull`. */
  isNullable(use: TypeUse): boolean {
    return use.nullable === true && !this.isAny(use);
  }

  isAny(use: TypeUse): boolean {
    const { kind } = this.#aliases.target(use);
    return kind === 'any' || kind === 'null' || kind === 'never';
  }

  nonNull(use: TypeUse): string {
    switch (use.kind) {
      case 'ref':
        return this.model(this.#names.type(use.id));
      case 'array':
        return `List<${this.of(use.items)}>`;
      case 'tuple':
        return `List<${this.of(this.itemOf(use))}>`;
      case 'map':
        return `Map<String, ${this.of(use.values)}>`;
      case 'any':
      case 'null':
      case 'never':
        return JSON_ELEMENT;
      default: {
        const mapped = this.#aliases.mapped(use);
        const own = runtimeScalar(use);
        return mapped
          ? this.model(mapped.identifier)
          : own
            ? this.#layout.runtime(own)
            : builtIn(use);
      }
    }
  }

  model(identifier: string): string {
    return this.#importsModels ? imported(identifier, this.#layout.packages.models) : identifier;
  }

  serializer(use: TypeUse): string {
    const own = this.nonNullSerializer(use);
    return this.isNullable(use) ? `${own}.${imported('nullable', BUILTINS)}` : own;
  }

  nonNullSerializer(use: TypeUse): string {
    const type = this.#aliases.target(use);
    const mapped = this.#aliases.mapped(type);
    if (mapped)
      return mapped.serializer ?? this.#ownSerializer(mapped.identifier, mapped.qualified);
    if ('origin' in type) return `${this.model(this.#names.type(type.id))}.serializer()`;
    switch (type.kind) {
      case 'array':
      case 'tuple': {
        const item = type.kind === 'array' ? type.items : this.itemOf(type);
        return `${imported('ListSerializer', BUILTINS)}(${this.serializer(item)})`;
      }
      case 'map':
        return `${imported('MapSerializer', BUILTINS)}(String.${SERIALIZER}(), ${this.serializer(type.values)})`;
      case 'any':
      case 'null':
      case 'never':
        return `${JSON_ELEMENT}.serializer()`;
      default: {
        const own = runtimeScalar(type);
        return own ? this.#layout.runtime(`${own}Serializer`) : `${builtIn(type)}.${SERIALIZER}()`;
      }
    }
  }

  /** The one type of a tuple's items, or any JSON if they differ. */
  itemOf({ prefix, rest }: TupleUse): TypeUse {
    const [first = ANY, ...others] = rest ? [...prefix, rest] : prefix;
    return others.every((own) => this.of(own) === this.of(first)) ? first : ANY;
  }

  /** Whether the runtime can write a value of this type as a parameter without its serializer. */
  isPlain(use: TypeUse): boolean {
    const type = this.#aliases.target(use);
    if (this.#aliases.mapped(type)) return false;
    if (type.kind === 'array') return this.isPlain(type.items);
    if (type.kind === 'map') return this.isPlain(type.values);
    if ('origin' in type) return type.kind === 'enum';
    return type.kind !== 'tuple' && type.kind !== 'binary' && this.nonNull(type) !== 'ULong';
  }

  /** A value as a literal of a scalar or an enum, if it is one of that type. */
  constant(use: TypeUse, value: string | number | boolean): string | undefined {
    const type = this.#aliases.target(use);
    if (this.#aliases.mapped(type)) return undefined;
    if (type.kind === 'enum') {
      const own = this.constant({ kind: type.base }, value);
      return own && `${this.nonNull(use)}(${own})`;
    }
    const name = 'origin' in type ? '' : this.nonNull(type);
    if (typeof value !== 'number')
      return name.toLowerCase() === typeof value ? primitive(value) : undefined;
    if (name === 'Double') return double(value);
    if (name === 'ULong') return isLong(value) && value >= 0 ? `${primitive(value)}u` : undefined;
    return (name === 'Long' || name === 'Int') && isLong(value) ? primitive(value) : undefined;
  }

  /** Kotlin's own types have their serializer as an extension. */
  #ownSerializer(identifier: string, qualified: string): string {
    const isBuiltIn = /^(kotlin\.((time|uuid)\.)?)?\w+$/.test(qualified);
    return `${this.model(identifier)}.${isBuiltIn ? SERIALIZER : 'serializer'}()`;
  }
}

function runtimeScalar(use: ScalarUse | LiteralUse): string | undefined {
  if (use.kind === 'binary') return 'Upload';
  return use.kind === 'string' && use.format ? TEXT_FORMATS.get(use.format) : undefined;
}

function builtIn(use: ScalarUse | LiteralUse): string {
  if (use.kind === 'literal') {
    if (typeof use.value === 'number') return isLong(use.value) ? 'Long' : 'Double';
    return typeof use.value === 'string' ? 'String' : 'Boolean';
  }
  if (use.kind === 'integer') return INTEGER_FORMATS.get(use.format ?? '') ?? 'Long';
  return use.kind === 'number' ? 'Double' : use.kind === 'boolean' ? 'Boolean' : 'String';
}
