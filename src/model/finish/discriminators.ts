import { unique } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import type { Draft, Drafts } from '../drafts.js';
import type { Refs } from '../refs.js';
import {
  type DiscriminatorRule,
  extensionTag,
  readDiscriminator,
} from '../schema/discriminator.js';
import { coerce, type Scalar } from '../schema/enums.js';
import type { ObjectType, Property, TypeUse, UnionType, Variant } from '../type-model.js';
import type { TypeIndex } from '../uses.js';

const USUAL_NAMES = ['type', 'kind', 'object', 'event', 'role'];

/** Gives each union its discriminator, declared or inferred, and each variant its tags. */
export class Discriminators {
  readonly #drafts: Drafts;
  readonly #refs: Refs;
  readonly #index: TypeIndex;
  readonly #done = new Set<Draft>();

  constructor(drafts: Drafts, refs: Refs, index: TypeIndex) {
    this.#drafts = drafts;
    this.#refs = refs;
    this.#index = index;
  }

  resolve(draft: Draft): void {
    const { type } = draft;
    if (type.kind !== 'union' || this.#done.has(draft)) return;
    this.#done.add(draft);
    const rule = draft.discriminator && readDiscriminator(this.#refs, draft.discriminator);
    if (rule) this.#apply(draft, type, rule);
    else this.#infer(type);
    const property = type.discriminator?.property;
    if (property === undefined) return;
    for (const variant of type.variants) {
      const isPinned = (object: ObjectType): boolean =>
        find(object, property)?.required === true &&
        (this.#values(object, property)?.every((tag) => variant.tags.includes(tag)) ?? false);
      if (variant.tags.length > 0 && this.#objects(variant.type).every(isPinned)) {
        variant.selfTagged = true;
      }
    }
  }

  #apply(draft: Draft, union: UnionType, rule: DiscriminatorRule): void {
    for (const entry of rule.dangling) {
      draft.findings.push({
        severity: 'warning',
        code: 'dangling-mapping',
        message: `The discriminator maps to "${entry.value}", which is not a schema.`,
        fix: "Use a schema's name, or a reference to one.",
        pointer: entry.pointer,
      });
    }
    for (const variant of union.variants) {
      if (variant.tags.length === 0) variant.tags = this.#tagsOf(draft, variant, rule);
      const source = draft.sources?.get(variant);
      if (source && rule.fallback && source.target?.type.pointer === rule.fallback.pointer) {
        source.isDefault = true;
      }
    }
    if (union.variants.some((variant) => variant.tags.length > 0)) {
      const isRequired = draft.discriminator?.parent?.texts('required').includes(rule.property);
      union.discriminator = { property: rule.property, required: isRequired || undefined };
    } else this.#infer(union);
  }

  #tagsOf(union: Draft, variant: Variant, rule: DiscriminatorRule): Scalar[] {
    const target = union.sources?.get(variant)?.target ?? this.#drafts.of(variant.type);
    const type = this.#index.resolve(variant.type);
    const mapped = rule.tags.get(target?.type.pointer ?? '') ?? [];
    if (type.kind === 'union') {
      const inner = this.#drafts.get(type.id);
      this.resolve(inner);
      const sharesProperty = type.discriminator?.property === rule.property;
      const tags = type.variants.flatMap((member) => {
        const outer = rule.tags.get(inner.sources?.get(member)?.target?.type.pointer ?? '');
        if (sharesProperty && member.tags.length > 0) return [...member.tags, ...(outer ?? [])];
        return this.#tagsOf(inner, member, rule);
      });
      // A mapping to the whole inner union outranks names that were only implied.
      const isStated = this.#objects(variant.type).every((o) => this.#values(o, rule.property));
      return unique([
        ...mapped,
        ...(mapped.length === 0 || sharesProperty || isStated ? tags : []),
      ]);
    }
    if (type.kind !== 'object') return type.kind === 'map' ? mapped : [];
    const allowed = this.#values(type, rule.property);
    const stated = mapped.length > 0 ? mapped : [extensionTag(type.extensions) ?? []].flat();
    if (stated.length > 0) return stated.map((tag) => this.#typed(tag, type, rule.property));
    const name = target?.declaredAs;
    if (name === undefined) return allowed ?? [];
    const named = allowed?.filter((value) => looseName(String(value)) === looseName(name));
    const isShared = allowed !== undefined && this.#isShared(union, type, rule.property, allowed);
    return (isShared && named?.length ? named : allowed) ?? [name];
  }

  /** Whether another variant allows one of these values too, as when all share one enum. */
  #isShared({ type }: Draft, variantType: ObjectType, property: string, values: Scalar[]): boolean {
    if (values.length < 2 || type.kind !== 'union') return false;
    return type.variants
      .flatMap((variant) => this.#objects(variant.type))
      .some(
        (other) =>
          other !== variantType && this.#values(other, property)?.some((v) => values.includes(v)),
      );
  }

  /** A mapping's keys are text, even where the property is a number or a boolean. */
  #typed(tag: string, object: ObjectType, name: string): Scalar {
    const property = find(object, name);
    if (!property) return tag;
    const values = this.#index.values(property.type);
    const listed =
      values?.find((value) => String(value) === tag) ??
      // Pydantic writes a boolean as Python does: `True`.
      values?.find((value) => typeof value === 'boolean' && String(value) === tag.toLowerCase());
    const { kind } = this.#index.resolve(property.type);
    const isText = kind !== 'integer' && kind !== 'number' && kind !== 'boolean';
    return listed ?? (isText ? tag : coerce(tag.toLowerCase(), [kind]));
  }

  /** Looks for a property whose constants tell all the object variants apart. */
  #infer(union: UnionType): void {
    const objects = union.variants.map((variant) => this.#objects(variant.type));
    const [first, second] = objects.filter((list) => list.length > 0);
    if (!first || !second) return;
    const rank = ({ name, required }: Property): number =>
      (required ? 0 : 2) + (USUAL_NAMES.includes(name) ? 0 : 1);
    const candidates = (first[0]?.properties ?? []).filter(({ type }) => this.#index.values(type));
    for (const { name } of candidates.sort((a, b) => rank(a) - rank(b))) {
      if (!objects.every((list) => list.every((object) => this.#values(object, name)))) continue;
      const tags = objects.map((list) => unique(list.flatMap((o) => this.#values(o, name) ?? [])));
      if (unique(tags.flat()).length < tags.flat().length) continue;
      for (const [at, variant] of union.variants.entries()) variant.tags = tags[at] ?? [];
      union.discriminator = { property: name, inferred: true };
      return;
    }
  }

  #objects(use: TypeUse): ObjectType[] {
    return this.#index.leaves(use).filter((type) => type.kind === 'object');
  }

  #values(object: ObjectType, name: string): Scalar[] | undefined {
    const property = find(object, name);
    return property && this.#index.values(property.type);
  }
}

function find(object: ObjectType, name: string): Property | undefined {
  return object.properties.find((property) => property.name === name);
}
