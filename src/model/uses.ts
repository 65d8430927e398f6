import { reachable } from '../collections.js';
import type { Operation, Parameter, Webhook } from './operation-model.js';
import type { NamedType, Property, RefUse, TypeUse } from './type-model.js';

/** Calls `visit` for a use and each use inside it. It does not follow references. */
export function walkUse(use: TypeUse, visit: (use: TypeUse) => void): void {
  visit(use);
  if (use.kind === 'array') walkUse(use.items, visit);
  else if (use.kind === 'map') {
    walkUse(use.values, visit);
    if (use.keys) visit(use.keys);
  } else if (use.kind === 'tuple') {
    for (const item of use.prefix) walkUse(item, visit);
    if (use.rest) walkUse(use.rest, visit);
  } else if (use.kind === 'any' && use.usual) walkUse(use.usual, visit);
}

export function copyUse(use: TypeUse): TypeUse {
  if (use.kind === 'array') return { ...use, items: copyUse(use.items) };
  if (use.kind === 'map')
    return { ...use, values: copyUse(use.values), keys: use.keys && { ...use.keys } };
  if (use.kind === 'any' && use.usual) return { ...use, usual: copyUse(use.usual) };
  if (use.kind !== 'tuple') return { ...use };
  return { ...use, prefix: use.prefix.map(copyUse), rest: use.rest && copyUse(use.rest) };
}

/** The types of a named type's properties, variants or target. */
export function usesOf(type: NamedType): TypeUse[] {
  switch (type.kind) {
    case 'object': {
      const uses = type.properties.map((property) => property.type);
      if (type.additionalProperties) uses.push(type.additionalProperties);
      return uses;
    }
    case 'union':
      return type.variants.map((variant) => variant.type);
    case 'alias':
      return [type.type];
    case 'enum':
      return [];
  }
}

/** The references in these uses, at any depth. */
export function refsIn(uses: TypeUse[]): RefUse[] {
  const refs: RefUse[] = [];
  for (const use of uses) collectRefs(use, refs);
  return refs;
}

/** The references in a named type. */
export function refsOfType(type: NamedType): RefUse[] {
  if (type.kind !== 'object') return refsIn(usesOf(type));
  const refs: RefUse[] = [];
  for (const property of type.properties) collectRefs(property.type, refs);
  if (type.additionalProperties) collectRefs(type.additionalProperties, refs);
  return refs;
}

function collectRefs(use: TypeUse, refs: RefUse[]): void {
  const { kind } = use;
  if (kind === 'ref') refs.push(use);
  else if (kind === 'array') collectRefs(use.items, refs);
  else if (kind === 'map') {
    collectRefs(use.values, refs);
    if (use.keys) refs.push(use.keys);
  } else if (kind === 'any' && use.usual) collectRefs(use.usual, refs);
  else if (kind === 'tuple')
    refs.push(...refsIn(use.rest ? [...use.prefix, use.rest] : use.prefix));
}

/** The ids of the named types that these uses lead to, at any depth. */
export function idsReachedBy(uses: TypeUse[], index: TypeIndex): Set<string> {
  const idsIn = (from: TypeUse[]): string[] => refsIn(from).map((ref) => ref.id);
  return reachable(idsIn(uses), (id) => idsIn(usesOf(index.get(id))));
}

/** The types of a request's parameters and bodies. */
export function requestUses({ parameters, body }: Operation | Webhook): TypeUse[] {
  const uses: TypeUse[] = [];
  addParameterUses(parameters, uses);
  for (const content of body?.contents ?? []) uses.push(content.type);
  return uses;
}

/** The types of an operation's response bodies and headers. */
export function responseUses(operation: Operation): TypeUse[] {
  const uses: TypeUse[] = [];
  for (const { content, alternatives, headers } of operation.responses) {
    if (content) uses.push(content.type);
    for (const alternative of alternatives) uses.push(alternative.type);
    addParameterUses(headers, uses);
  }
  return uses;
}

function addParameterUses(parameters: Parameter[], uses: TypeUse[]): void {
  for (const { type, content } of parameters) {
    uses.push(type);
    if (content) uses.push(content.type);
  }
}

/** Looks named types up by id, and sees through aliases. */
export class TypeIndex {
  readonly #types = new Map<string, NamedType>();

  constructor(types: NamedType[]) {
    for (const type of types) this.add(type);
  }

  add(type: NamedType): void {
    this.#types.set(type.id, type);
  }

  get(id: string): NamedType {
    const type = this.#types.get(id);
    if (!type) throw new Error(`The view-model has no type with the id "${id}".`);
    return type;
  }

  /** The object, enum, union or unnamed type that a use comes to. */
  resolve(use: TypeUse): ResolvedType {
    let current: TypeUse | NamedType = use;
    while (current.kind === 'ref' || current.kind === 'alias') {
      current = current.kind === 'ref' ? this.get(current.id) : current.type;
    }
    return current;
  }

  /** What a use can be, with unions opened up. */
  leaves(use: TypeUse): ResolvedType[] {
    const start = this.resolve(use);
    if (start.kind !== 'union') return [start];
    const options = reachable<ResolvedType>([start], (type) =>
      type.kind === 'union' ? type.variants.map((variant) => this.resolve(variant.type)) : [],
    );
    return [...options].filter((type) => type.kind !== 'union');
  }

  /** The property of that name, if the use is an object that has it. */
  property(use: TypeUse, name: string): Property | undefined {
    const type = this.resolve(use);
    return type.kind === 'object'
      ? type.properties.find((property) => property.name === name)
      : undefined;
  }

  /** The values of a literal or a closed enum. */
  values(use: TypeUse): (string | number | boolean)[] | undefined {
    const type = this.resolve(use);
    if (type.kind === 'literal') return [type.value];
    return type.kind === 'enum' && !type.open ? type.members.map(({ value }) => value) : undefined;
  }
}

export type ResolvedType = Exclude<TypeUse | NamedType, { kind: 'ref' | 'alias' }>;
