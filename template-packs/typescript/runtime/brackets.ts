import { isUploadValue } from './binary.js';
import { isObject, presentEntries, type Table } from './values.js';

/** The same fields under flat keys: `a[]` for a list of plain values, `a[b]`, and `a[0][b]`. */
export function bracketedFields(fields: Table<unknown>): Table<unknown> {
  return Object.fromEntries(
    presentEntries(fields).flatMap(([key, value]) => spreadField(key, value)),
  );
}

function spreadField(key: string, value: unknown): [string, unknown][] {
  if (!hasParts(value)) return [[key, value]];
  const stem = key.replace(/\[\]$/, '');
  if (Array.isArray(value) && !value.some(hasParts)) return [[`${stem}[]`, value]];
  return presentEntries(value).flatMap(([part, inner]) => spreadField(`${stem}[${part}]`, inner));
}

function hasParts(value: unknown): value is object {
  return isObject(value) && !(value instanceof Date) && !isUploadValue(value);
}
