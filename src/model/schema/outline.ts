import type { JsonObject, JsonValue } from '../../json.js';
import { isExtension } from '../spec-element.js';
import type { Annotations } from './annotations.js';

/** A schema that uses only the everyday keywords, each in its everyday way. */
export interface Outline extends Annotations {
  type: string | undefined;
  format: string | undefined;
  nullable: true | undefined;
  ref: string | undefined;
  values: JsonValue[] | undefined;
  properties: JsonObject | undefined;
  required: JsonValue[] | undefined;
  others: JsonValue | undefined;
  choice: 'anyOf' | 'oneOf' | undefined;
  hasItems: boolean;
  /** By far the commonest bound. `isBounded` tells of any other. */
  maxLength: number | undefined;
  isBounded: boolean;
}

const BOUND = /^(min|max|exclusiveM|multipleOf$|pattern$|uniqueItems$)/;
const MEANINGFUL_EXTENSION = /^x-(nullable|enum|ms-enum|extensible-enum|schema-name)/;

/**
 * Reads a schema in one pass over the keys that it has, which costs far less than asking it for
 * each keyword that it might have. Nothing is returned for one that needs the general reader.
 */
export function outlineOf(fields: JsonObject): Outline | undefined {
  const outline: Outline = {
    type: undefined,
    format: undefined,
    nullable: undefined,
    ref: undefined,
    values: undefined,
    properties: undefined,
    required: undefined,
    others: undefined,
    choice: undefined,
    hasItems: false,
    maxLength: undefined,
    isBounded: false,
    title: undefined,
    description: undefined,
    deprecated: undefined,
    readOnly: undefined,
    writeOnly: undefined,
    default: undefined,
    examples: undefined,
    extensions: undefined,
  };
  for (const key in fields) if (!take(outline, key, fields[key] as JsonValue)) return undefined;
  return outline;
}

function take(outline: Outline, key: string, value: JsonValue): boolean {
  if (typeof value === 'string') {
    if (key === 'type') outline.type = value;
    else if (key === 'description') outline.description = value || undefined;
    else if (key === 'format' && value !== 'binary') outline.format = value;
    else if (key === '$ref') outline.ref = value;
    else if (key === 'title') outline.title = value || undefined;
    else return takeAny(outline, key, value);
  } else if (typeof value === 'boolean') {
    if (key === 'nullable') outline.nullable = value || undefined;
    else if (key === 'additionalProperties') outline.others = value;
    else if (key === 'deprecated') outline.deprecated = value || undefined;
    else if (value && (key === 'readOnly' || key === 'writeOnly')) outline[key] = true;
    else return takeAny(outline, key, value);
  } else if (Array.isArray(value)) {
    if (key === 'required') outline.required = value;
    else if (key === 'enum') outline.values = value;
    else if (key === 'examples' && value.length > 0) outline.examples = value;
    else if ((key === 'anyOf' || key === 'oneOf') && !outline.choice) outline.choice = key;
    else return takeAny(outline, key, value);
  } else if (typeof value === 'object' && value !== null) {
    if (key === 'properties') outline.properties = value;
    else if (key === 'items') outline.hasItems = true;
    else if (key === 'additionalProperties') outline.others = value;
    else return takeAny(outline, key, value);
  } else if (key === 'maxLength' && Number.isFinite(value)) outline.maxLength = value as number;
  else return takeAny(outline, key, value);
  return true;
}

function takeAny(outline: Outline, key: string, value: JsonValue): boolean {
  if (key === 'example') outline.examples = [value];
  else if (key === 'default') outline.default = value;
  else if (isExtension(key) && !MEANINGFUL_EXTENSION.test(key)) {
    outline.extensions ??= {};
    outline.extensions[key] = value;
  } else if (BOUND.test(key)) outline.isBounded = true;
  else return false;
  return true;
}
