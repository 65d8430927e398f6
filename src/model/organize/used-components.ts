import { isObject, type JsonObject, type JsonValue } from '../../json.js';
import { refPath } from '../../spec/refs.js';
import type { Refs } from '../refs.js';
import { SpecElement } from '../spec-element.js';
import type { ViewModel } from '../view-model.js';

export const PATHS = ['paths', 'x-ms-paths'];
export const WEBHOOKS = ['webhooks', 'x-webhooks'];
/** Swagger's counterparts of `components`. */
const SECTIONS = ['definitions', 'parameters', 'responses'];
/** Where a value goes that is referred to in an operation which may have gone. */
const MOVED = 'x-shared';

/** A filtered spec less the components that it no longer uses. `refs` are those of the whole spec. */
export function withUsedComponents(document: JsonObject, refs: Refs, model: ViewModel): JsonObject {
  const used = new Map<string, JsonValue>();
  const moved = new Map<string, number>();
  const pending: SpecElement[] = [];

  /** Gives the reference as it is in the result. */
  const use = (ref: string): string => {
    let target = refs.find(ref);
    const [section = ''] = target ? refPath(ref) : [];
    const depth = section === 'components' ? 3 : SECTIONS.includes(section) ? 2 : 0;
    if (!target || (depth === 0 && ![...PATHS, ...WEBHOOKS].includes(section))) return ref;
    for (let at = refPath(ref).length; depth > 0 && at > depth; at--)
      target = target.parent ?? target;
    if (!used.has(target.pointer)) pending.push(target);
    used.set(target.pointer, used.get(target.pointer) ?? null);
    if (depth > 0) return ref;
    if (!moved.has(target.pointer)) moved.set(target.pointer, moved.size);
    return `#/${MOVED}/${moved.get(target.pointer)}`;
  };
  const copy = (value: JsonValue): JsonValue => {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    const entries = Object.entries(value).map(([key, own]) => [
      key,
      key === '$ref' && typeof own === 'string' ? use(own) : copy(own),
    ]);
    return Object.fromEntries(entries);
  };

  const isSection = (key: string): boolean => key === 'components' || SECTIONS.includes(key);
  const result: JsonObject = Object.fromEntries(
    Object.entries(document).map(([key, own]) => [key, isSection(key) ? own : copy(own)]),
  );
  // A discriminator may lead to a schema that nothing refers to.
  for (const { pointer = '' } of model.types.filter(({ origin }) => origin === 'declared')) {
    use(pointer);
    use(pointer.replace('#/components/schemas/', '#/definitions/'));
  }
  for (const element of pending) used.set(element.pointer, copy(element.value ?? null));

  const pruned = (section: SpecElement): JsonValue =>
    section.key === 'securitySchemes'
      ? section.fields
      : Object.fromEntries(
          section
            .entries()
            .flatMap(({ key, pointer }) =>
              used.has(pointer) ? [[key, used.get(pointer) ?? null]] : [],
            ),
        );
  for (const section of new SpecElement(document).entries().filter(({ key }) => isSection(key))) {
    result[section.key] =
      section.key === 'components'
        ? Object.fromEntries(section.entries().map((own) => [own.key, pruned(own)]))
        : pruned(section);
  }
  if (moved.size > 0) result[MOVED] = [...moved.keys()].map((pointer) => used.get(pointer) ?? null);
  return result;
}
