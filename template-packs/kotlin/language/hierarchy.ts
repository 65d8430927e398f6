import {
  type NamedType,
  planUnion,
  reachable,
  TagTable,
  type UnionType,
  type Variant,
} from 'sdkpress/pack';
import type { Context } from './context.js';

type Tag = Variant['tags'][number];

/** Which classes implement which unions, and the tag that each has there. */
export class Hierarchy {
  readonly #context: Context;
  readonly #unions = new Map<string, Set<string>>();
  readonly #tags: TagTable;
  readonly #lossless = new Set<string>();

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
      this.#findLossless(union);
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

  /** Whether a value of this class may come with keys that are another variant's. */
  isLossless(id: string): boolean {
    return this.#lossless.has(id);
  }

  #findLossless(union: UnionType): void {
    for (const { variant, isPickedByTag } of planUnion(union).variants) {
      if (isPickedByTag) continue;
      for (const leaf of this.#context.index.leaves(variant.type)) {
        // A request form would send back the read-only keys, and a class without fields has one instance.
        if (leaf.kind !== 'object' || leaf.inputOf || leaf.properties.length === 0) continue;
        const fitsAnything = leaf.properties.every(
          ({ required, relaxed }) => !required && !relaxed,
        );
        if (!union.exclusive || fitsAnything) this.#lossless.add(leaf.id);
      }
    }
  }

  #add(id: string, { id: union }: UnionType): void {
    this.#unions.set(
      id,
      (this.#unions.get(id) ?? new Set<string>()).add(this.#context.names.type(union)),
    );
  }
}
