import {
  type NamedType,
  reachable,
  refsIn,
  requestUses,
  responseUses,
  type TypeIndex,
  type TypeUse,
  type UnionType,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';

type Tag = string | number | boolean;

/** What each type is used for across the API. */
export class Roles {
  readonly #index: TypeIndex;
  readonly #sent: Set<string>;
  readonly #received: Set<string>;
  readonly #usedAlone: Set<string>;
  /** By an object's id, then by its key: the value that each union wants there. */
  readonly #tags = new Map<string, Map<string, Set<Tag | undefined>>>();

  constructor({ types, operations, webhooks }: ViewModel, index: TypeIndex) {
    this.#index = index;
    const idsIn = (uses: TypeUse[]): string[] => refsIn(uses).map(({ id }) => id);
    const heldBy = new Map(types.map((type) => [type.id, idsIn(usesOf(type))]));
    const held = (id: string): string[] => heldBy.get(id) ?? [];
    this.#sent = reachable(idsIn(operations.flatMap(requestUses)), held);
    const answers = [...operations.flatMap(responseUses), ...webhooks.flatMap(requestUses)];
    const unused = types.filter(({ id }) => !this.#sent.has(id)).map(({ id }) => id);
    this.#received = reachable([...idsIn(answers), ...unused], held);
    this.#usedAlone = new Set(idsIn(answers));
    for (const type of types) {
      if (type.kind === 'union') this.#noteTags(type);
      else for (const id of held(type.id)) this.#usedAlone.add(id);
    }
  }

  /** Whether no value of it ever comes from the server, so that a new variant cannot turn up. */
  isOnlySent({ id, inputOf }: NamedType): boolean {
    return !this.#received.has(id) && !this.#received.has(inputOf ?? id);
  }

  /** Whether a value can come as this type with no union to look at its tag first. */
  isUsedAlone(id: string): boolean {
    return this.#usedAlone.has(id);
  }

  isDiscriminator(id: string, key: string): boolean {
    return this.#tags.get(id)?.has(key) ?? false;
  }

  /** The value that an object has under this key in all the unions that hold it. */
  tagOf(id: string, key: string): Tag | undefined {
    const tags = this.#tags.get(id)?.get(key);
    return tags?.size === 1 ? [...tags][0] : undefined;
  }

  #noteTags({ discriminator, variants }: UnionType): void {
    if (!discriminator) return;
    for (const { type, tags, name } of variants) {
      const object = this.#index.resolve(type);
      if (object.kind !== 'object') continue;
      const byKey = this.#tags.get(object.id) ?? new Map<string, Set<Tag | undefined>>();
      const seen = byKey.get(discriminator.property) ?? new Set();
      const isSure = tags.length === 1 && name !== discriminator.defaultVariant;
      byKey.set(discriminator.property, seen.add(isSure ? tags[0] : undefined));
      this.#tags.set(object.id, byKey);
    }
  }
}
