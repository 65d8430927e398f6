import { parseDate } from './dates.js';
import { isInstance } from './mapped.js';
import {
  type ApiShape,
  resolveShape,
  type ScalarShape,
  type StructureShape,
  type UnionShape,
  type Variant,
} from './shape.js';
import { isObject, own } from './values.js';
import { fromWireKeys } from './wire-keys.js';

const NO_MATCH = -1;
const DAY = 86_400_000;

/** The variant that a value belongs to, in either its JSON or its converted form. */
export function pickVariant(value: unknown, union: UnionShape): Variant | undefined {
  const { variants, discriminator } = union;
  if (discriminator === undefined || !isObject(value)) return bestMatch(value, variants);

  const tag = own(value, discriminator);
  const tagged = variants.filter(({ tags }) => tags?.some((known) => sameScalar(known, tag)));
  if (tagged.length) return (tagged.length > 1 && bestMatch(value, tagged)) || tagged[0];
  // An unlisted tag is a variant that is newer than this SDK, however familiar it looks.
  const candidates = tag === undefined ? variants : variants.filter(({ tags }) => !tags?.length);
  return variants.find(({ isDefault }) => isDefault) ?? bestMatch(value, candidates);
}

function bestMatch(value: unknown, variants: readonly Variant[]): Variant | undefined {
  const scores = variants.map((variant) => scoreOf(value, variant));
  const best = Math.max(...scores);
  return best === NO_MATCH ? undefined : variants[scores.indexOf(best)];
}

/** The more of a value that a variant accounts for, the higher. */
function scoreOf(given: unknown, variant: Variant): number {
  const { required, optional, item } = variant;
  const shape = variant.shape ? resolveShape(variant.shape) : undefined;
  if (typeof shape === 'string') return scalarScore(given, shape);
  const value = fromWireKeys(given, keysOf(shape));
  if (shape && 'variants' in shape) {
    const inner = pickVariant(value, shape);
    return inner ? Math.max(scoreOf(value, inner), 0) : NO_MATCH;
  }
  if (shape && 'decode' in shape) {
    if (!shape.json && !isInstance(value))
      return scoreOf(value, { ...variant, shape: shape.inner });
    if (!isInstance(value)) return typeof value === shape.json ? 0 : NO_MATCH;
    return shape.json ? 1 : Math.max(objectScore(value, variant), 0) + 1;
  }

  // Without `strict`, the tests above narrow nothing.
  const { items, prefix, fields } = (shape ?? {}) as StructureShape;
  const type = variant.type ?? ((required || optional) && 'object');
  if (type && type !== jsonTypeOf(value)) return NO_MATCH;
  if (Array.isArray(value)) {
    if (item && value.length) return scoreOf(fromWireKeys(value[0], keysOf(items)), item);
    const fits = value.every((each, at) => mayConvert(each, prefix?.[at] ?? items));
    return fits ? 0 : NO_MATCH;
  }
  if (!isObject(value)) return 0;
  const fits = Object.keys(fields ?? {}).every((key) =>
    mayConvert(own(value, key), own(fields, key)),
  );
  return fits ? objectScore(value, variant) : NO_MATCH;
}

function keysOf(reference: ApiShape | undefined) {
  const shape = reference && resolveShape(reference);
  return typeof shape === 'object' && 'keys' in shape ? shape.keys : undefined;
}

function objectScore(value: Record<string, unknown>, variant: Variant): number {
  const { required = [], optional = [], constants = {} } = variant;
  const has = (key: string) => own(value, key) !== undefined;
  const fixed = Object.entries(constants).filter(([key]) => has(key));
  const matches =
    required.every(has) &&
    fixed.every(([key, allowed]) => allowed.some((known) => sameScalar(known, value[key])));
  return matches ? required.length + optional.filter(has).length + fixed.length : NO_MATCH;
}

function scalarScore(value: unknown, shape: ScalarShape): number {
  if (shape === 'number') return isNumeric(value) ? 0 : NO_MATCH;
  if (shape === 'int64') return typeof value === 'bigint' || Number.isInteger(value) ? 1 : NO_MATCH;
  const date = typeof value === 'string' ? parseDate(value) : value;
  if (!(date instanceof Date)) return NO_MATCH;
  // Where both are allowed, a time of day must not be cut off.
  return shape === 'date' && date.getTime() % DAY !== 0 ? 1 : 2;
}

export function isNumeric(value: unknown): boolean {
  return /^(string|number)$/.test(typeof value) && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(`${value}`);
}

function mayConvert(value: unknown, shape: ApiShape | null | undefined): boolean {
  if (value === undefined || value === null || typeof shape !== 'string') return true;
  return scalarScore(value, shape) !== NO_MATCH;
}

function sameScalar(known: unknown, value: unknown): boolean {
  return known === (typeof value === 'bigint' ? Number(value) : value);
}

function jsonTypeOf(value: unknown): string {
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' ? 'number' : typeof value;
}
