import { groupBy, only, unique } from '../../collections.js';
import { isObject, type JsonValue } from '../../json.js';
import { below } from '../places.js';
import type { SpecElement } from '../spec-element.js';
import type { EnumMember, EnumType, TypeUse } from '../type-model.js';
import { declaredKinds, type Kind, listedValues } from './keywords.js';
import { lastValue, type Merged } from './merge.js';
import { enumType } from './nodes.js';
import { keyOf, type SchemaReader, type Subject } from './reader.js';
import { unionOf } from './unions.js';

export type Scalar = string | number | boolean;

/** The type of a schema with `enum` or `const`, if it lists values that a type can hold. */
export function readListed(
  reader: SchemaReader,
  subject: Subject,
  merged: Merged,
): TypeUse | undefined {
  const extensible = lastValue(merged, 'x-extensible-enum');
  const listed = sharedValues(merged) ?? (Array.isArray(extensible) ? extensible : undefined);
  if (!listed?.length) return undefined;
  const values = listed.filter((value) => value !== null);
  if (values.length === 0) return { kind: 'null' };
  const kinds = declaredKinds(merged);
  const isContainer = kinds.length > 0 && kinds.every((k) => k === 'array' || k === 'object');
  if (isContainer || !values.every(isExactScalar)) {
    const pointer = merged.parts.at(-1)?.element.pointer ?? '#';
    reader.findings.widened(
      pointer,
      'These values do not make an enum, so others are allowed too.',
    );
    return undefined;
  }
  const coerced = unique(values.map((value) => coerce(value, kinds)));
  const format = lastValue(merged, 'format');
  return listedType(reader, subject, coerced, {
    notes: memberNotes(merged, kinds),
    open: listed === extensible || undefined,
    format: typeof format === 'string' ? format : undefined,
    // A declared enum stays one, since it may well gain a second value.
    keepSingle:
      reader.drafts.find(keyOf(subject))?.declaredAs !== undefined &&
      lastValue(merged, 'const') === undefined,
  });
}

export interface ListOptions {
  notes?: Map<Scalar, Partial<EnumMember>>;
  open?: boolean;
  format?: string;
  keepSingle?: boolean;
}

/** A literal, an enum, or a union of those when the values are of several kinds. */
export function listedType(
  reader: SchemaReader,
  subject: Subject,
  values: Scalar[],
  { notes, open, format, keepSingle }: ListOptions = {},
): TypeUse {
  const byKind = groupBy(values, (value) => typeof value);
  if (byKind.size > 1) {
    const options = [...byKind].map(([kind, group]) => {
      const part = { roots: [], place: below(subject.place, ''), key: `${keyOf(subject)} ${kind}` };
      return { use: listedType(reader, part, group, { notes }), source: { place: part.place } };
    });
    return unionOf(reader, subject, options, { exclusive: true });
  }
  const single = only(values);
  const members = values.filter((value) => typeof value !== 'boolean');
  if (single !== undefined && (members.length === 0 || !(open || keepSingle))) {
    return { kind: 'literal', value: single };
  }
  if (members.length === 0) return { kind: 'boolean' };
  return reader.define(subject, (draft, annotations) => {
    const list = members.map((value) => {
      const { name = '', description } = notes?.get(value) ?? {};
      return { name, value, description };
    });
    return enumType(draft, annotations, baseOf(members), list, format, open);
  });
}

function baseOf(values: (string | number)[]): EnumType['base'] {
  if (typeof values[0] === 'string') return 'string';
  return values.every(Number.isInteger) ? 'integer' : 'number';
}

/** The values that every part allows. Where parts contradict each other, the last one wins. */
function sharedValues({ parts }: Merged): JsonValue[] | undefined {
  let values: JsonValue[] | undefined;
  for (const { element } of parts) {
    const listed = listedValues(element);
    if (!listed) continue;
    const earlier = new Set(values);
    const shared = listed.filter((value) => earlier.has(value));
    values = shared.length > 0 ? shared : listed;
  }
  return values;
}

function isExactScalar(value: JsonValue): value is Scalar {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return typeof value !== 'object';
}

/** The declared type wins over how a value happens to be quoted. */
export function coerce(value: Scalar, kinds: Kind[]): Scalar {
  const kind = only(kinds);
  if (kind === 'string') return String(value);
  if (typeof value !== 'string') return value;
  if (kind === 'boolean' && /^(true|false)$/.test(value)) return value === 'true';
  const isNumeric = kind === 'integer' || kind === 'number';
  return isNumeric && String(Number(value)) === value && /\d/.test(value) ? Number(value) : value;
}

/** Names and descriptions of members, from the extensions in common use and from titled consts. */
function memberNotes(merged: Merged, kinds: Kind[]): Map<Scalar, Partial<EnumMember>> {
  const notes = new Map<Scalar, Partial<EnumMember>>();
  const note = (value: JsonValue | undefined, name?: string, description?: string): void => {
    if (value === undefined || !isExactScalar(value) || !(name ?? description)) return;
    notes.set(coerce(value, kinds), { name: name ?? '', description });
  };
  for (const option of merged.choices.flatMap((choice) => choice.options)) {
    note(only(listedValues(option) ?? []), option.text('title'), option.text('description'));
  }
  for (const { element } of merged.parts) {
    for (const [index, value] of (listedValues(element) ?? []).entries()) {
      const name = lookUp(element, NAME_KEYS, value, index);
      note(value, name, lookUp(element, DESCRIPTION_KEYS, value, index));
    }
    if (element.fields['x-ms-enum'] === undefined) continue;
    for (const entry of element.at('x-ms-enum').at('values').items()) {
      note(entry.fields.value, entry.text('name'), entry.text('description'));
    }
  }
  return notes;
}

const NAME_KEYS = ['x-enum-varnames', 'x-enumNames', 'x-enum-names'];
const DESCRIPTION_KEYS = ['x-enum-descriptions', 'x-enumDescriptions'];

function lookUp(
  element: SpecElement,
  keys: string[],
  value: JsonValue,
  index: number,
): string | undefined {
  for (const key of keys) {
    const table = element.fields[key];
    const entry = isObject(table) ? table[String(value)] : Array.isArray(table) && table[index];
    if (typeof entry === 'string' && entry !== '') return entry;
  }
  return undefined;
}
