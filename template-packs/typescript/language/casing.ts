import {
  camelCase,
  type Finding,
  groupBy,
  type JsonValue,
  type NamedType,
  type Parameter,
  type Property,
  reachable,
  refsIn,
  TypeIndex,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import type { Options } from './context.js';

/** With `casing: camel`, `name` is the SDK's key. This is then the one on the wire, where it differs. */
export interface Cased {
  /** @specText */
  wireName?: string;
}

type Warn = (finding: Finding) => void;

/** Marks before a name stay, and so does a key that is no name at all, such as `+1`. */
export function camelKey(key: string): string {
  const [, marks = '', name] = /^([_$@]*)(\p{L}.*)$/su.exec(key) ?? [];
  if (name === undefined || /^\p{Ll}[\p{L}\d]*$/u.test(name)) return key;
  return marks + camelCase(name);
}

/** The keys that must stay as they are, since another would get the same name. */
function colliding(keys: string[]): string[] {
  return [...groupBy(keys, camelKey).values()].filter((same) => same.length > 1).flat();
}

function warnOfKept(keys: string[], pointer: string, warn: Warn): void {
  if (keys.length === 0) return;
  const message = `The keys ${keys.map((key) => `"${key}"`).join(', ')} would collide in camel case, so they keep their names.`;
  warn({
    code: 'name-collision',
    message,
    fix: 'Remove one with an overlay, or set casing: wire.',
    pointer,
  });
}

/** The SDK's key of each parameter. */
export function parameterKeys(
  parameters: Parameter[],
  { casing }: Options,
  warn: Warn,
): Map<Parameter, string> {
  const keys = new Map<Parameter, string>();
  for (const peers of casing === 'camel' ? groupBy(parameters, (own) => own.in).values() : []) {
    const kept = colliding(peers.map(({ name }) => name));
    warnOfKept(kept, peers[0]?.pointer ?? '', warn);
    for (const own of peers) if (!kept.includes(own.name)) keys.set(own, camelKey(own.name));
  }
  return keys;
}

/** The types with the keys that the SDK gives them. Operations keep the wire's. */
export function casedTypes(
  { types }: ViewModel,
  options: Options,
  warn: Warn = () => {},
): NamedType[] {
  if (options.casing !== 'camel') return types;
  const index = new TypeIndex(types);
  // A type of the user's has the wire's keys, at any depth.
  const { schemas = {} } = Object(options.typeMappings);
  const mapped = reachable(
    types.filter(
      ({ id, inputOf = id }) => Object.hasOwn(schemas, id) || Object.hasOwn(schemas, inputOf),
    ),
    (type) => refsIn(usesOf(type)).map(({ id }) => index.get(id)),
  );
  const kept = new Map<unknown, string[]>();
  for (const type of types) {
    if (type.kind !== 'object') continue;
    const keys = [...type.properties.map(({ name }) => name), ...(type.omitted ?? [])];
    kept.set(type, mapped.has(type) ? keys : colliding(keys));
    if (!mapped.has(type) && !type.inputOf) warnOfKept(kept.get(type) ?? [], type.pointer, warn);
  }
  // A tag has one name in all of a union's variants.
  const keptTags = types.flatMap((type) => {
    const tag = type.kind === 'union' ? type.discriminator?.property : undefined;
    const leaves = tag === undefined ? [] : index.leaves({ kind: 'ref', id: type.id });
    return tag !== undefined && leaves.some((leaf) => kept.get(leaf)?.includes(tag)) ? tag : [];
  });
  return types.map((type) => {
    const keyOf = (key: string): string =>
      keptTags.includes(key) || kept.get(type)?.includes(key) ? key : camelKey(key);
    return mapped.has(type) ? type : withKeys(type, keyOf);
  });
}

function withKeys(type: NamedType, keyOf: (key: string) => string): NamedType {
  const cased = (key: string): Cased => (keyOf(key) === key ? {} : { wireName: key });
  const examples = type.examples?.filter(hasNoKeys);
  if (type.kind === 'union' && type.discriminator) {
    const { property } = type.discriminator;
    const discriminator = { ...type.discriminator, property: keyOf(property), ...cased(property) };
    return { ...type, examples, discriminator };
  }
  if (type.kind !== 'object') return { ...type, examples };
  return {
    ...type,
    examples,
    properties: type.properties.map((property) => ({
      ...property,
      ...cased(property.name),
      name: keyOf(property.name),
      default: hasNoKeys(property.default) ? property.default : undefined,
      examples: property.examples?.filter(hasNoKeys),
    })),
    omitted: type.omitted?.map(keyOf),
    keyChoices: type.keyChoices?.map((own) => ({
      ...own,
      sets: own.sets.map((set) => set.map(keyOf)),
    })),
  };
}

/** The spec's own values have the wire's keys, so those with any would mislead. */
function hasNoKeys(value: JsonValue | undefined): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return Array.isArray(value) ? value.every(hasNoKeys) : Object.keys(value).length === 0;
}

/** The wire's key for each of a type's own that differs. */
export function renamedKeys(type: NamedType, index: TypeIndex): [string, string][] {
  const pairOf = (name: string, { wireName }: Cased): [string, string][] =>
    wireName === undefined ? [] : [[name, wireName]];
  const ofFields = (properties: (Property & Cased)[]): [string, string][] =>
    properties.flatMap((own) => pairOf(own.name, own));
  if (type.kind === 'object') return ofFields(type.properties);
  if (type.kind !== 'union') return [];
  if (type.discriminator) return pairOf(type.discriminator.property, type.discriminator as Cased);
  // A value of an `anyOf` may have the fields of several of its members.
  const leaves = type.exclusive ? [] : index.leaves({ kind: 'ref', id: type.id });
  const fields = leaves.flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []));
  const hasMap = leaves.some(({ kind }) => kind === 'map' || kind === 'any');
  const isAgreed = ([key, wire]: [string, string]): boolean =>
    fields.every((own) => (own.name === key) === (wireNameOf(own) === wire));
  return hasMap ? [] : [...new Map(ofFields(fields).filter(isAgreed))];
}

export function wireNameOf({ name, wireName = name }: Property & Cased): string {
  return wireName;
}

/** The SDK's keys for a place within a value, given the wire's. */
export function keysWithin(use: TypeUse | undefined, path: string[], index: TypeIndex): string[] {
  let uses = use ? [use] : [];
  return path.map((wire) => {
    const fields = fieldsOf(uses, index).filter((own) => wireNameOf(own) === wire);
    uses = fields.map(({ type }) => type);
    return fields[0]?.name ?? wire;
  });
}

export function fieldsOf(uses: TypeUse[], index: TypeIndex): Property[] {
  const leaves = uses.flatMap((use) => index.leaves(use));
  return leaves.flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []));
}
