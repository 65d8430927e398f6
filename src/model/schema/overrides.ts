import { addsStructure, typeNames } from './keywords.js';
import { isReference, localSites, merge, type Part, propertiesOf } from './merge.js';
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
  if (own.choices.length > 0) return [last];
  if (shaping.length === 1) return own.targets.length > 0 ? fromLast : withoutEchoes(parts, last);
  const earlier = merge(reader, shaping.slice(0, -1));
  if (earlier.choices.length > 0) return fromLast;
  if (own.targets.length === 0) return parts;
  const names = propertiesOf(own);
  const addsUp = names.size > 0 && [...propertiesOf(earlier).keys()].some((key) => !names.has(key));
  return addsUp ? parts : fromLast;
}

const PROSE = new Set(['type', 'description', 'title', 'example', 'examples', 'default']);

/** A schema that only repeats the type and rewords the description makes no new type. */
function withoutEchoes(parts: Part[], shaping: Part): Part[] {
  const type = typeNames(shaping.site).join();
  const isEcho = ({ site }: Part): boolean =>
    Object.keys(site.fields).every((keyword) => PROSE.has(keyword)) &&
    [type, ''].includes(typeNames(site).join());
  return parts.filter((part) => part === shaping || !isEcho(part));
}
