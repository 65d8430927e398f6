import { compareText } from '../../collections.js';
import type { Draft, Drafts } from '../drafts.js';
import type { NamedType, Property, TypeUse } from '../type-model.js';
import { refsIn, usesOf, walkUse } from '../uses.js';

export interface Structure {
  /** The same for types that are equal but for their prose. */
  id: number;
  /** How many properties, values and variants it has, with those of the types in it. */
  size: number;
}

/**
 * The structure of each made-up type, every type after those that it holds.
 * `apart` are types that are equal to no other.
 */
export function findStructures(
  drafts: Drafts,
  live: Draft[],
  apart: Set<Draft>,
): Map<Draft, Structure> {
  const found = new Map<Draft, Structure>();
  const ids = new Map<string, number>();
  const idOf = (text: string): number => {
    if (!ids.has(text)) ids.set(text, ids.size);
    return ids.get(text) ?? 0;
  };
  // A declared type, or one that leads back here, stands for itself.
  const refText = (id: string): string => `${found.get(drafts.get(id))?.id ?? id}`;

  const entered = new Set<Draft>();
  const pending = live.filter((draft) => draft.declaredAs === undefined).reverse();
  for (let draft = pending.at(-1); draft; draft = pending.at(-1)) {
    if (!entered.has(draft)) {
      entered.add(draft);
      const isNew = (own: Draft): boolean => own.declaredAs === undefined && !entered.has(own);
      pending.push(...draft.referenced.filter(isNew));
      continue;
    }
    pending.pop();
    if (found.has(draft)) continue;
    const { type, referenced } = draft;
    if (type.kind === 'union') separateTwins(referenced, found, idOf);
    const inner = referenced.reduce((sum, own) => sum + (found.get(own)?.size ?? 0), 0);
    const own = type.kind === 'enum' ? type.members.length : usesOf(type).length;
    const text = apart.has(draft) ? draft.id : typeText(type, refText);
    found.set(draft, { id: idOf(text), size: own + inner });
  }
  for (const { declaredAs, type, referenced } of live)
    if (declaredAs !== undefined && type.kind === 'union') separateTwins(referenced, found, idOf);
  return found;
}

/** A union that held one type twice could not tell its variants apart. */
function separateTwins(
  variants: Draft[],
  found: Map<Draft, Structure>,
  idOf: (text: string) => number,
): void {
  const taken = new Set<number>();
  for (const variant of new Set(variants)) {
    const structure = found.get(variant);
    if (!structure) continue;
    while (taken.has(structure.id)) structure.id = idOf(`twin of ${structure.id}`);
    taken.add(structure.id);
  }
}

/** The multipart bodies that have a file, or a field that their encoding may make one. */
export function uploadsIn(drafts: Drafts, bodies: TypeUse[]): Set<Draft> {
  const mayHoldFile = ({ type }: Draft): boolean => {
    let found = false;
    for (const use of usesOf(type))
      walkUse(use, ({ kind }) => (found ||= kind === 'binary' || kind === 'any'));
    return found;
  };
  const roots = refsIn(bodies).map(({ id }) => drafts.get(id));
  return new Set([...roots, ...roots.flatMap((root) => root.referenced)].filter(mayHoldFile));
}

type RefText = (id: string) => string;

function json(value: unknown): string {
  return value === undefined ? '' : JSON.stringify(value);
}

function typeText(type: NamedType, refText: RefText): string {
  const head = `${type.kind},${flag(type.nullable)},${flag(type.deprecated)},${json(type.extensions)},${json(type.ruledOut)}`;
  switch (type.kind) {
    case 'alias':
      return `${head},${useText(type.type, refText)}`;
    case 'enum': {
      const members = type.members.map(({ name, value }) => name + json(value)).sort();
      return `${head},${type.base},${json(type.format)},${flag(type.open)},${members}`;
    }
    case 'union': {
      const variants = type.variants.map(
        (own) => useText(own.type, refText) + json(own.tags) + flag(own.selfTagged),
      );
      return `${head},${flag(type.exclusive)},${json(type.discriminator)},${variants}`;
    }
    case 'object': {
      const { additionalProperties: others, closed, parents, keyChoices, constraints } = type;
      const properties = type.properties
        .toSorted((a, b) => compareText(a.name, b.name))
        .map((property) => propertyText(property, refText));
      const rules = json([flag(closed), parents, keyChoices, constraints]);
      return `${head},${others ? useText(others, refText) : ''},${rules},${properties}`;
    }
  }
}

function flag(value: boolean | undefined): string {
  return value ? '1' : '0';
}

function propertyText(property: Property, refText: RefText): string {
  const { name, type, required, readOnly, writeOnly, deprecated, extensions, ruledOut } = property;
  const flags = flag(required) + flag(readOnly) + flag(writeOnly) + flag(deprecated);
  return `${json(name)}${flags}${useText(type, refText)}${json(property.default)};${json(extensions)};${json(ruledOut)}`;
}

function useText(use: TypeUse, refText: RefText): string {
  const inner = (own: TypeUse | undefined): string => (own ? useText(own, refText) : '');
  let detail: string;
  if (use.kind === 'ref') detail = refText(use.id);
  else if (use.kind === 'array') detail = inner(use.items);
  else if (use.kind === 'map') detail = inner(use.values) + inner(use.keys);
  else if (use.kind === 'tuple') detail = `${use.prefix.map(inner)};${inner(use.rest)}`;
  else if (use.kind === 'literal') detail = json(use.value);
  else if (use.kind === 'any') detail = inner(use.usual);
  else detail = 'format' in use ? json(use.format) + flag(use.mayBeText) : '';
  return `${use.kind}${flag(use.nullable)}(${detail})${json(use.constraints)}`;
}
