import { reachable } from '../collections.js';
import type { NamedType, Property, TypeUse, UnionType, Variant } from '../model/type-model.js';
import type { ResolvedType, TypeIndex } from '../model/uses.js';

export type Tag = Variant['tags'][number];

/** How a union's variants are told apart. */
export interface UnionPlan {
  /** The key whose value picks the variant. */
  key?: string;
  /** Whether every value has a tag that picks one variant, so that structure never decides. */
  tagsSuffice: boolean;
  variants: VariantPlan[];
}

export interface VariantPlan {
  variant: Variant;
  /** Whether it takes a value whose tag is missing or unlisted. */
  isDefault: boolean;
  /** Whether it has tags, and no tag of the union stands for two variants. */
  isPickedByTag: boolean;
  /** The tag to add when it is sent, where its own type may not write one. */
  tagToWrite?: Tag;
}

/** A key of an object that can have only these values, by which structure can tell it from others. */
export interface Hint {
  key: string;
  values: Tag[];
}

export function planUnion({ variants, discriminator }: UnionType): UnionPlan {
  const tags = variants.flatMap((variant) => variant.tags);
  const areUnique = new Set(tags).size === tags.length;
  return {
    key: discriminator?.property,
    tagsSuffice: areUnique && variants.every(({ selfTagged }) => selfTagged),
    variants: variants.map((variant) => {
      const isDefault = variant.name === discriminator?.defaultVariant;
      const needsTag = discriminator && !variant.selfTagged && !isDefault;
      return {
        variant,
        isDefault,
        isPickedByTag: areUnique && variant.tags.length > 0,
        tagToWrite: needsTag ? variant.tags[0] : undefined,
      };
    }),
  };
}

export function findHints(use: TypeUse, index: TypeIndex): Hint[] {
  const type = index.resolve(use);
  return (type.kind === 'object' ? type.properties : []).flatMap((property) => {
    const values = property.type.nullable ? undefined : index.values(property.type);
    return values ? { key: property.name, values } : [];
  });
}

/**
 * A union in which each variant that is a union around it is replaced by its own variants, since
 * trying such a variant would never end. `resolve` gives nothing for a type that is opaque.
 */
export function withoutCycles(
  union: UnionType,
  resolve: (use: TypeUse) => ResolvedType | undefined,
): UnionType {
  if (!union.recursive) return union;
  const inner = ({ type }: Variant): UnionType[] => {
    const resolved = resolve(type);
    return resolved?.kind === 'union' ? [resolved] : [];
  };
  const leadsBack = (variant: Variant): boolean =>
    reachable(inner(variant), (next) => next.variants.flatMap(inner)).has(union);
  const cycle = reachable([union], (next) => next.variants.filter(leadsBack).flatMap(inner));
  const key = union.discriminator?.property;
  const variants = [...cycle].flatMap((member) =>
    member.variants
      .filter((variant) => !leadsBack(variant))
      .map((variant) =>
        member.discriminator?.property === key ? variant : { ...variant, tags: [] },
      ),
  );
  return { ...union, variants };
}

/** A key that every variant of a union has, with one type. */
export interface SharedField {
  /** The key on the wire. */
  name: string;
  /** The type, as the language spelled it. */
  expression: string;
  /** Whether every variant requires it and none allows null. An unknown variant may still lack it. */
  isAlwaysThere: boolean;
  /** One for each variant, in their order. */
  properties: Property[];
}

/**
 * What can be read of a union without knowing its variant. `spell` gives a value's type without
 * its null, or nothing for a property that is not to be shared.
 */
export function findSharedFields(
  { variants }: UnionType,
  index: TypeIndex,
  spell: (property: Property) => string | undefined,
): SharedField[] {
  const first = variants[0] && index.resolve(variants[0].type);
  return (first?.kind === 'object' ? first.properties : []).flatMap((property) => {
    const { name } = property;
    const properties = variants.flatMap(({ type }) => index.property(type, name) ?? []);
    const expression = properties.length === variants.length ? spell(property) : undefined;
    if (expression === undefined || properties.some((own) => spell(own) !== expression)) return [];
    const isAlwaysThere = properties.every(({ required, type }) => required && !type.nullable);
    return { name, expression, isAlwaysThere, properties };
  });
}

/** Polymorphic readers, such as ASP.NET's, look for the tag only at the start of an object. */
const METADATA_TAGS = ['$type', '@type', '@odata.type', '__type'];

/** By an object's id: the key that is written first, since a server picks the variant by it. */
export function findLeadingKeys(types: NamedType[], index: TypeIndex): Map<string, string> {
  const keys = new Map<string, string>();
  for (const type of types) {
    if (type.kind === 'object') {
      const tag = type.properties.find(({ name }) => METADATA_TAGS.includes(name));
      if (tag) keys.set(type.id, tag.name);
    } else if (type.kind === 'union' && type.discriminator) {
      for (const leaf of index.leaves({ kind: 'ref', id: type.id }))
        if (leaf.kind === 'object' && !keys.has(leaf.id))
          keys.set(leaf.id, type.discriminator.property);
    }
  }
  return keys;
}

/** The tags that objects have in the unions that hold them, so that a constructor can fill one in. */
export class TagTable {
  /** By an object's id and then its key: what each union takes to mean that object. */
  readonly #uses = new Map<string, Map<string, VariantPlan[]>>();

  /** `memberOf` gives the type that stands for a variant, or nothing if its tag is not that type's. */
  constructor(
    types: NamedType[],
    memberOf: (variant: Variant, union: UnionType) => { id: string } | undefined,
  ) {
    for (const union of types) {
      if (union.kind !== 'union' || !union.discriminator) continue;
      const key = union.discriminator.property;
      for (const plan of planUnion(union).variants) {
        const member = memberOf(plan.variant, union);
        if (!member) continue;
        const byKey = this.#uses.get(member.id) ?? new Map<string, VariantPlan[]>();
        this.#uses.set(member.id, byKey.set(key, [...(byKey.get(key) ?? []), plan]));
      }
    }
  }

  /** The table for a language in which any object can be a variant. */
  static ofObjects(types: NamedType[], index: TypeIndex): TagTable {
    return new TagTable(types, ({ type }) => {
      const resolved = index.resolve(type);
      return resolved.kind === 'object' ? resolved : undefined;
    });
  }

  isTag(id: string, key: string): boolean {
    return this.#uses.get(id)?.has(key) ?? false;
  }

  /** The one value that the key can have, if all unions agree and none has the object as its default. */
  onlyTag(id: string, key: string): Tag | undefined {
    const uses = this.#uses.get(id)?.get(key) ?? [];
    const tag = uses[0]?.variant.tags[0];
    const agrees = ({ variant: { tags }, isDefault }: VariantPlan): boolean =>
      !isDefault && tags.length === 1 && tags[0] === tag;
    return uses.every(agrees) ? tag : undefined;
  }

  /** The first value of the key that every union which tags the object takes to mean it. */
  sharedTag(id: string, key: string): Tag | undefined {
    const uses = this.#uses.get(id)?.get(key) ?? [];
    const lists = uses.map(({ variant }) => variant.tags).filter((tags) => tags.length > 0);
    return lists[0]?.find((tag) => lists.every((tags) => tags.includes(tag)));
  }
}
