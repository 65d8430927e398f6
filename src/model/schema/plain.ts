import { escapePointerToken, isObject, type JsonObject } from '../../json.js';
import { refTo } from '../drafts.js';
import { below, type Place } from '../places.js';
import { Site } from '../site.js';
import type { EnumMember, Property, TypeUse } from '../type-model.js';
import { addUsage } from './annotations.js';
import { constraintsOf } from './keywords.js';
import { enumType, objectType, propertyOf } from './nodes.js';
import { addUndeclared, readProperty } from './objects.js';
import { type Outline, outlineOf } from './outline.js';
import type { SchemaReader } from './reader.js';

// Nine schemas in ten are a lone scalar, reference, enum, list or object. This gives for those
// just what the general reader would, at a fraction of its cost; a test holds the two together.

/** The type of a schema that combines with no other, if it is of an everyday kind. */
export function readPlain(
  reader: SchemaReader,
  site: Site,
  place: Place,
  key?: string,
  outline = outlineOf(site.fields),
): TypeUse | undefined {
  if (!outline) return undefined;
  const { type, values, nullable } = outline;
  if (outline.ref !== undefined) return readReference(reader, outline, outline.ref);
  if (values) return type === 'string' ? readEnum(reader, site, place, key, outline) : undefined;
  if (type === 'object') return readObject(reader, site, place, key, outline);
  if (type !== 'array') return readScalar(site.fields, outline);
  if (!outline.hasItems) return undefined;
  const items = reader.use([{ site: site.at('items'), place: below(place, 'Item') }]);
  return { kind: 'array', items, constraints: boundsOf(site.fields, outline), nullable };
}

/** A scalar or a reference, which needs no place to be named after. */
export function readUnplaced(reader: SchemaReader, { fields }: Site): TypeUse | undefined {
  const outline = outlineOf(fields);
  if (!outline || outline.values) return undefined;
  return outline.ref === undefined
    ? readScalar(fields, outline)
    : readReference(reader, outline, outline.ref);
}

function boundsOf(fields: JsonObject, { isBounded }: Outline): TypeUse['constraints'] {
  return isBounded ? constraintsOf([{ fields }]) : undefined;
}

function readScalar(fields: JsonObject, outline: Outline): TypeUse | undefined {
  const { type: kind, format, nullable } = outline;
  if (kind === 'boolean') return { kind, format: undefined, constraints: undefined, nullable };
  if (kind !== 'string' && kind !== 'integer' && kind !== 'number') return undefined;
  return { kind, format, constraints: boundsOf(fields, outline), nullable };
}

function readReference(reader: SchemaReader, outline: Outline, ref: string): TypeUse | undefined {
  const { values, properties, required, others, hasItems, isBounded, type } = outline;
  if (values || properties || required || others || hasItems || isBounded || type === 'null')
    return undefined;
  const draft = reader.declaredAt(ref);
  return draft && refTo(draft, outline.nullable);
}

function readEnum(
  reader: SchemaReader,
  site: Site,
  place: Place,
  key: string | undefined,
  outline: Outline,
): TypeUse | undefined {
  const { values = [], nullable } = outline;
  const members: EnumMember[] = [];
  for (const value of values) {
    if (typeof value !== 'string') return undefined;
    members.push({ name: '', value, description: undefined });
  }
  if (members.length < 2) {
    const value = members[0]?.value;
    // A declared enum stays one, which is the general reader's business.
    const isDeclared = key !== undefined || site.parent?.key !== 'properties';
    return value === undefined || (isDeclared && reader.drafts.find(key ?? site.pointer))
      ? undefined
      : { kind: 'literal', value, nullable };
  }
  if (new Set(values).size < values.length) return undefined;
  const draft = reader.drafts.reserve(key ?? site.pointer, place, site.pointer);
  if (!draft.defined)
    reader.settleAs(draft, enumType(draft, outline, 'string', members, outline.format));
  return refTo(draft, nullable);
}

function readObject(
  reader: SchemaReader,
  site: Site,
  place: Place,
  key: string | undefined,
  outline: Outline,
): TypeUse | undefined {
  const { properties, others, nullable } = outline;
  const names = properties ? Object.keys(properties) : [];
  if (!properties || names.length === 0 || reader.families.tagOf(key ?? site.pointer))
    return undefined;
  const draft = reader.drafts.reserve(key ?? site.pointer, place, site.pointer);
  if (draft.defined) return refTo(draft, nullable);
  const type = objectType(draft, outline, boundsOf(site.fields, outline), others === false);
  reader.settleAs(draft, type);
  reader.later(draft, () => {
    const required = new Set(outline.required && site.texts('required'));
    const holder = new Site(properties, site, 'properties');
    const prefix = `${holder.pointer}/`;
    let missing = required.size;
    for (const name of names) {
      const isRequired = missing > 0 && required.has(name);
      if (isRequired) missing--;
      type.properties.push(readField(reader, holder, prefix, place, name, isRequired));
    }
    if (others) {
      const part = { site: site.at('additionalProperties'), place: below(place, 'Value') };
      type.additionalProperties = reader.use([part]);
    }
    if (missing > 0) addUndeclared(reader, type, required);
  });
  return refTo(draft, nullable);
}

export function readField(
  reader: SchemaReader,
  holder: Site,
  prefix: string,
  owner: Place,
  name: string,
  required: boolean,
): Property {
  const value = holder.fields[name];
  const outline = isObject(value) ? outlineOf(value) : undefined;
  const pointer = prefix + escapePointerToken(name);
  const isScalar = outline && outline.ref === undefined && !outline.values;
  const scalar = isScalar && readScalar(value as JsonObject, outline);
  if (scalar) return propertyOf(name, scalar, required, outline, pointer);

  const part = { site: new Site(value, holder, name, pointer), place: below(owner, name) };
  const type = outline && readPlain(reader, part.site, part.place, undefined, outline);
  if (!type) return readProperty(reader, owner, name, [part], required);
  if (outline.ref !== undefined) addUsage(outline, reader.refs.find(outline.ref));
  return propertyOf(name, type, required, outline, pointer);
}
