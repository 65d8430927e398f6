import { type NamedType, reachable, TagTable, type UnionType, type Variant } from 'sdkpress/pack';
import type { Context } from './context.js';

type Tag = Variant['tags'][number];

/** Which classes implement which unions, and the tag that each has there. */
export class Hierarchy {
  readonly #context: Context;
  readonly #unions = new Map<string, Set<string>>();
  readonly #tags: TagTable;

  constructor(context: Context, types: NamedType[]) {
    this.#context = context;
    const unions = types
      .filter((type) => type.kind === 'union')
      .filter((type) => !context.aliases.mapped(type));
    this.#tags = new TagTable(unions, (variant, union) => this.member(union, variant));
    for (const union of unions) {
      for (const variant of union.variants) {
        const member = this.member(union, variant);
        if (member) this.#add(member.id, union);
      }
    }
  }

  /** The variant's own class, if that can implement the union. Others are wrapped. */
  member(union: UnionType, { type }: Variant): NamedType | undefined {
    const { aliases } = this.#context;
    const target = aliases.target(type);
    if (!('origin' in target) || target.kind === 'alias' || aliases.mapped(target))
      return undefined;
    if (target.kind !== 'union' || !target.recursive) return target;
    const inner = (own: UnionType): UnionType[] =>
      own.variants
        .map((variant) => aliases.target(variant.type))
        .filter((next) => next.kind === 'union');
    return reachable([target], inner).has(union) ? undefined : target;
  }

  supertypes(id: string): string[] {
    const unions = this.#unions.get(id);
    return unions ? [...unions] : [];
  }

  /** The first value of a property that every union takes to mean this class. */
  tag(id: string, property: string): Tag | undefined {
    return this.#tags.sharedTag(id, property);
  }

  #add(id: string, { id: union }: UnionType): void {
    this.#unions.set(
      id,
      (this.#unions.get(id) ?? new Set<string>()).add(this.#context.names.type(union)),
    );
  }
}
