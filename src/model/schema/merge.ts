import { append } from '../../collections.js';
import type { JsonValue } from '../../json.js';
import { below, type Place } from '../places.js';
import type { Site } from '../site.js';
import type { SchemaReader } from './reader.js';

/** One schema among those that a value must match at once. */
export interface Part {
  site: Site;
  place: Place;
}

/** A `oneOf` or `anyOf`. */
export interface Choice {
  owner: Part;
  exclusive: boolean;
  options: Site[];
}

/** Schemas with their `allOf` and `$ref` opened up. */
export interface Merged {
  /** Parents come before those that extend them, so the last part has the last word. */
  parts: Part[];
  /** The choices that none of `parts` has made already. */
  choices: Choice[];
  /** The schemas that were reached through a reference. */
  targets: Site[];
}

export function merge(reader: SchemaReader, roots: Part[]): Merged {
  const merged: Merged = { parts: [], choices: [], targets: [] };
  if (!roots.some(({ site }) => isComposed(site))) {
    merged.parts = roots;
    return merged;
  }
  const seen = new Set<string>();
  const add = (part: Part): void => {
    const { site, place } = part;
    if (seen.has(site.pointer)) return;
    seen.add(site.pointer);
    reader.enter(site);
    const target = reader.refs.step(site);
    if (target) {
      merged.targets.push(target);
      add({ site: target, place: reader.places.of(target) });
    }
    const { allOf, oneOf, anyOf } = site.fields;
    if (allOf) for (const member of site.at('allOf').items()) add({ site: member, place });
    reader.leave();
    merged.parts.push(part);
    if (!oneOf && !anyOf) return;
    for (const keyword of ['oneOf', 'anyOf']) {
      const options = site.at(keyword).items();
      if (options.length === 0) continue;
      merged.choices.push({ owner: part, exclusive: keyword === 'oneOf', options });
    }
  };
  for (const root of roots) add(root);
  // A child that extends the parent which lists it has made that choice by being itself.
  const isMade = (option: Site): boolean =>
    seen.has(option.pointer) || seen.has(reader.refs.peek(option)?.pointer ?? '');
  merged.choices = merged.choices.filter((choice) => !choice.options.some(isMade));
  return merged;
}

export function isReference({ fields }: Site): boolean {
  return typeof (fields.$ref ?? fields.$recursiveRef ?? fields.$dynamicRef) === 'string';
}

export function isComposed(site: Site): boolean {
  const { allOf, oneOf, anyOf } = site.fields;
  return (allOf ?? oneOf ?? anyOf) !== undefined || isReference(site);
}

/** A schema and the members of its `allOf`, without following references. */
export function localSites(site: Site): Site[] {
  if (site.fields.allOf === undefined) return [site];
  return [...site.at('allOf').items().flatMap(localSites), site];
}

/** The value that the last part with this keyword gives it. */
export function lastValue({ parts }: Merged, keyword: string): JsonValue | undefined {
  return parts.findLast(({ site }) => site.fields[keyword] !== undefined)?.site.fields[keyword];
}

/** The subschemas under one keyword, such as `items`, from every part that has it. */
export function subschemas({ parts }: Merged, keyword: string, word: string): Part[] {
  return parts
    .filter(({ site }) => site.fields[keyword] !== undefined)
    .map(({ site, place }) => ({ site: site.at(keyword), place: below(place, word) }));
}

/** Each property's schemas, from every part that declares it. */
export function propertiesOf({ parts }: Pick<Merged, 'parts'>): Map<string, Part[]> {
  const properties = new Map<string, Part[]>();
  for (const { site, place } of parts) {
    if (site.fields.properties === undefined) continue;
    for (const entry of site.at('properties').entries()) {
      append(properties, entry.key, { site: entry, place: below(place, entry.key) });
    }
  }
  return properties;
}

export function requiredOf({ parts }: Merged): Set<string> {
  return new Set(parts.flatMap(({ site }) => site.texts('required')));
}
