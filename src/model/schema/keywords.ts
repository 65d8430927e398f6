import { isObject, type JsonValue } from '../../json.js';
import { formatOf } from '../media.js';
import type { SpecElement } from '../spec-element.js';
import type { Constraints } from '../type-model.js';
import { isReference, type Merged } from './merge.js';

export type Kind = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean';

/** Schemas that a value must match at once. */
export interface Keywords {
  parts: { element: SpecElement }[];
}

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

export function typeNames({ fields: { type } }: SpecElement): string[] {
  if (typeof type === 'string') return [type.toLowerCase()];
  return Array.isArray(type) ? type.map((name) => String(name).toLowerCase()) : [];
}

export function unknownTypeNames(element: SpecElement): string[] {
  return typeNames(element).filter((name) => name !== 'null' && name !== 'any' && !KINDS.has(name));
}

/** The kinds that `type` allows. Where parts contradict each other, the last one wins. */
export function declaredKinds({ parts }: Keywords): Kind[] {
  let kinds: Kind[] = [];
  for (const { element } of parts) {
    const partKinds: Kind[] = [];
    for (const name of typeNames(element)) {
      const kind = KINDS.get(name);
      if (kind && !partKinds.includes(kind)) partKinds.push(kind);
    }
    if (partKinds.length === 0) continue;
    const shared = kinds.filter(
      (kind) => partKinds.includes(kind) || (kind === 'integer' && partKinds.includes('number')),
    );
    kinds = shared.length > 0 ? shared : partKinds;
  }
  return kinds;
}

/** The kinds that a schema allows: by `type`, or else by the keywords that it uses. */
export function kindsOf(merged: Keywords): Kind[] {
  const declared = declaredKinds(merged);
  if (declared.length > 0) return declared;
  for (const { element } of merged.parts) {
    const hint =
      FORMAT_HINTS.find(([, pattern]) => pattern.test(element.text('format') ?? '')) ??
      HINTS.find(([, keywords]) => keywords.some((key) => element.fields[key] !== undefined));
    if (hint) return [hint[0]];
    if (element.texts('required').length > 0) return ['object'];
  }
  return [];
}

/** The values of `const` or `enum`. An empty `enum` is a slip, not a type with no values. */
export function listedValues({ fields }: SpecElement): JsonValue[] | undefined {
  if (fields.const !== undefined) return [fields.const];
  return Array.isArray(fields.enum) && fields.enum.length > 0 ? fields.enum : undefined;
}

/** Whether a value may be null, in any dialect's words. An override may add or remove that. */
export function allowsNull(elements: SpecElement[]): boolean {
  let allowed = false;
  for (const element of elements) {
    const names = typeNames(element);
    const flagged = element.flag('nullable') ?? element.flag('x-nullable');
    if (flagged && names.length === 0) return true;
    if (flagged || names.includes('null') || listedValues(element)?.includes(null)) allowed = true;
    else if (names.length > 0) allowed = false;
  }
  return allowed;
}

/** Whether an option of a union is there only to allow null. */
export function isNullOption(element: SpecElement): boolean {
  const names = typeNames(element);
  if (names.length > 0 && names.every((name) => name === 'null')) return true;
  if (listedValues(element)?.every((value) => value === null)) return true;
  // OpenAPI 3.0 has no null type, so converters write an empty nullable object for it.
  if (!element.flag('nullable') || names.some((name) => name !== 'object')) return false;
  return !addsStructure(element) && !isReference(element) && element.fields.allOf === undefined;
}

export function isNever({ value, fields: { not } }: SpecElement): boolean {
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

/** Whether a schema's own keywords define a type, rather than annotate or bound it. */
export function addsStructure(element: SpecElement): boolean {
  return (
    definesTypeBesideChoice(element) ||
    isFilled(element.fields.oneOf) ||
    isFilled(element.fields.anyOf)
  );
}

export function definesTypeBesideChoice({ fields }: SpecElement): boolean {
  for (const key in fields)
    if (key === 'const' || (STRUCTURE.has(key) && isFilled(fields[key]))) return true;
  return false;
}

function isFilled(value: JsonValue | undefined): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

export function isBinary({ parts }: Merged): boolean {
  return parts.some(({ element }) => {
    const { type, format, contentEncoding, contentMediaType } = element.fields;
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
export function constraintsOf(elements: Pick<SpecElement, 'fields'>[]): Constraints | undefined {
  let found: Constraints | undefined;
  let pattern: string | undefined;
  let isUnique = false;
  for (const { fields } of elements) {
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
