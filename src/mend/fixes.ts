import { groupBy, unique } from '../collections.js';
import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { listedValues } from '../model/schema/keywords.js';
import { objectOrEmpty } from '../parse/tree.js';
import { jsonText } from '../text.js';
import type { Dialect } from './dialect.js';
import type { Editor } from './editor.js';
import { infer } from './infer.js';
import { allowKinds, allowNull } from './kind-fixes.js';
import type { Cause } from './mismatch.js';
import { areMaps, looksLikeConstant } from './privacy.js';
import { kindOf } from './schema.js';
import type { SpecView } from './spec-view.js';
import type { Fault } from './tally.js';

export interface Fixing {
  view: SpecView;
  editor: Editor;
  dialect: Dialect;
  /** The schemas that an earlier run's replies may have fitted. They are never replaced. */
  confirmed: Set<string>;
  /** The recorded values that were written down, by the pointer of their enum. */
  enumValues: { pointer: string; values: JsonValue[] }[];
}

type Fix = (fault: Fault, fixing: Fixing, evidence: string) => void;

/** With more new values than this, a list is no enum. */
const MOST_NEW_VALUES = 20;

/** In the order in which they apply to one schema: those that may move it come last. */
const FIXES: Record<Exclude<Cause, 'field'>, Fix> = {
  missing: dropRequired,
  unlisted: listValues,
  number: widenNumber,
  format({ element }, { editor }, evidence) {
    editor.begin(element.pointer, `Not a ${element.text('format')} in ${evidence}`);
    editor.set(element.pointer, { format: undefined });
  },
  variant: addVariants,
  empty({ element, values }, { editor, dialect }, evidence) {
    editor.begin(element.pointer, `The type of ${evidence}`);
    editor.merge(element.pointer, infer(values, dialect));
  },
  type: allowKinds,
  null: allowNull,
};

/** Mends the innermost schemas first, since a change to an outer one may move them. */
export function fixFaults(faults: Fault[], fixing: Fixing): void {
  const places = [...groupBy(faults, ({ element }) => element.pointer)];
  const depthOf = (pointer: string): number => pointer.split('/').length;
  for (const [, own] of places.sort(([a], [b]) => depthOf(b) - depthOf(a))) {
    const fields = own.filter(({ cause }) => cause === 'field');
    if (fields.length > 0) addFields(fields, fixing);
    // A new type may allow null already, which the next round shows.
    const isRetyped = own.some(({ cause }) => cause === 'type');
    for (const [cause, fix] of Object.entries(FIXES)) {
      if (cause === 'null' && isRetyped) continue;
      for (const fault of own) if (fault.cause === cause) fix(fault, fixing, evidenceOf(fault));
    }
  }
}

function evidenceOf({ witnesses, met }: Fault): string {
  return witnesses.among(met.witnesses);
}

function dropRequired({ element, key = '' }: Fault, { editor }: Fixing, evidence: string): void {
  const list = `${element.pointer}/required`;
  editor.begin(element.pointer, `"${key}" is missing in ${evidence}`);
  // OpenAPI 3.0 allows no empty list here.
  if (new Set(editor.at(list) as JsonValue[]).size > 1) editor.removeItem(list, key);
  else editor.set(element.pointer, { required: undefined });
}

function listValues(fault: Fault, { editor, enumValues }: Fixing, evidence: string): void {
  const { pointer, fields } = fault.element;
  const values = unique(fault.values);
  if (values.length > MOST_NEW_VALUES || !values.every(looksLikeConstant)) {
    editor.begin(pointer, `Values that are no constants in ${evidence}`);
    const kinds = unique([...values, ...(listedValues(fault.element) ?? [])].map(kindOf));
    const type = fields.type === undefined && kinds.join() === 'string' && { type: 'string' };
    editor.set(pointer, { enum: undefined, const: undefined, ...type });
    return;
  }
  editor.begin(pointer, `${values.map(jsonText).join(', ')} in ${evidence}`);
  if (fields.const === undefined) editor.merge(`${pointer}/enum`, values);
  else editor.set(pointer, { const: undefined, enum: [fields.const, ...values] });
  enumValues.push({ pointer, values });
}

function widenNumber({ element, values }: Fault, { editor }: Fixing, evidence: string): void {
  const { pointer, fields } = element;
  const isWhole = values.every(Number.isInteger);
  editor.begin(pointer, `${isWhole ? 'More than 32 bits' : 'A fraction'} in ${evidence}`);
  const widened = (name: JsonValue): JsonValue => (name === 'integer' ? 'number' : name);
  const type = Array.isArray(fields.type) ? fields.type.map(widened) : 'number';
  editor.set(pointer, isWhole ? { format: 'int64' } : { type, format: undefined });
}

/** The faults are those of one object. If any key looks like data, none is written down. */
function addFields(faults: Fault[], { editor, dialect }: Fixing): void {
  const [first] = faults as [Fault];
  const { pointer } = first.element;
  if (areMaps([Object.fromEntries(faults.map(({ key, values }) => [key, values[0] ?? null]))])) {
    editor.begin(pointer, `Keys that are data in ${evidenceOf(first)}`);
    const schema = infer(
      faults.flatMap(({ values }) => values),
      dialect,
    );
    editor.set(pointer, { additionalProperties: schema });
    return;
  }
  for (const fault of faults) {
    const { key = '', values } = fault;
    editor.begin(pointer, `"${key}" is not documented, and is in ${evidenceOf(fault)}`);
    editor.merge(`${pointer}/properties`, { [key]: infer(values, dialect) });
  }
}

/** The tags of a union are an enum too, so a new one is written down. */
function addVariants(fault: Fault, fixing: Fixing, evidence: string): void {
  const { editor, dialect, enumValues } = fixing;
  const { element, key = '' } = fault;
  const byTag = groupBy(fault.values.filter(isObject), (value) => value[key] ?? null);
  const tags = [...byTag.keys()];
  const isNamed = tags.length <= MOST_NEW_VALUES && tags.every(looksLikeConstant);
  const variantOf = (values: JsonValue[], tag?: JsonValue): JsonObject => {
    const schema = infer(values, dialect);
    const own: JsonObject =
      tag === undefined ? { type: 'string' } : { type: 'string', enum: [tag] };
    const properties = { ...objectOrEmpty(schema.properties), [key]: own };
    return { ...schema, required: [key], properties };
  };
  editor.begin(element.pointer, `A variant with another "${key}" in ${evidence}`);
  editor.merge(
    element.pointer,
    isNamed ? [...byTag].map(([tag, values]) => variantOf(values, tag)) : [variantOf(fault.values)],
  );
  if (isNamed) enumValues.push({ pointer: element.pointer, values: tags });
}
