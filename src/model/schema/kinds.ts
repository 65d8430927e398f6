import { warnOfMisspeltKeys } from '../misspelt.js';
import { below } from '../places.js';
import type { TypeUse } from '../type-model.js';
import { readChoice } from './choices.js';
import { readListed } from './enums.js';
import {
  allowsNull,
  constraintsOf,
  isBinary,
  isNever,
  type Kind,
  kindsOf,
  typeNames,
  unknownTypeNames,
} from './keywords.js';
import { lastValue, type Merged, subschemas } from './merge.js';
import { readNumericText } from './numeric-text.js';
import { readObject } from './objects.js';
import { narrowest } from './overrides.js';
import { keyOf, type SchemaReader, type Subject } from './reader.js';
import { unionOf } from './unions.js';

/** The type of merged schemas: listed values, a choice, or one of JSON's kinds. */
export function readMerged(reader: SchemaReader, subject: Subject, merged: Merged): TypeUse {
  const elements = merged.parts.map((part) => part.element);
  if (elements.some(isNever)) return { kind: 'never' };
  for (const element of elements) {
    warnOfMisspeltKeys(reader.findings, element, 'schema');
    if (element.fields.not === undefined) continue;
    reader.findings.widened(element.pointer, 'A type cannot express "not", so it allows more.');
  }
  const use =
    readListed(reader, subject, merged) ??
    readChoice(reader, subject, merged) ??
    readKinds(reader, subject, merged);
  if (use.kind !== 'any' && use.kind !== 'null' && allowsNull(elements)) use.nullable = true;
  return use;
}

function readKinds(reader: SchemaReader, subject: Subject, merged: Merged): TypeUse {
  const kinds = kindsOf(merged);
  const [first] = kinds;
  if (!first) return readUntyped(reader, merged);
  if (kinds.length === 1) return readKind(reader, subject, merged, first);
  const number = reader.settings.numericText && readNumericText(merged, kinds);
  if (number) return number;
  const options = kinds.map((kind) => {
    const place = below(subject.place, '');
    const key = `${keyOf(subject)} as ${kind}`;
    return { use: readKind(reader, { ...subject, place, key }, merged, kind), source: { place } };
  });
  return unionOf(reader, subject, options, { exclusive: true });
}

function readUntyped(reader: SchemaReader, { parts }: Merged): TypeUse {
  for (const { element } of parts) {
    const [unknown] = unknownTypeNames(element);
    if (unknown !== undefined) {
      const message = `"${unknown}" is not a type of JSON Schema, so any value is allowed.`;
      const fix = 'Use string, number, integer, boolean, array or object.';
      reader.findings.warn('unknown-type', element.pointer, message, fix);
    } else if (typeNames(element).includes('null')) return { kind: 'null' };
  }
  return { kind: 'any' };
}

function readKind(reader: SchemaReader, subject: Subject, merged: Merged, kind: Kind): TypeUse {
  if (kind === 'object') return readObject(reader, subject, merged);
  if (kind === 'array') return readArray(reader, subject, merged);
  if (kind === 'boolean') return { kind };
  if (kind === 'string' && isBinary(merged)) {
    reader.hasFiles = true;
    return { kind: 'binary' };
  }
  const isBase64 = kind === 'string' && lastValue(merged, 'contentEncoding') === 'base64';
  const format = lastValue(merged, 'format') ?? (isBase64 ? 'byte' : undefined);
  return {
    kind,
    format: typeof format === 'string' ? format : undefined,
    constraints: constraintsOf(merged.parts.map((part) => part.element)),
  };
}

function readArray(reader: SchemaReader, subject: Subject, merged: Merged): TypeUse {
  const constraints = constraintsOf(merged.parts.map((part) => part.element));
  const readItems = (keyword: string): TypeUse =>
    reader.use(
      narrowest(reader, subschemas(merged, keyword, 'Item')),
      below(subject.place, 'Item'),
    );
  // Drafts before 2020-12 write a tuple as a list under `items`.
  const isOldTuple = Array.isArray(lastValue(merged, 'items'));
  const listed = subschemas(merged, isOldTuple ? 'items' : 'prefixItems', '').at(-1);
  const prefix = (listed?.element.items() ?? []).map((element, index) =>
    reader.use([{ element, place: below(subject.place, `Item${index + 1}`) }]),
  );
  const items = readItems(isOldTuple ? 'additionalItems' : 'items');
  if (prefix.length === 0) return { kind: 'array', items, constraints };
  const isFull = (constraints?.maxItems ?? Number.POSITIVE_INFINITY) <= prefix.length;
  const rest = isFull || items.kind === 'never' ? undefined : items;
  return { kind: 'tuple', prefix: prefix.slice(0, constraints?.maxItems), rest, constraints };
}
