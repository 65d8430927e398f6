import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from '../names/casing.js';
import type { Helper } from '../pack/language.js';
import { imported } from '../pack/toolkit/imports.js';
import { jsonText, markdown, oneLine } from '../text.js';

/** Where a file's imports go, once the rest of it has shown what they are. */
export const IMPORTS_SLOT = '\x04';

/** As in `{{#if}}`, an empty list is false. */
export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function ofText(convert: (text: string) => string): Helper {
  return (value: unknown) => convert(String(value ?? ''));
}

/** The helpers of every pack. */
export const helpers: Record<string, Helper> = {
  eq: (a: unknown, b: unknown) => a === b,
  not: (value: unknown) => !isTruthy(value),
  and: (...values: unknown[]) => values.every(isTruthy),
  or: (...values: unknown[]) => values.find(isTruthy) ?? values.at(-1),
  includes: (list: unknown[] | undefined, item: unknown) => list?.includes(item) ?? false,
  join: (list: unknown[] | undefined, separator: string) => list?.join(separator) ?? '',
  concat: (...values: unknown[]) => values.join(''),
  append: (list: unknown[] | undefined, ...items: unknown[]) => [...(list ?? []), ...items],
  use: (name: string, from: string) => imported(name, from),
  importBlock: () => IMPORTS_SLOT,
};

/** The helpers of every pack whose result is safe to write, whatever the spec's text. */
export const escapers: Record<string, Helper> = {
  camelCase: ofText(camelCase),
  pascalCase: ofText(pascalCase),
  snakeCase: ofText(snakeCase),
  kebabCase: ofText(kebabCase),
  constantCase: ofText(constantCase),
  oneLine: ofText(oneLine),
  // In Kotlin and Swift, a comment can open within another.
  blockComment: ofText((text) => oneLine(text).replace(/\*(?=\/)|\/(?=\*)/g, '$&\\')),
  markdown: ofText(markdown),
  json: jsonText,
};
