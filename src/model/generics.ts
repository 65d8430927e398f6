import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { SpecElement } from './spec-element.js';

/** What stands for each `$dynamicRef`, such as `#item`. */
type Arguments = Map<string, JsonObject>;

/** Keywords whose values are data, or belong to the generic schema alone. */
const NOT_COPIED = /^(\$defs|\$id|\$dynamicAnchor)$/;
const DATA = /^(const|enum|default|examples?|x-.*)$/;

/** The type arguments that a schema gives to what it refers to: its own `$dynamicAnchor`s. */
export function argumentsOf(element: SpecElement): Arguments | undefined {
  const owner = element.parent?.key === 'allOf' ? (element.parent.parent ?? element) : element;
  if (!owner.has('$defs') && !owner.has('$dynamicAnchor')) return undefined;
  const found: Arguments = new Map();
  for (const candidate of [...owner.at('$defs').entries(), owner]) {
    const { $dynamicAnchor: name, $ref: ref } = candidate.fields;
    if (typeof name !== 'string') continue;
    const isAlias = candidate !== owner && typeof ref === 'string';
    found.set(`#${name}`, { $ref: isAlias ? ref : candidate.pointer });
  }
  return found.size > 0 ? found : undefined;
}

/**
 * A copy of a generic schema with its arguments filled in, as if written where it is referred to.
 * Nothing is returned for a schema that uses none of them.
 */
export function instantiate(
  user: SpecElement,
  generic: SpecElement,
  given: Arguments,
  find: (ref: string) => SpecElement | undefined,
): SpecElement | undefined {
  const copies = new Map<string, JsonValue | undefined>();
  const owner = user.parent?.key === 'allOf' ? (user.parent.parent ?? user) : user;

  /** Nothing where there is nothing to fill in, so that a plain reference stays one. */
  const copyOf = (target: SpecElement): JsonValue | undefined => {
    if (copies.has(target.pointer)) return copies.get(target.pointer);
    copies.set(target.pointer, undefined);
    const copy = fill(target.fields, false);
    copies.set(target.pointer, copy);
    return copy;
  };
  const fill = (value: JsonValue | undefined, isMap: boolean): JsonValue | undefined => {
    if (Array.isArray(value)) {
      const items = value.map((item) => fill(item, false));
      return items.some(Boolean) ? items.map((item, at) => item ?? value[at] ?? null) : undefined;
    }
    if (!isObject(value)) return undefined;
    const { $dynamicRef: dynamic, $ref: ref, ...rest } = value;
    const argument =
      !isMap && typeof dynamic === 'string' && given.get(dynamic.replace(/.*#/, '#'));
    if (argument) return { ...rest, ...argument };
    const target = !isMap && typeof ref === 'string' ? find(ref) : undefined;
    // A generic schema that holds itself holds it with the same arguments.
    if (target?.pointer === generic.pointer) return { ...rest, $ref: owner.pointer };
    const inner = target && copyOf(target);
    if (inner) return { allOf: [inner, rest] };
    let isChanged = false;
    const entries = Object.entries(value).flatMap(([key, own]) => {
      if (!isMap && NOT_COPIED.test(key)) return [];
      const filled =
        !isMap && DATA.test(key) ? undefined : fill(own, !isMap && key === 'properties');
      isChanged ||= filled !== undefined;
      return [[key, filled ?? own]];
    });
    return isChanged ? Object.fromEntries(entries) : undefined;
  };
  const copy = copyOf(generic);
  return copy === undefined
    ? undefined
    : new SpecElement(copy, user, 'schema', `${user.pointer}/$ref`);
}
