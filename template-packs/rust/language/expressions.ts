import {
  type AliasType,
  type EnumMember,
  type EnumType,
  imported,
  type MappedType,
  type MapUse,
  type NamedType,
  plain,
  type ResolvedType,
  reachable,
  refsIn,
  type ScalarUse,
  type TupleUse,
  type TypeIndex,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import type { Names } from './names.js';
import { fitsI64 } from './syntax.js';

export const ANY = 'serde_json::Value';
const LONGEST_TUPLE = 8;
const INTEGERS: Record<string, string> = { int32: 'i32', uint64: 'u64' };
const FORMATS: Record<string, string> = {
  'date-time': 'chrono::DateTime<chrono::FixedOffset>',
  date: 'chrono::NaiveDate',
  byte: 'bytes::Bytes',
};

/** The types that the runtime encodes itself, so that a mapping to one needs nothing more. */
export const BUILT_IN = [
  'String',
  'bool',
  'i32',
  'i64',
  'u64',
  'f64',
  ANY,
  ...Object.values(FORMATS),
];

export function mappedPath({ type, from }: MappedType): string {
  return from ? `${from}::${type}` : type;
}

interface Sources {
  index: TypeIndex;
  names: Names;
  mappings: TypeMappings;
}

/** Writes types. Within `models` its own have no path, and ours give way to them. */
export class Expressions {
  readonly #sources: Sources;
  readonly #isInModels: boolean;

  constructor(sources: Sources, isInModels: boolean) {
    this.#sources = sources;
    this.#isInModels = isInModels;
  }

  /** With its `Option`, if it allows null. */
  of(use: TypeUse, expand = false): string {
    const bare = this.bare(use, expand);
    return this.isNullable(use) ? `Option<${bare}>` : bare;
  }

  /** Whether null needs an `Option`. */
  isNullable(use: TypeUse): boolean {
    return !!use.nullable && !/^(any|null|never)$/.test(this.resolve(use)?.kind ?? '');
  }

  /** `expand` sees through aliases, so that equal types have equal text. */
  bare(use: TypeUse, expand = false): string {
    switch (use.kind) {
      case 'ref':
        return this.#named(this.#sources.index.get(use.id), expand);
      case 'array':
        return `Vec<${this.of(use.items, expand)}>`;
      case 'map': {
        const map = this.own('BTreeMap', 'std::collections');
        return `${map}<${this.mapKey(use, expand)}, ${this.of(use.values, expand)}>`;
      }
      case 'tuple':
        return this.#tuple(use, expand);
      case 'literal':
        if (typeof use.value === 'number') return fitsI64(use.value) ? 'i64' : 'f64';
        return typeof use.value === 'string' ? 'String' : 'bool';
      case 'null':
        return '()';
      case 'any':
      case 'never':
        return ANY;
      default:
        return this.#scalar(use);
    }
  }

  mapKey({ keys }: MapUse, expand = false): string {
    return keys && this.resolve(keys)?.kind === 'enum' ? this.bare(keys, expand) : 'String';
  }

  /** The same text for uses that are one type to rustc. */
  key(use: TypeUse): string {
    return plain(this.bare(use, true));
  }

  /** One of the runtime's or the standard library's types. */
  own(name: string, from = 'runtime'): string {
    if (!this.#isInModels || !this.#sources.names.has(name)) return imported(name, from);
    return from === 'runtime' ? `${imported('runtime', 'root')}::${name}` : `${from}::${name}`;
  }

  /** What a use comes to, unless that is a type of the user's or a struct around an alias. */
  resolve(use: TypeUse): ResolvedType | undefined {
    const { index, mappings } = this.#sources;
    if (use.kind !== 'ref') return mappings.ofFormat(use) ? undefined : use;
    const type = index.get(use.id);
    if (mappings.ofSchema(type)) return undefined;
    if (type.kind !== 'alias') return type;
    return this.isNewtype(type) ? undefined : this.resolve(type.type);
  }

  member(type: EnumType, member: EnumMember): string {
    return this.#sources.names.members(type)[type.members.indexOf(member)] ?? '';
  }

  mapped(type: NamedType): string | undefined {
    const mapping = this.#sources.mappings.ofSchema(type);
    return mapping && mappedPath(mapping);
  }

  /** Whether an alias holds itself, which Rust allows only a struct or an enum. */
  isNewtype(alias: AliasType): boolean {
    if (!alias.recursive || alias.type.kind === 'ref') return false;
    const next = ({ type }: AliasType): AliasType[] =>
      refsIn([type])
        .map(({ id }) => this.#sources.index.get(id))
        .filter((own) => own.kind === 'alias');
    return reachable(next(alias), next).has(alias);
  }

  /** The type of a tuple's items, where it is written as a `Vec`. */
  listItem({ prefix, rest }: TupleUse): TypeUse | undefined {
    if (!rest && prefix.length > 0 && prefix.length <= LONGEST_TUPLE) return undefined;
    const [first = { kind: 'any' }, ...others] = rest ? [...prefix, rest] : prefix;
    const isLike = (use: TypeUse) => this.of(use) === this.of(first);
    return others.every(isLike) ? first : { kind: 'any' };
  }

  #named(type: NamedType, expand: boolean): string {
    if (expand) {
      const mapped = this.mapped(type);
      if (mapped) return mapped;
      if (type.kind === 'alias' && !this.isNewtype(type)) return this.bare(type.type, true);
    }
    const name = this.#sources.names.type(type.id);
    return this.#isInModels ? imported(name, 'models') : `${imported('models', 'root')}::${name}`;
  }

  #tuple(use: TupleUse, expand: boolean): string {
    const item = this.listItem(use);
    if (item) return `Vec<${this.of(item, expand)}>`;
    const items = use.prefix.map((own, at) => {
      const bare = this.bare(own, expand);
      const held = own.kind === 'ref' && own.recursive ? `Box<${bare}>` : bare;
      if (at >= (use.constraints?.minItems ?? 0)) return `${this.own('Nullable')}<${held}>`;
      return this.isNullable(own) ? `Option<${held}>` : held;
    });
    return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
  }

  #scalar(use: ScalarUse): string {
    const mapping = this.#sources.mappings.ofFormat(use);
    if (mapping) return mappedPath(mapping);
    const { kind, format = '' } = use;
    const pick = (table: Record<string, string>) => Object.hasOwn(table, format) && table[format];
    if (kind === 'string') return pick(FORMATS) || 'String';
    if (kind === 'integer') return pick(INTEGERS) || 'i64';
    return kind === 'binary' ? this.own('Upload') : kind === 'number' ? 'f64' : 'bool';
  }
}
