import { isObject, type JsonValue } from '../../json.js';
import { formatOf } from '../media.js';
import type { Site } from '../site.js';
import type { Constraints } from '../type-model.js';
import { isReference, type Merged } from './merge.js';

export type Kind = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean';

/** Besides the standard names, those that specs write by mistake and whose meaning is plain. */
const KINDS = new Map<string, Kind>([
  ['object', 'object'],
  ['array', 'array'],
  ['string', 'string'],
  ['file', 'string'],
  ['integer', 'integer'],
  ['int', 'integer'],
  ['long', 'integer'],
  ['number', 'number'],
  ['float', 'number'],
  ['double', 'number'],
  ['boolean', 'boolean'],
  ['bool', 'boolean'],
]);

const HINTS: [Kind, string[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties']],
  ['array', ['items', 'prefixItems']],
  ['string', ['pattern', 'minLength', 'maxLength', 'contentMediaType', 'contentEncoding']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

const FORMAT_HINTS: [Kind, RegExp][] = [
  ['integer', /^u?int(8|16|32|64)$/],
  ['number', /^(float|double)$/],
  ['string', /^(binary|byte|date|date-time|uuid|uri|email)$/],
];

export function typeNames({ fields: { type } }: Site): string[] {
  if (typeof type === 'string') return [type.toLowerCase()];
  return Array.isArray(type) ? type.map((name) => String(name).toLowerCase()) : [];
}

export function unknownTypeNames(site: Site): string[] {
  return typeNames(site).filter((name) => name !== 'null' && name !== 'any' && !KINDS.has(name));
}

/** The kinds that `type` allows. Where parts contradict each other, the last one wins. */
export function declaredKinds({ parts }: Merged): Kind[] {
  let kinds: Kind[] = [];
  for (const { site } of parts) {
    const own: Kind[] = [];
    for (const name of typeNames(site)) {
      const kind = KINDS.get(name);
      if (kind && !own.includes(kind)) own.push(kind);
    }
    if (own.length === 0) continue;
    const shared = kinds.filter(
      (kind) => own.includes(kind) || (kind === 'integer' && own.includes('number')),
    );
    kinds = shared.length > 0 ? shared : own;
  }
  return kinds;
}

/** The kinds that a schema allows: by `type`, or else by the keywords that it uses. */
export function kindsOf(merged: Merged): Kind[] {
  const declared = declaredKinds(merged);
  if (declared.length > 0) return declared;
  for (const { site } of merged.parts) {
    const hint =
      FORMAT_HINTS.find(([, pattern]) => pattern.test(site.text('format') ?? '')) ??
      HINTS.find(([, keywords]) => keywords.some((key) => site.fields[key] !== undefined));
    if (hint) return [hint[0]];
    if (site.texts('required').length > 0) return ['object'];
  }
  return [];
}

/** The values of `const` or `enum`. An empty `enum` is a slip, not a type with no values. */
export function listedValues({ fields }: Site): JsonValue[] | undefined {
  if (fields.const !== undefined) return [fields.const];
  return Array.isArray(fields.enum) && fields.enum.length > 0 ? fields.enum : undefined;
}

/** Whether a value may be null, in any dialect's words. An override may add or remove that. */
export function allowsNull(sites: Site[]): boolean {
  let allowed = false;
  for (const site of sites) {
    const names = typeNames(site);
    const flagged = site.flag('nullable') ?? site.flag('x-nullable');
    if (flagged && names.length === 0) return true;
    if (flagged || names.includes('null') || listedValues(site)?.includes(null)) allowed = true;
    else if (names.length > 0) allowed = false;
  }
  return allowed;
}

/** Whether an option of a union is there only to allow null. */
export function isNullOption(site: Site): boolean {
  const names = typeNames(site);
  if (names.length > 0 && names.every((name) => name === 'null')) return true;
  if (listedValues(site)?.every((value) => value === null)) return true;
  // OpenAPI 3.0 has no null type, so converters write an empty nullable object for it.
  if (!site.flag('nullable') || names.some((name) => name !== 'object')) return false;
  return !addsStructure(site) && !isReference(site) && site.fields.allOf === undefined;
}

export function isNever({ value, fields: { not } }: Site): boolean {
  return value === false || not === true || (isObject(not) && Object.keys(not).length === 0);
}

const STRUCTURE = new Set([
  'properties',
  'additionalProperties',
  'patternProperties',
  'required',
  'items',
  'prefixItems',
  'enum',
  'then',
  'else',
]);

/** Whether a schema's own keywords shape a type, rather than annotate or bound it. */
export function addsStructure(site: Site): boolean {
  return shapesBesideChoice(site) || isFilled(site.fields.oneOf) || isFilled(site.fields.anyOf);
}

export function shapesBesideChoice({ fields }: Site): boolean {
  for (const key in fields)
    if (key === 'const' || (STRUCTURE.has(key) && isFilled(fields[key]))) return true;
  return false;
}

function isFilled(value: JsonValue | undefined): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

export function isBinary({ parts }: Merged): boolean {
  return parts.some(({ site }) => {
    const { type, format, contentEncoding, contentMediaType } = site.fields;
    if (type === 'file' || format === 'binary' || contentEncoding === 'binary') return true;
    if (typeof contentMediaType !== 'string' || contentEncoding !== undefined) return false;
    return format !== 'byte' && formatOf(contentMediaType) === 'binary';
  });
}

type Bound = Exclude<keyof Constraints, 'pattern' | 'uniqueItems'>;

const BOUNDS = new Map<string, [Bound, (a: number, b: number) => number]>(
  (['Length', 'Items', 'Properties'] as const).flatMap((measure) => [
    [`min${measure}`, [`min${measure}`, Math.max]],
    [`max${measure}`, [`max${measure}`, Math.min]],
  ]),
)
  .set('minimum', ['minimum', Math.max])
  .set('maximum', ['maximum', Math.min])
  .set('exclusiveMinimum', ['exclusiveMinimum', Math.max])
  .set('exclusiveMaximum', ['exclusiveMaximum', Math.min])
  .set('multipleOf', ['multipleOf', Math.max]);

/** The tightest bounds of these schemas, with OpenAPI 3.0's boolean `exclusive…` made numbers. */
export function constraintsOf(sites: Pick<Site, 'fields'>[]): Constraints | undefined {
  let found: Constraints | undefined;
  let pattern: string | undefined;
  let isUnique = false;
  for (const { fields } of sites) {
    for (const keyword in fields) {
      const value = fields[keyword];
      if (typeof value === 'string' && keyword === 'pattern') pattern = value;
      else if (value === true && keyword === 'uniqueItems') isUnique = true;
      const rule = typeof value === 'number' && Number.isFinite(value) && BOUNDS.get(keyword);
      if (!rule) continue;
      let [bound, tighter] = rule;
      if (bound === 'minimum' && fields.exclusiveMinimum === true) bound = 'exclusiveMinimum';
      if (bound === 'maximum' && fields.exclusiveMaximum === true) bound = 'exclusiveMaximum';
      found ??= {};
      found[bound] = tighter(found[bound] ?? value, value);
    }
  }
  if (pattern !== undefined) found = { ...found, pattern };
  return isUnique ? { ...found, uniqueItems: true } : found;
}
