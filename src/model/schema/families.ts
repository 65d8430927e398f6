import { reachable, sortedBy, unique } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import { refTo } from '../drafts.js';
import { below } from '../places.js';
import type { Refs } from '../refs.js';
import type { SpecElement } from '../spec-element.js';
import type { TypeUse } from '../type-model.js';
import { type DiscriminatorRule, extensionTag, readDiscriminator } from './discriminator.js';
import { coerce, type Scalar } from './enums.js';
import { addsStructure, allowsNull, type Kind, listedValues, typeNames } from './keywords.js';
import { localElements, merge, type Part } from './merge.js';
import type { SchemaReader } from './reader.js';
import { type Option, unionOf } from './unions.js';

/** A declared schema, as a node in the tree that `allOf` makes. */
interface Member {
  element: SpecElement;
  parents: Member[];
  children: Member[];
  discriminator?: SpecElement;
  rule?: DiscriminatorRule;
  tag?: Tag;
  /** The ancestor, or itself, whose discriminator applies. */
  root?: Member;
}

interface Tag {
  property: string;
  values: Scalar[];
  /** `name` is the schema's own name; `inherited` values are an ancestor's, so it is no variant. */
  from: 'spec' | 'name' | 'inherited';
}

const BASE = ' base';

/**
 * Parent-and-children polymorphism: a parent has the discriminator, and children extend it. The
 * parent becomes a union of its descendants, and its own properties become a `…Base` object.
 */
export class Families {
  readonly #members = new Map<string, Member>();
  readonly #refs: Refs;
  readonly #hasAny: boolean;

