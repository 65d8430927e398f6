import type { JsonObject } from '../../json.js';
import { refTo } from '../drafts.js';
import type { SpecElement } from '../spec-element.js';
import type { ScalarUse, TypeUse } from '../type-model.js';
import { constraintsOf } from './keywords.js';
import { type Outline, outlineOf } from './outline.js';
import type { SchemaReader } from './reader.js';

/** A scalar or a reference, which needs no place to be named after. */
export function readUnplaced(
  reader: SchemaReader,
  fields: JsonObject,
  outline = outlineOf(fields),
): TypeUse | undefined {
  if (!outline || outline.values || outline.choice) return undefined;
  return outline.ref === undefined
    ? readScalar(fields, outline)
    : readReference(reader, outline, outline.ref);
}

/** A scalar that several `allOf` members declare with the same type. */
export function readRepeatedScalar(elements: SpecElement[]): TypeUse | undefined {
  let use: ScalarUse | undefined;
  for (const { fields } of elements) {
    const outline = outlineOf(fields);
    if (!outline || !isBare(outline) || outline.ref !== undefined || outline.choice)
      return undefined;
    const memberUse = readScalar(fields, outline);
    if (!memberUse || (use && use.kind !== memberUse.kind)) return undefined;
    memberUse.format ??= use?.format;
    use = memberUse;
  }
  return use;
}

export function boundsOf(fields: JsonObject, outline: Outline): TypeUse['constraints'] {
  const { isBounded, maxLength } = outline;
  if (isBounded) return constraintsOf([{ fields }]);
  return maxLength === undefined ? undefined : { maxLength };
}

/** Whether it has no keyword that defines or bounds a value. */
export function isBare(outline: Outline): boolean {
  const { values, properties, required, others, hasItems, isBounded, maxLength } = outline;
  return (
    !(values || properties || required || others || hasItems || isBounded) &&
    maxLength === undefined
  );
}

function readScalar(fields: JsonObject, outline: Outline): ScalarUse | undefined {
  const { type: kind, format, nullable } = outline;
  if (kind === 'boolean') return { kind, format: undefined, constraints: undefined, nullable };
  if (kind !== 'string' && kind !== 'integer' && kind !== 'number') return undefined;
  return { kind, format, constraints: boundsOf(fields, outline), nullable };
}

function readReference(reader: SchemaReader, outline: Outline, ref: string): TypeUse | undefined {
  if (!isBare(outline) || outline.type === 'null') return undefined;
  const draft = reader.declaredAt(ref);
  return draft && refTo(draft, outline.nullable);
}
