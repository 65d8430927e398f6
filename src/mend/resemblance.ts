import { isObject, type JsonValue } from '../json.js';
import { kindOf, type Schema } from './schema.js';
import type { SpecView } from './spec-view.js';

/** Whether values are what a schema means, if not to the letter: most of their keys are its own. */
export function resembles(values: JsonValue[], schema: Schema, view: SpecView, depth = 0): boolean {
  const present = values.filter((value) => value !== null);
  if (schema.isEmpty || !present.every((value) => schema.accepts(kindOf(value)))) return false;
  const options = schema.parts.flatMap(({ choices }) => choices.flat());
  const like = (own: JsonValue[], element: Schema['element']): boolean =>
    depth < 8 && resembles(own, view.schema(element), view, depth + 1);
  if (options.length > 0)
    return present.every((value) => options.some((option) => like([value], option)));
  const items = present.filter(Array.isArray).flat();
  const listed = schema.parts.find(({ element }) => isObject(element.fields.items));
  if (items.length > 0 && listed && !like(items, listed.element.at('items'))) return false;
  const keys = [...new Set(present.filter(isObject).flatMap(Object.keys))];
  const known = keys.filter((key) => schema.parts.some(({ properties }) => properties.has(key)));
  const isMap = schema.parts.every(({ properties }) => properties.size === 0);
  return isMap || known.length * 2 >= keys.length;
}
