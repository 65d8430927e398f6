import { append } from '../../collections.js';
import type { JsonValue } from '../../json.js';
import { below, type Place } from '../places.js';
import type { SpecElement } from '../spec-element.js';
import type { SchemaReader } from './reader.js';

/** One schema among those that a value must match at once. */
export interface Part {
  element: SpecElement;
  place: Place;
}

/** A `oneOf` or `anyOf`. */
export interface Choice {
  owner: Part;
  exclusive: boolean;
  options: SpecElement[];
}

/** Schemas with their `allOf` and `$ref` opened up. */
export interface Merged {
  /** Parents come before those that extend them, so the last part has the last word. */
  parts: Part[];
  /** The choices that none of `parts` has made already. */
  choices: Choice[];
  /** The schemas that were reached through a reference. */
  targets: SpecElement[];
}

export function merge(reader: SchemaReader, roots: Part[]): Merged {
  const merged: Merged = { parts: [], choices: [], targets: [] };
  if (!roots.some(({ element }) => isComposed(element))) {
    merged.parts = roots;
    return merged;
  }
  const seen = new Set<string>();
  const add = (part: Part): void => {
    const { element, place } = part;
    if (seen.has(element.pointer)) return;
    seen.add(element.pointer);
    reader.enter(element);
    const target = reader.refs.step(element);
    if (target) {
      merged.targets.push(target);
      add({ element: target, place: reader.places.of(target) });
    }
    const { allOf, oneOf, anyOf } = element.fields;
    if (allOf) for (const member of element.at('allOf').items()) add({ element: member, place });
    reader.leave();
    merged.parts.push(part);
    if (!oneOf && !anyOf) return;
    for (const keyword of ['oneOf', 'anyOf']) {
      const options = element.at(keyword).items();
      if (options.length === 0) continue;
      merged.choices.push({ owner: part, exclusive: keyword === 'oneOf', options });
    }
  };
  for (const root of roots) add(root);
  // Where Cat extends a Pet that is `oneOf: [Cat, Dog]`, that choice is already made for Cat.
  const isMade = (option: SpecElement): boolean =>
    seen.has(option.pointer) || seen.has(reader.refs.peek(option)?.pointer ?? '');
  merged.choices = merged.choices.filter((choice) => !choice.options.some(isMade));
  return merged;
}

export function isReference({ fields }: SpecElement): boolean {
  return typeof (fields.$ref ?? fields.$recursiveRef ?? fields.$dynamicRef) === 'string';
}

export function isComposed(element: SpecElement): boolean {
  const { allOf, oneOf, anyOf } = element.fields;
  return (allOf ?? oneOf ?? anyOf) !== undefined || isReference(element);
}

/** A schema and the members of its `allOf`, without following references. */
export function localElements(element: SpecElement): SpecElement[] {
  if (element.fields.allOf === undefined) return [element];
  return [...element.at('allOf').items().flatMap(localElements), element];
}

/** The value that the last part with this keyword gives it. */
export function lastValue({ parts }: Merged, keyword: string): JsonValue | undefined {
  return parts.findLast(({ element }) => element.fields[keyword] !== undefined)?.element.fields[
    keyword
  ];
}

/** The subschemas under one keyword, such as `items`, from every part that has it. */
export function subschemas({ parts }: Merged, keyword: string, word: string): Part[] {
  return parts
    .filter(({ element }) => element.fields[keyword] !== undefined)
    .map(({ element, place }) => ({ element: element.at(keyword), place: below(place, word) }));
}

/** Each property's schemas, from every part that declares it. */
export function propertiesOf({ parts }: Pick<Merged, 'parts'>): Map<string, Part[]> {
  const properties = new Map<string, Part[]>();
  for (const { element, place } of parts) {
    if (element.fields.properties === undefined) continue;
    for (const entry of element.at('properties').entries()) {
      append(properties, entry.key, { element: entry, place: below(place, entry.key) });
    }
  }
  return properties;
}

export function requiredOf({ parts }: Merged): Set<string> {
  return new Set(parts.flatMap(({ element }) => element.texts('required')));
}
