import {
  type NamedType,
  reachable,
  refsIn,
  requestUses,
  responseUses,
  TagTable,
  type TypeIndex,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';

type Tag = string | number | boolean;

/** What each type is used for across the API. */
export class Roles {
  readonly #sent: Set<string>;
  readonly #received: Set<string>;
  readonly #usedAlone: Set<string>;
  readonly #tags: TagTable;

  constructor({ types, operations, webhooks }: ViewModel, index: TypeIndex) {
    this.#tags = TagTable.ofObjects(types, index);
    const idsIn = (uses: TypeUse[]): string[] => refsIn(uses).map(({ id }) => id);
    const references = new Map(types.map((type) => [type.id, idsIn(usesOf(type))]));
    const referenced = (id: string): string[] => references.get(id) ?? [];
    this.#sent = reachable(idsIn(operations.flatMap(requestUses)), referenced);
    const answers = [...operations.flatMap(responseUses), ...webhooks.flatMap(requestUses)];
    const unused = types.filter(({ id }) => !this.#sent.has(id)).map(({ id }) => id);
    this.#received = reachable([...idsIn(answers), ...unused], referenced);
    this.#usedAlone = new Set(idsIn(answers));
    for (const type of types) {
      if (type.kind !== 'union') for (const id of referenced(type.id)) this.#usedAlone.add(id);
    }
  }

  /** Whether a request can hold it. */
  isSent(id: string): boolean {
    return this.#sent.has(id);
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
    return this.#tags.isTag(id, key);
  }

  /** The value that an object has under this key in all the unions that hold it. */
  tagOf(id: string, key: string): Tag | undefined {
    return this.#tags.onlyTag(id, key);
  }
}
