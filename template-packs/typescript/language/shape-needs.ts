import {
  type NamedType,
  reachable,
  refsIn,
  requestUses,
  responseUses,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import { renamedKeys } from './casing.js';
import type { Context } from './context.js';

/** How a value travels. One that is `strict`, such as an error's body, gets no missing nulls. */
export type Direction = 'sent' | 'success' | 'strict';

/**
 * Which types differ from their JSON, or hold one that does: by a date or a 64-bit integer, by
 * the case of its keys, by keys to leave out or to put first when sent, or by nulls that a reply may lack.
 */
export class ShapeNeeds {
  readonly #context: Context;
  readonly #references = new Map<string, string[]>();
  readonly #sent: Set<string>;
  readonly #received: Set<string>;
  /** The variants whose tags their unions put first. */
  readonly #tagged: Set<unknown>;
  readonly #needed: Record<Direction, Set<string>>;
  /** The types whose tables say more of a reply than which nulls it may lack. */
  readonly #intricate: Set<string>;

  constructor(context: Context, model: ViewModel, converts: (use: TypeUse) => boolean) {
    this.#context = context;
    const { types, operations } = model;
    const { index, mappings } = context;
    const reachedBy = (uses: TypeUse[]): Set<string> =>
      reachable(idsIn(uses), (id) => this.referenced(id));
    this.#sent = reachedBy(operations.flatMap(requestUses));
    this.#received = reachedBy(operations.flatMap(responseUses));
    const unions = types.filter(
      (type) => type.kind === 'union' && type.discriminator && this.#sent.has(type.id),
    );
    this.#tagged = new Set(unions.flatMap(({ id }) => index.leaves({ kind: 'ref', id })));

    const holders = new Map<string, string[]>();
    for (const { id } of types) {
      for (const inner of this.referenced(id)) {
        if (!holders.has(inner)) holders.set(inner, []);
        holders.get(inner)?.push(id);
      }
    }
    const withHolders = (sources: NamedType[]): Set<string> =>
      reachable(
        sources.map(({ id }) => id),
        (id) => holders.get(id) ?? [],
      );
    const converted = types.filter(
      (type) =>
        mappings.ofSchema(type)?.converters || usesOf(type).some(converts) || this.keys(type),
    );
    const rewritten = types.filter((type) => this.omitted(type) || this.first(type));
    this.#needed = {
      sent: withHolders([...converted, ...rewritten, ...unions]),
      success: withHolders([...converted, ...types.filter((type) => this.nulls(type))]),
      strict: withHolders(converted),
    };
    const choices = types.filter(({ kind, id }) => kind === 'union' && this.has(id));
    this.#intricate = withHolders([...converted, ...choices]);
  }

  /** Whether a reply of this type needs nothing but its missing nulls. */
  onlyNulls(use: TypeUse): boolean {
    return !idsIn([use]).some((id) => this.#intricate.has(id));
  }

  /** Whether a type needs a table in that direction, or else in any. */
  has(id: string, direction?: Direction): boolean {
    const { sent, success } = this.#needed;
    return direction ? this.#needed[direction].has(id) : sent.has(id) || success.has(id);
  }

  referenced(id: string): string[] {
    const ids = this.#references.get(id) ?? idsIn(usesOf(this.#context.index.get(id)));
    this.#references.set(id, ids);
    return ids;
  }

  keys(type: NamedType): Record<string, string> | undefined {
    const { options, index } = this.#context;
    const pairs = options.casing === 'camel' ? renamedKeys(type, index) : [];
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  }

  omitted(type: NamedType): string[] | undefined {
    return type.kind === 'object' && this.#sent.has(type.id) ? type.omitted : undefined;
  }

  first(type: NamedType): string | undefined {
    const isAlone = type.kind === 'object' && this.#sent.has(type.id) && !this.#tagged.has(type);
    return isAlone ? this.#context.plan.leadingKey(type.id) : undefined;
  }

  nulls(type: NamedType): string[] | undefined {
    if (type.kind !== 'object' || !this.#received.has(type.id)) return undefined;
    const { index } = this.#context;
    const keys = type.properties.filter(
      ({ required, type: use }) => required && (use.nullable || index.resolve(use).kind === 'any'),
    );
    return keys.length > 0 ? keys.map(({ name }) => name) : undefined;
  }
}

function idsIn(uses: TypeUse[]): string[] {
  return refsIn(uses).map((ref) => ref.id);
}
