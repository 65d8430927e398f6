import { only } from '../../collections.js';
import type { SpecElement } from '../spec-element.js';
import type { Scalar } from './enums.js';
import { addsStructure, listedValues, typeNames } from './keywords.js';
import {
  isComposed,
  isReference,
  localElements,
  type Merged,
  merge,
  type Part,
  propertiesOf,
} from './merge.js';
import type { SchemaReader } from './reader.js';

/**
 * Of the schemas that `allOf` members give one property, those that decide its type. A later
 * reference or union is meant to replace what came before; only plain objects add up.
 */
export function narrowest(reader: SchemaReader, parts: Part[]): Part[] {
  if (parts.length < 2) return parts;
  const defining = parts.filter(({ element }) =>
    localElements(element).some((local) => isReference(local) || addsStructure(local)),
  );
  const last = defining.at(-1);
  if (!last) return parts;
  const fromLast = parts.slice(parts.indexOf(last));
  const mergedLast = merge(reader, [last]);
  if (mergedLast.choices.length > 0) return chosenBy(parts, mergedLast) ?? [last];
  if (defining.length === 1)
    return mergedLast.targets.length > 0 ? fromLast : withoutEchoes(parts, last);
  const earlier = merge(reader, defining.slice(0, -1));
  if (earlier.choices.length > 0) return fromLast;
  if (mergedLast.targets.length === 0) return parts;
  const names = propertiesOf(mergedLast);
  const addsUp = names.size > 0 && [...propertiesOf(earlier).keys()].some((key) => !names.has(key));
  return addsUp ? parts : fromLast;
}

/** A scalar `type` beside a choice of scalars picks the option of that type. */
function chosenBy(parts: Part[], { choices }: Merged): Part[] | undefined {
  const choice = only(choices);
  const typed = parts.findLast(
    ({ element }) => !isComposed(element) && typeNames(element).length > 0,
  );
  const isScalar = (element: SpecElement): boolean => SCALARS.includes(typeNames(element).join());
  if (!choice || !typed || !isScalar(typed.element) || !choice.options.every(isScalar))
    return undefined;
  const type = typeNames(typed.element).join();
  const element = only(choice.options.filter((option) => typeNames(option).join() === type));
  return element && [{ element, place: choice.owner.place }, typed];
}

/** The values that a property's last enum has and the enums that it replaces lack. */
export function addedValues(reader: SchemaReader, parts: Part[], kept: Part[]): Scalar[] {
  const listed = (schemas: Part[]) =>
    merge(reader, schemas).parts.map(({ element }) => listedValues(element));
  const replaced = listed(parts.filter((part) => !kept.includes(part)));
  const values = listed(kept).findLast(Boolean) ?? [];
  return values.filter(
    (value): value is Scalar =>
      typeof value !== 'object' && replaced.some((earlier) => earlier?.includes(value) === false),
  );
}

const SCALARS = ['string', 'integer', 'number', 'boolean'];
const PROSE = new Set(['type', 'description', 'title', 'example', 'examples', 'default']);

/** A schema that only repeats the type and rewords the description makes no new type. */
function withoutEchoes(parts: Part[], defining: Part): Part[] {
  const type = typeNames(defining.element).join();
  const isEcho = ({ element }: Part): boolean =>
    Object.keys(element.fields).every((keyword) => PROSE.has(keyword)) &&
    [type, ''].includes(typeNames(element).join());
  return parts.filter((part) => part === defining || !isEcho(part));
}
