// How a caller writes the table's calls with `arguments: flat` and `casing: camel`.
import type { TypeIndex, TypeUse } from 'sdkpress/pack';

/** A parameter's place and wire name, and what the SDK calls it. */
export type ArgumentName = [place: string, wireName: string, name: string];

export interface FlatRoute {
  positional: ArgumentName[];
  named: ArgumentName[];
  takesParams: boolean;
  takesFields: boolean;
}

/** The arguments that come before a call's options. */
export function flatten(
  route: FlatRoute,
  { body, contentType, ...places }: Record<string, object>,
) {
  const given = ([place, wireName]: ArgumentName) =>
    place === 'querystring' ? places[place] : places[place]?.[wireName];
  const params = {
    ...Object.fromEntries(route.named.map((own) => [own[2], given(own)])),
    ...(contentType && { contentType }),
    ...(route.takesFields ? body : body !== undefined && { body }),
  };
  return [...route.positional.map(given), ...(route.takesParams ? [params] : [])];
}

/**
 * A value with the SDK's keys, or back with the wire's. `index` has the SDK's types. A result's
 * key that the SDK left as the wire has it gets a mark, so that its row fails.
 */
export function rekey(index: TypeIndex, value: unknown, uses: TypeUse[], to: 'sdk' | 'wire') {
  const leaves = uses.flatMap((use) => index.leaves(use));
  if (Array.isArray(value)) {
    const items = leaves.flatMap((leaf) => (leaf.kind === 'array' ? leaf.items : []));
    return value.map((item) => rekey(index, item, items, to));
  }
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const fields = leaves.flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []));
  const wireOf = (field) => field.wireName ?? field.name;
  const others = leaves.flatMap(
    (leaf) =>
      (leaf.kind === 'object' ? leaf.additionalProperties : leaf.kind === 'map' && leaf.values) ||
      [],
  );
  const entries = Object.entries(value).map(([key, inner]) => {
    const own = fields.filter((field) => (to === 'sdk' ? wireOf(field) : field.name) === key);
    if (own.length === 0) {
      const isMissed = to === 'wire' && leaves.length === 1 && fields.map(wireOf).includes(key);
      return [isMissed ? `${key} (not in camel case)` : key, rekey(index, inner, others, to)];
    }
    const types = own.map(({ type }) => type);
    return [to === 'sdk' ? own[0].name : wireOf(own[0]), rekey(index, inner, types, to)];
  });
  return Object.fromEntries(entries);
}