  constructor(refs: Refs, components: SpecElement[]) {
    this.#refs = refs;
    // Most specs have no family, and the rest of this would be spent on finding that out.
    const hasParents = components.some(
      (element) => element.has('allOf') || element.has('discriminator'),
    );
    for (const element of hasParents ? components : []) {
      const owner = localElements(element).findLast((local) => local.fields.discriminator);
      const discriminator = owner?.at('discriminator');
      const rule = discriminator && readDiscriminator(refs, discriminator);
      this.#members.set(element.pointer, {
        element,
        parents: [],
        children: [],
        discriminator,
        rule,
      });
    }
    const members = [...this.#members.values()];
    for (const member of members) {
      for (const local of localElements(member.element)) {
        const parent = this.#members.get(refs.peek(local)?.pointer ?? '');
        if (!parent || local === member.element) continue;
        member.parents.push(parent);
        parent.children.push(member);
      }
    }
    const roots = members.filter((member) => member.rule && member.children.length > 0);
    this.#hasAny = roots.length > 0;
    for (const member of reachable(roots, (node) => node.children)) this.#tag(member);
  }

  /** The values that the discriminator has in the object made from a declared schema. */
  tagOf(key: string): Tag | undefined {
    if (!this.#hasAny) return undefined;
    const isBase = key.endsWith(BASE);
    const member = this.#members.get(isBase ? key.slice(0, -BASE.length) : key);
    // A parent whose children are all gone is an ordinary object.
    return member && (isBase || member.root !== member) ? member.tag : undefined;
  }

  /** The union that a parent stands for, if the schema is one. */
  readUnion(reader: SchemaReader, part: Part): TypeUse | undefined {
    const member = this.#members.get(part.element.pointer);
    const variants = member ? this.#variantsOf(reader, member) : [];
    if (!member || variants.length === 0) return undefined;
    const rule = (member.root ?? member).rule;
    const isListed =
      member.tag?.from === 'spec' || rule?.fallback?.pointer === part.element.pointer;
    const isImplied = member.tag?.from === 'name' && (member.root !== member || !rule?.tags.size);
    if (isListed || isImplied || variants.length === 1) variants.push(member);
    const options = variants.flatMap((variant): Option[] => {
      const target = reader.declared(variant.element);
      if (!target) return [];
      const hasBase = variant === member || this.#variantsOf(reader, variant).length > 0;
      const use = hasBase ? this.#readBase(reader, variant) : refTo(target);
      return [{ use, source: { place: below(part.place, ''), target }, tags: variant.tag?.values }];
    });
    const { discriminator } = member.root ?? member;
    return unionOf(reader, { roots: [part], place: part.place }, options, {
      exclusive: true,
      discriminator,
    });
  }

  #readBase(reader: SchemaReader, { element }: Member): TypeUse {
    const part = reader.partAt(element);
    return reader.read({
      roots: [part],
      place: below(part.place, 'Base'),
      key: element.pointer + BASE,
    });
  }

  #variantsOf(reader: SchemaReader, member: Member): Member[] {
    const { rule, element, children } = member;
    if (!rule && (!member.root || children.length === 0)) return [];
    if (merge(reader, [reader.partAt(element)]).choices.length > 0) return [];
    const descendants = [...reachable(children, (node) => node.children)].filter(
      (node) => node !== member && node.tag && node.tag.from !== 'inherited',
    );
    if (descendants.length > 0) return sortedBy(descendants, (node) => node.element.key);
    // Some specs map to schemas that do not extend the parent; a child may repeat the mapping.
    if (!rule || member.parents.length > 0 || rule.tags.has(element.pointer)) return [];
    return rule.targets.flatMap((target) => this.#members.get(target.pointer) ?? []);
  }

  #tag(member: Member): void {
    const lineage = [...reachable([member], (node) => node.parents)];
    const hasRule = (node: Member): boolean => node.rule !== undefined && node.children.length > 0;
    member.root = lineage.slice(1).find(hasRule) ?? member;
    const property = member.root.rule?.property;
    if (property === undefined) return;
    const rules = lineage.flatMap(({ rule }) => (rule?.property === property ? [rule] : []));
    const schemasOf = (node: Member): SpecElement[] =>
      localElements(node.element)
        .map((local) => local.at('properties').at(property))
        .filter((element) => element.exists)
        .flatMap(localElements)
        .map((element) => this.#refs.peek(element) ?? element);
    const schemas = lineage.flatMap(schemasOf);
    const kinds = unique(schemas.flatMap(typeNames)).filter((name) => name !== 'null') as Kind[];
    const allowed = schemas.map(scalarsOf).findLast((values) => values.length > 0);

    const stated = (node: Member): Scalar[] => {
      const mapped = unique(rules.flatMap((rule) => rule.tags.get(node.element.pointer) ?? []));
      const extension = extensionTag(node.element.fields);
      if (mapped.length > 0 || extension) return mapped.length > 0 ? mapped : [extension ?? ''];
      const tags = node.rule ? [] : schemasOf(node).flatMap(scalarsOf);
      return tags.length === allowed?.length && tags.length > 1 ? [] : tags;
    };
    const tag = (values: Scalar[], from: Tag['from']): Tag | undefined =>
      values.length > 0
        ? { property, values: values.map((v) => coerce(v, kinds)), from }
        : undefined;
    const between = lineage.slice(1).filter((node) => !node.rule);
    const { key } = member.element;
    const named = allowed?.filter((value) => looseName(String(value)) === looseName(key));
    const takesName = kinds.every((kind) => kind === 'string') && !isWrapper(member, rules);
    member.tag =
      tag(stated(member), 'spec') ??
      tag(between.map(stated).find((values) => values.length > 0) ?? [], 'inherited') ??
      tag(named ?? (takesName ? [key] : []), 'name');
  }
}

/** Whether it adds nothing to its parent, and is there to annotate it and not to be a child. */
function isWrapper({ element, parents }: Member, rules: DiscriminatorRule[]): boolean {
  const elements = localElements(element);
  if (parents.length !== 1 || elements.some(addsStructure)) return false;
  return allowsNull(elements) || rules.some((rule) => rule.tags.size > 0);
}

function scalarsOf(element: SpecElement): Scalar[] {
  return (listedValues(element) ?? []).filter((value) => typeof value !== 'object');
}
