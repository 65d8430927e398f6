import {
  imported,
  type MappedType,
  type NamedType,
  type ScalarUse,
  type TupleUse,
  type TypeIndex,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import { mappedExpression } from './mappings.js';
import type { Names } from './names.js';

const TIME = imported('time.Time', 'time');
export const READER = imported('io.Reader', 'io');
export const RAW_JSON = imported('json.RawMessage', 'encoding/json');

/** How a value that may be absent or null is held. */
export type Holder = 'value' | 'pointer' | 'nullable';

export interface Sources {
  index: TypeIndex;
  names: Names;
  mappings: TypeMappings;
  runtimeNames: Set<string>;
}

/** Go's types for the view-model's. */
export class Expressions {
  readonly #sources: Sources;
  readonly #qualifier: string;

  /** `qualifier` goes before the package's names, for code outside it. */
  constructor(sources: Sources, qualifier = '') {
    this.#sources = sources;
    this.#qualifier = qualifier;
  }

  /** The type of a value that is not null. With `expand`, aliases give way to what they name. */
  bare(use: TypeUse, expand = false): string {
    switch (use.kind) {
      case 'ref':
        return this.#named(this.#sources.index.get(use.id), expand);
      case 'array':
        return `[]${this.of(use.items, expand)}`;
      case 'map': {
        const isTyped = use.keys && this.resolve(use.keys)?.kind === 'enum';
        const keys = use.keys && isTyped ? this.bare(use.keys, expand) : 'string';
        return `map[${keys}]${this.of(use.values, expand)}`;
      }
      case 'tuple':
        return `[]${this.of(this.tupleItem(use) ?? { kind: 'any' }, expand)}`;
      case 'literal':
        if (typeof use.value === 'number')
          return Number.isSafeInteger(use.value) ? 'int64' : 'float64';
        return typeof use.value === 'string' ? 'string' : 'bool';
      case 'any':
      case 'null':
      case 'never':
        return 'any';
      default:
        return this.#scalar(use);
    }
  }

  /** The type of an item, which is a pointer if it may be null. */
  of(use: TypeUse, expand = false): string {
    return (use.nullable && !this.isAny(use) ? '*' : '') + this.bare(use, expand);
  }

  holder(use: TypeUse, required: boolean): Holder {
    if (!required && (use.nullable || this.isAny(use))) return 'nullable';
    return (required && !use.nullable) || this.hasNil(use) ? 'value' : 'pointer';
  }

  held(use: TypeUse, holder: Holder): string {
    const bare = this.bare(use);
    if (holder === 'nullable') return `${this.#qualifier}Nullable[${bare}]`;
    return holder === 'pointer' ? `*${bare}` : bare;
  }

  /** The type that all of a tuple's items have, if they have one. */
  tupleItem({ prefix, rest }: TupleUse): TypeUse | undefined {
    const items = rest ? [...prefix, rest] : prefix;
    return new Set(items.map((item) => this.of(item, true))).size === 1 ? items[0] : undefined;
  }

  /** What a use comes to through aliases, unless that is a type of the user's. */
  resolve(use: TypeUse): Exclude<TypeUse | NamedType, { kind: 'ref' | 'alias' }> | undefined {
    const { index, mappings } = this.#sources;
    if (use.kind !== 'ref') return mappings.ofFormat(use) ? undefined : use;
    const type = index.get(use.id);
    if (mappings.ofSchema(type)) return undefined;
    return type.kind === 'alias' ? this.resolve(type.type) : type;
  }

  isAny(use: TypeUse): boolean {
    const kind = this.resolve(use)?.kind;
    return kind === 'any' || kind === 'null' || kind === 'never';
  }

  /** Whether the type has a nil of its own, and so needs no pointer. */
  hasNil(use: TypeUse): boolean {
    const type = this.resolve(use);
    if (type?.kind === 'string') return type.format === 'byte';
    const kind = type?.kind;
    return kind === 'array' || kind === 'tuple' || kind === 'map' || this.isAny(use);
  }

  /** The user's type that stands for a named one. */
  mapped(type: NamedType): string | undefined {
    return this.#written(this.#sources.mappings.ofSchema(type));
  }

  #written(mapping: MappedType | undefined): string | undefined {
    return mapping && mappedExpression(mapping, this.#sources.runtimeNames);
  }

  #named(type: NamedType, expand: boolean): string {
    const mapped = this.mapped(type);
    if (mapped && expand) return mapped;
    // An alias cannot be part of a cycle in Go. A list or a map in one is a type of its own.
    if (!mapped && type.kind === 'alias' && (type.recursive ? type.type.kind === 'ref' : expand))
      return this.bare(type.type, expand);
    return this.#qualifier + this.#sources.names.type(type.id);
  }

  #scalar(use: ScalarUse): string {
    const mapped = this.#written(this.#sources.mappings.ofFormat(use));
    if (mapped) return mapped;
    const { kind, format } = use;
    if (kind === 'binary') return `${this.#qualifier}FilePart`;
    if (kind === 'boolean') return 'bool';
    if (kind === 'number') return 'float64';
    if (kind === 'integer') return format === 'int32' || format === 'uint64' ? format : 'int64';
    if (format === 'date') return `${this.#qualifier}CivilDate`;
    return format === 'date-time' ? TIME : format === 'byte' ? '[]byte' : 'string';
  }
}
