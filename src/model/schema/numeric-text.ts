import type { TypeUse } from '../type-model.js';
import { constraintsOf, type Kind } from './keywords.js';
import { lastValue, type Merged } from './merge.js';

const NUMERIC_FORMAT = /^(u?int(8|16|32|64|128)|float|double|decimal)$/;

/** A number that may come as text, as ASP.NET describes each: by a numeric format and a pattern. */
export function readNumericText(merged: Merged, kinds: Kind[]): TypeUse | undefined {
  const kind = kinds.find((own) => own === 'integer' || own === 'number');
  const format = lastValue(merged, 'format');
  if (!kind || kinds.length !== 2 || !kinds.includes('string')) return undefined;
  if (typeof format !== 'string' || !NUMERIC_FORMAT.test(format)) return undefined;
  const { pattern, minLength, maxLength, ...bounds } =
    constraintsOf(merged.parts.map(({ element }) => element)) ?? {};
  if (pattern === undefined || !isForDigits(pattern)) return undefined;
  const constraints = Object.keys(bounds).length > 0 ? bounds : undefined;
  return { kind, format, constraints, mayBeText: true };
}

/** Read and not run, since a stranger's pattern may never end. */
function isForDigits(pattern: string): boolean {
  return /\\d|0-9/.test(pattern) && /^\^(\\[d.+-]|[\deE[\](){}|?*+:,-])+\$$/.test(pattern);
}
