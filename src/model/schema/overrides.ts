import { only } from '../../collections.js';
import type { Site } from '../site.js';
import type { Scalar } from './enums.js';
import { addsStructure, listedValues, typeNames } from './keywords.js';
import {
  isComposed,
  isReference,
  localSites,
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
  const shaping = parts.filter(({ site }) =>
    localSites(site).some((local) => isReference(local) || addsStructure(local)),
  );
  const last = shaping.at(-1);
  if (!last) return parts;
  const fromLast = parts.slice(parts.indexOf(last));
  const own = merge(reader, [last]);
  if (own.choices.length > 0) return chosenBy(parts, own) ?? [last];
  if (shaping.length === 1) return own.targets.length > 0 ? fromLast : withoutEchoes(parts, last);
  const earlier = merge(reader, shaping.slice(0, -1));
  if (earlier.choices.length > 0) return fromLast;
  if (own.targets.length === 0) return parts;
  const names = propertiesOf(own);
  const addsUp = names.size > 0 && [...propertiesOf(earlier).keys()].some((key) => !names.has(key));
  return addsUp ? parts : fromLast;
}

/** A scalar `type` beside a choice of scalars picks the option of that type. */
function chosenBy(parts: Part[], { choices }: Merged): Part[] | undefined {
  const choice = only(choices);
  const typed = parts.findLast(({ site }) => !isComposed(site) && typeNames(site).length > 0);
  const isScalar = (site: Site): boolean => SCALARS.includes(typeNames(site).join());
  if (!choice || !typed || !isScalar(typed.site) || !choice.options.every(isScalar))
    return undefined;
  const type = typeNames(typed.site).join();
  const site = only(choice.options.filter((option) => typeNames(option).join() === type));
  return site && [{ site, place: choice.owner.place }, typed];
}

/** The values that a property's last enum has and the enums that it replaces lack. */
export function addedValues(reader: SchemaReader, parts: Part[], kept: Part[]): Scalar[] {
  const listed = (own: Part[]) => merge(reader, own).parts.map(({ site }) => listedValues(site));
  const replaced = listed(parts.filter((part) => !kept.includes(part)));
  const values = listed(kept).findLast(Boolean) ?? [];
  return values.filter(
    (value): value is Scalar =>
      typeof value !== 'object' && replaced.some((own) => own?.includes(value) === false),
  );
}

const SCALARS = ['string', 'integer', 'number', 'boolean'];
const PROSE = new Set(['type', 'description', 'title', 'example', 'examples', 'default']);

/** A schema that only repeats the type and rewords the description makes no new type. */
function withoutEchoes(parts: Part[], shaping: Part): Part[] {
  const type = typeNames(shaping.site).join();
  const isEcho = ({ site }: Part): boolean =>
    Object.keys(site.fields).every((keyword) => PROSE.has(keyword)) &&
    [type, ''].includes(typeNames(site).join());
  return parts.filter((part) => part === shaping || !isEcho(part));
}
