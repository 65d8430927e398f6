import { reachable } from '../collections.js';
import { isObject, type JsonObject, pointerTokens } from '../json.js';
import { readDiscriminator } from '../model/schema/discriminator.js';
import type { SpecElement } from '../model/spec-element.js';
import { toPointer } from '../parse/outline.js';
import { type Kind, walk } from '../spec/grammar.js';
import { toRef } from '../spec/refs.js';
import type { SpecView } from './spec-view.js';

/** A `$ref`, or an entry of a discriminator's mapping. */
export interface Link {
  /** The pointer of the map that holds it. */
  holder: string;
  key: string;
  target: string;
}

export const refTo = (pointer: string): string => toRef(pointerTokens(pointer));

export const isWithin = (pointer: string, outer: string): boolean =>
  pointer === outer || pointer.startsWith(`${outer}/`);

/** The links in a part of a spec. */
export function linksIn(view: SpecView, start: SpecElement, kind: Kind): Link[] {
  const links: Link[] = [];
  const visit = (node: JsonObject, own: Kind, path: readonly string[]): void => {
    const holder = toPointer(path);
    const add = (at: string, key: string, target: SpecElement | undefined): void => {
      if (target) links.push({ holder: at, key, target: target.pointer });
    };
    if (own === 'schema' && typeof node.$ref === 'string')
      add(holder, '$ref', view.refs.find(node.$ref));
    if (own !== 'schema' || !isObject(node.discriminator)) return;
    const rule = readDiscriminator(view.refs, view.at(holder).at('discriminator'));
    for (const target of rule?.targets ?? []) {
      for (const tag of rule?.tags.get(target.pointer) ?? [])
        if (isObject(node.discriminator.mapping))
          add(`${holder}/discriminator/mapping`, tag, target);
    }
  };
  walk({ value: start.value ?? null, kind, path: pointerTokens(start.pointer) }, visit);
  return links;
}

/** The schemas that these lead to at any depth, themselves and their families included. */
export function schemasFrom(view: SpecView, starts: SpecElement[]): Set<string> {
  return reachable(
    starts.filter(({ exists }) => exists).map(({ pointer }) => pointer),
    (pointer) => {
      const element = view.at(pointer);
      const links = linksIn(view, element, 'schema').map(({ target }) => target);
      return [...links, ...familyOf(view, element).map((child) => child.pointer)];
    },
  );
}

/** The children that a parent with a discriminator stands for. */
export function familyOf(view: SpecView, parent: SpecElement): SpecElement[] {
  const members = [parent, ...parent.at('allOf').items()];
  return members.some((own) => own.has('discriminator')) ? view.descendantsOf(parent) : [];
}

/** Whether a pointer is one of these, or lies within one. */
export function isCovered(pointers: Set<string>, pointer: string): boolean {
  for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1))
    if (pointers.has(pointer.slice(0, end))) return true;
  return false;
}
