import {
  type MappedType,
  type NamedType,
  pascalCase,
  type ResolvedType,
  reachable,
  refsIn,
  type TypeIndex,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import type { Names } from './names.js';

export type Mapping = MappedType<'serializer'>;

/** The user's own type, under an alias that carries its serializer. */
export interface MappedAlias {
  identifier: string;
  /** Qualified, so that it can have the same name as its alias. */
  qualified: string;
  serializer?: string;
}

/** Knows which names are a `typealias`, and what stands behind them. */
export class Aliases {
  readonly formats = new Map<Mapping, MappedAlias>();
  readonly #index: TypeIndex;
  readonly #mappings: TypeMappings<'serializer'>;
  readonly #names: Names;

  constructor(index: TypeIndex, mappings: TypeMappings<'serializer'>, names: Names) {
    this.#index = index;
    this.#mappings = mappings;
    this.#names = names;
    for (const [format, mapping] of mappings.formats) {
      this.formats.set(mapping, aliasOf(names.claim(`${pascalCase(format)}Format`), mapping));
    }
  }

  mapped(type: NamedType | TypeUse): MappedAlias | undefined {
    if ('origin' in type) {
      const mapping = this.#mappings.ofSchema(type);
      return mapping && aliasOf(this.#names.type(type.id), mapping);
    }
    const mapping = this.#mappings.ofFormat(type);
    return mapping && this.formats.get(mapping);
  }

  /** A `typealias` cannot hold itself, so such a list or map gets a class. */
  holdsItself(type: NamedType): boolean {
    if (type.kind !== 'alias' || !type.recursive) return false;
    const next = (own: NamedType): NamedType[] =>
      own.kind === 'alias' ? refsIn([own.type]).map(({ id }) => this.#index.get(id)) : [];
    return reachable(next(type), next).has(type);
  }

  /** What a use is to the compiler. An alias is left only if it is mapped or has a class. */
  target(use: TypeUse): ResolvedType | NamedType {
    if (use.kind !== 'ref') return use;
    const type = this.#index.get(use.id);
    return type.kind === 'alias' && !this.mapped(type) && !this.holdsItself(type)
      ? this.target(type.type)
      : type;
  }
}

function aliasOf(identifier: string, { type, from, serializer }: Mapping): MappedAlias {
  return { identifier, qualified: from ? `${from}.${type}` : type, serializer };
}
