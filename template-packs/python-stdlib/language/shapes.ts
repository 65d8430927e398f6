import {
  type ClientPlan,
  constantCase,
  imported,
  NameScope,
  type ObjectType,
  type Property,
  reachable,
  requestUses,
  responseUses,
  type TypeIndex,
  type TypeUse,
  type UnionType,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import {
  call,
  dictionary,
  legalName,
  list,
  optionalPrimitive,
  primitive,
  quote,
} from 'sdkpress/python';

export interface ShapeView {
  identifier: string;
  expression: string;
}

type Shaped = ObjectType | UnionType;
type Role = 'sent' | 'success';

const SHAPE = imported('Shape', '.runtime.transport');
/** A list or a map may hold itself. */
const MAX_DEPTH = 8;

/** For an error's body: the keys without which it is a gateway's, and not the documented one. */
export function errorShape(requiredKeys: string[]): string | undefined {
  return requiredKeys.length > 0 ? call(SHAPE, [], { required: keys(requiredKeys) }) : undefined;
}

/** The little that a client without validation must know of a body's type. */
export class Shapes {
  readonly #index: TypeIndex;
  readonly #client: ClientPlan;
  /** The types that lead to a read-only key or a tag when sent, and to a nullable key or numeric text when received. */
  readonly #needed: Record<Role, Set<Shaped>>;
  readonly #names = new Map<Shaped, string>();

  constructor({ operations, types }: ViewModel, index: TypeIndex, client: ClientPlan) {
    this.#index = index;
    this.#client = client;
    this.#needed = {
      sent: this.#leadingTo(
        operations.flatMap(requestUses),
        (type) => this.#tagOf(type) !== undefined || (type.kind === 'object' && !!type.omitted),
      ),
      success: this.#leadingTo(
        operations.flatMap(responseUses),
        (type) =>
          this.#nullableKeys(type).length > 0 ||
          (type.kind === 'object' && usesOf(type).some((use) => this.#shapedIn(use).mayBeText)),
      ),
    };
    const scope = new NameScope({ separator: '_' });
    for (const type of types) {
      if (type.kind !== 'object' && type.kind !== 'union') continue;
      if (this.#needed.sent.has(type) || this.#needed.success.has(type))
        this.#names.set(type, scope.claim(`_${legalName(constantCase(type.name), 'TYPE_')}`));
    }
  }

  /** The shape of a use, unless nothing is to be done for it in that role, or in any. */
  of(use: TypeUse, role?: Role): string | undefined {
    const { type, maps, mayBeText } = this.#shapedIn(use);
    const name = type
      ? (!role || this.#needed[role].has(type)) && this.#names.get(type)
      : mayBeText && role !== 'sent' && call(SHAPE, [], { is_number: 'True' });
    return name
      ? `${`${SHAPE}(others=lambda: `.repeat(maps)}${name}${')'.repeat(maps)}`
      : undefined;
  }

  declarations(): ShapeView[] {
    return Array.from(this.#names, ([type, identifier]) => {
      const rules = type.kind === 'object' ? this.#objectRules(type) : this.#unionRules(type);
      return { identifier, expression: call(SHAPE, [], rules) };
    });
  }

  #objectRules(type: ObjectType): Record<string, string | undefined> {
    const { properties, additionalProperties, omitted } = type;
    const isSent = this.#needed.sent.has(type);
    const others = additionalProperties && this.of(additionalProperties);
    const fields = properties.flatMap(({ name, type: use }): [string, string][] => {
      const inner = this.of(use) ?? (others && 'None');
      return inner ? [[name, inner]] : [];
    });
    return {
      tag: optionalPrimitive(isSent ? this.#tagOf(type) : undefined),
      omit: keys(isSent ? omitted : undefined),
      nullable: keys(this.#needed.success.has(type) ? this.#nullableKeys(type) : undefined),
      fields: deferred(dictionary(fields)),
      others: deferred(others),
    };
  }

  #unionRules(type: UnionType): Record<string, string | undefined> {
    const variants = new Map(
      type.variants.flatMap(({ type: use, tags }) => {
        const inner = this.of(use);
        const isShared = (tag: (typeof tags)[number]): boolean =>
          type.variants.filter((other) => other.tags.includes(tag)).length > 1;
        return tags.flatMap((tag) =>
          inner && !isShared(tag) ? [[primitive(tag), inner] as const] : [],
        );
      }),
    );
    const entries = Array.from(variants, ([tag, inner]) => `${tag}: ${inner}`);
    return {
      tag: optionalPrimitive(this.#tagOf(type)),
      variants: deferred(entries.length > 0 ? `{${entries.join(', ')}}` : undefined),
    };
  }

  /** The types that these uses hold and that lead to one which passes the test. */
  #leadingTo(uses: TypeUse[], test: (type: Shaped) => boolean): Set<Shaped> {
    const shapedIn = (from: TypeUse[]): Shaped[] =>
      from.flatMap((use) => this.#shapedIn(use).type ?? []);
    // Without a tag, nothing says which variant a value is.
    const held = (type: Shaped): Shaped[] =>
      type.kind === 'union' && !type.discriminator ? [] : shapedIn(usesOf(type));
    const all = [...reachable(shapedIn(uses), held)];
    const holders = new Map(all.map((type): [Shaped, Shaped[]] => [type, []]));
    for (const type of all) for (const own of held(type)) holders.get(own)?.push(type);
    return reachable(all.filter(test), (type) => holders.get(type) ?? []);
  }

  #tagOf(type: Shaped): string | undefined {
    if (type.kind === 'object') return this.#client.leadingKey(type.id);
    const leaves = this.#index.leaves({ kind: 'ref', id: type.id });
    const tags = leaves.map((leaf) => (leaf.kind === 'object' ? this.#tagOf(leaf) : undefined));
    return type.discriminator?.property ?? tags.find((tag) => tag !== undefined);
  }

  #nullableKeys(type: Shaped): string[] {
    const isNullable = ({ required, type: use }: Property): boolean =>
      required && (!!use.nullable || ['any', 'null'].includes(this.#index.resolve(use).kind));
    return type.kind === 'object' ? type.properties.filter(isNullable).map(({ name }) => name) : [];
  }

  /** The object or union within any lists and maps, and how many of those are maps. */
  #shapedIn(use: TypeUse): { type?: Shaped; maps: number; mayBeText?: boolean } {
    let [type, maps] = [this.#index.resolve(use), 0];
    for (
      let depth = 0;
      depth < MAX_DEPTH && (type.kind === 'array' || type.kind === 'map');
      depth++
    ) {
      if (type.kind === 'map') maps++;
      type = this.#index.resolve(type.kind === 'map' ? type.values : type.items);
    }
    if (type.kind === 'object' || type.kind === 'union') return { type, maps };
    return { maps, mayBeText: 'mayBeText' in type && type.mayBeText };
  }
}

function keys(names: string[] = []): string | undefined {
  return names.length > 0 ? list(names.map(quote)) : undefined;
}

/** Shapes name each other, and so are looked up only when a value needs them. */
function deferred(expression: string | undefined): string | undefined {
  return expression && `lambda: ${expression}`;
}
