import { refuseFiles } from './binary.js';
import type { Encoder, FieldRule } from './content.js';
import { asText, escapeFor, namedPairs } from './parameters.js';
import type { Codec } from './shape.js';
import { isObject, isPresent, own, percentEncode, presentEntries } from './values.js';

export const form: Encoder = {
  mediaType: 'application/x-www-form-urlencoded',
  hasFields: true,
  encode(value, codec, fields) {
    // Some specs describe the whole form as one string.
    if (typeof value === 'string') return { body: value };
    refuseFiles(value);
    const pairs = fieldsOf(value).flatMap(([name, field]) => {
      const rule = own(fields, name) ?? {};
      if (hasStyle(rule)) return namedPairs(name, field, rule, codec, escapeFor(rule));
      return itemsOf(field).map((item) => [name, fieldText(item, rule, codec)].map(percentEncode));
    });
    return { body: pairs.map((pair) => pair.join('=')).join('&') };
  },
};

export function fieldsOf(body: unknown): [string, unknown][] {
  // FormData, URLSearchParams and Map would pass for objects with no fields.
  if (isObject(body) && !(Symbol.iterator in body)) return presentEntries(body);
  throw new Error('the body must be a plain object of fields');
}

export function hasStyle({ style, explode, allowReserved }: FieldRule): boolean {
  return isPresent(style ?? explode ?? allowReserved);
}

/** A list repeats its field, and the field's rule applies to each item. */
export function itemsOf(field: unknown): unknown[] {
  return Array.isArray(field) ? field.filter(isPresent) : [field];
}

export function fieldText(value: unknown, { contentType }: FieldRule, codec: Codec): string {
  const isJson = /[/+]json\s*(;|$)/i.test(contentType ?? '');
  return isJson ? codec.stringify(value) : asText(value, codec);
}
