import { escapePointerToken, isObject, type JsonObject } from '../../json.js';
import { refTo } from '../drafts.js';
import { below, type Place } from '../places.js';
import { SpecElement } from '../spec-element.js';
import type { Property, TypeUse } from '../type-model.js';
import { addUsage, annotationsOf } from './annotations.js';
import { readOptions } from './choices.js';
import { enumType, objectType, propertyOf } from './nodes.js';
import { addUndeclared, readProperty } from './objects.js';
import { type Outline, outlineOf } from './outline.js';
import { boundsOf, isBare, readUnplaced } from './plain-scalars.js';
import type { SchemaReader } from './reader.js';

// Nearly every schema is a lone scalar, reference, enum, list, object or choice. This gives for
// those just what the general reader would, at a fraction of its cost; a test holds the two together.

/** The type of a schema that combines with no other, if it is of an everyday kind. */
export function readPlain(
  reader: SchemaReader,
  element: SpecElement,
  place: Place,
  key?: string,
  outline = outlineOf(element.fields),
): TypeUse | undefined {
  if (!outline) return undefined;
  const { type, values, nullable } = outline;
  if (outline.choice) return readChoice(reader, element, place, key, outline, outline.choice);
  if (outline.ref !== undefined) return readUnplaced(reader, element.fields, outline);
  if (values) return type === 'string' ? readEnum(reader, element, place, key, outline) : undefined;
  if (type === 'object') return readObject(reader, element, place, key, outline);
  if (type !== 'array') return readUnplaced(reader, element.fields, outline);
  if (!outline.hasItems) return undefined;
  const items = readBelow(reader, element.at('items'), place, 'Item');
  return { kind: 'array', items, constraints: boundsOf(element.fields, outline), nullable };
}

function readBelow(
  reader: SchemaReader,
  element: SpecElement,
  owner: Place,
  word: string,
): TypeUse {
  return (
    readUnplaced(reader, element.fields) ?? reader.use([{ element, place: below(owner, word) }])
  );
}

function readChoice(
  reader: SchemaReader,
  element: SpecElement,
  place: Place,
  key: string | undefined,
  outline: Outline,
  keyword: 'anyOf' | 'oneOf',
): TypeUse | undefined {
  if (!isBare(outline) || outline.type !== undefined || outline.ref !== undefined) return undefined;
  const options = element.at(keyword).items();
  const isSelf = (option: SpecElement): boolean =>
    reader.refs.peek(option)?.value === element.value;
  if (options.length === 0 || options.some(isSelf)) return undefined;
  const subject = { roots: [{ element, place }], place, key };
  const choice = { options, exclusive: keyword === 'oneOf' };
  const { use } = readOptions(reader, subject, choice, (option) => [option]);
  if (outline.nullable && use.kind !== 'any' && use.kind !== 'null') use.nullable = true;
  return use;
}

function readEnum(
  reader: SchemaReader,
  element: SpecElement,
  place: Place,
  key: string | undefined,
  outline: Outline,
): TypeUse | undefined {
  const { values: listed = [] } = outline;
  const values = listed.filter((value) => typeof value === 'string');
  const hasNull = values.length < listed.length;
  if (hasNull && listed.some((value) => value !== null && typeof value !== 'string'))
    return undefined;
  const nullable = hasNull || outline.nullable;
  if (values.length < 2) {
    const value = values[0];
    // A declared enum stays one, which is the general reader's business.
    const isDeclared = key !== undefined || element.parent?.key !== 'properties';
    return value === undefined || (isDeclared && reader.drafts.find(key ?? element.pointer))
      ? undefined
      : { kind: 'literal', value, nullable };
  }
  const members = reader.membersOf(values);
  if (!members) return undefined;
  const draft = reader.drafts.reserve(key ?? element.pointer, place, element.pointer);
  if (!draft.defined)
    reader.settleAs(draft, enumType(draft, outline, 'string', members, outline.format));
  return refTo(draft, nullable);
}

function readObject(
  reader: SchemaReader,
  element: SpecElement,
  place: Place,
  key: string | undefined,
  outline: Outline,
): TypeUse | undefined {
  const { properties, others, nullable } = outline;
  const names = properties ? Object.keys(properties) : [];
  if (reader.families.tagOf(key ?? element.pointer)) return undefined;
  const constraints = boundsOf(element.fields, outline);
  const readOthers = (): TypeUse =>
    readBelow(reader, element.at('additionalProperties'), place, 'Value');
  if (names.length === 0 && outline.required) return undefined;
  if (names.length === 0 && others !== false)
    return { kind: 'map', values: others ? readOthers() : { kind: 'any' }, constraints, nullable };

  const draft = reader.drafts.reserve(key ?? element.pointer, place, element.pointer);
  if (draft.defined) return refTo(draft, nullable);
  const type = objectType(draft, outline, constraints, others === false);
  reader.settleAs(draft, type);
  const listed = outline.required ? element.texts('required') : [];
  reader.later(draft, () => {
    const required = listed.length > 0 ? new Set(listed) : undefined;
    const holder = new SpecElement(properties, element, 'properties');
    const prefix = `${holder.pointer}/`;
    let missing = required?.size ?? 0;
    type.properties = names.map((name) => {
      const isRequired = missing > 0 && required?.has(name) === true;
      if (isRequired) missing--;
      return readField(reader, holder, prefix, place, name, isRequired);
    });
    if (others) type.additionalProperties = readOthers();
    if (required && missing > 0) addUndeclared(reader, type, required);
    reader.drafts.link(draft);
  });
  return refTo(draft, nullable);
}

export function readField(
  reader: SchemaReader,
  holder: SpecElement,
  prefix: string,
  owner: Place,
  name: string,
  required: boolean,
): Property {
  const value = holder.fields[name];
  const outline = isObject(value) ? outlineOf(value) : undefined;
  const pointer = prefix + escapePointerToken(name);
  const unplaced = outline && readUnplaced(reader, value as JsonObject, outline);
  if (unplaced) {
    if (outline.ref !== undefined) addUsage(outline, reader.refs.find(outline.ref));
    return propertyOf(name, unplaced, required, outline, pointer);
  }

  const element = new SpecElement(value, holder, name, pointer);
  const place = below(owner, name);
  const type = outline && readPlain(reader, element, place, undefined, outline);
  if (!type) return readProperty(reader, owner, name, [{ element, place }], required);
  // In `oneOf: [X, null]`, annotations on X, such as a description, apply to the property.
  const notes = outline.choice ? annotationsOf(reader.refs, [element]) : outline;
  return propertyOf(name, type, required, notes, pointer);
}
