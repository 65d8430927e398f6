import { isObject, type JsonValue } from '../../json.js';
import { filesToText } from '../finish/forms.js';
import { essence, formatOf, isStreamFormat, preference } from '../media.js';
import { warnOfMisspeltKeys } from '../misspelt.js';
import type { Content, RequestBody } from '../operation-model.js';
import type { Refs } from '../refs.js';
import { isBinary, kindsOf, listedValues } from '../schema/keywords.js';
import { lastValue, type Merged, merge } from '../schema/merge.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import type { TypeUse } from '../type-model.js';
import { readEncodings } from './encodings.js';
import { readStreamItem } from './streams.js';

export type Direction = 'request' | 'response';

export function readBody(reader: SchemaReader, operation: SpecElement): RequestBody | undefined {
  const element = reader.refs.follow(operation.at('requestBody'));
  warnOfMisspeltKeys(reader.findings, element, 'requestBody');
  const contents = readContents(reader, element, 'request');
  if (contents.length === 0) return undefined;
  return { required: element.flag('required') === true, contents, ...element.node() };
}

/** The media types under `content`, the default first. */
export function readContents(
  reader: SchemaReader,
  owner: SpecElement,
  direction: Direction,
): Content[] {
  if (owner.fields.content === undefined) return [];
  const offers = owner
    .at('content')
    .entries()
    .map((entry) => {
      const element = reader.refs.follow(entry);
      warnOfMisspeltKeys(reader.findings, element, 'mediaType');
      const format = formatFor(reader, entry.key, element, direction);
      return { element, format, mediaType: entry.key, rank: preference(entry.key, format) };
    })
    .sort((a, b) => a.rank - b.rank);
  const real = direction === 'response' ? offerBehindPlaceholder(offers) : undefined;
  if (real) offers.unshift(...offers.splice(offers.indexOf(real), 1));
  const schemasByText = offers.length > 1 && new Map<string, SpecElement>();
  return offers.map(({ element, format, mediaType }, at): Content => {
    const schema = schemasByText
      ? sameSchema(schemasByText, element.at('schema'))
      : element.at('schema');
    if (at === 0) warnIfUntyped(reader, element, mediaType, format);
    const isRange = format === 'json' && mediaType.includes('*');
    const item = isStreamFormat(format) ? readStreamItem(reader, element, format) : undefined;
    const { pointer, description, deprecated, extensions } = element.node();
    const content: Content = {
      mediaType: isRange ? 'application/json' : mediaType,
      format,
      type: item?.type ?? typeFor(reader, schema, format),
      eventData: item?.eventData,
      hasErrorEvent: item?.hasErrorEvent,
      encodings:
        format === 'form' || format === 'multipart'
          ? readEncodings(reader, element, format)
          : undefined,
      examples: examplesOf(reader.refs, element),
      pointer,
      description,
      deprecated,
      extensions,
    };
    if (reader.hasFiles && format !== 'multipart' && format !== 'binary')
      filesToText([content.type]);
    return content;
  });
}

interface Offer extends Pick<Content, 'format' | 'mediaType'> {
  element: SpecElement;
}

/** FastAPI lists JSON with an empty schema beside whatever a route really sends. */
function offerBehindPlaceholder<T extends Offer>([first, ...others]: T[]): T | undefined {
  const isEmpty = ({ element }: Offer): boolean => {
    const { value, fields } = element.at('schema');
    return isObject(value) && Object.keys(fields).length === 0;
  };
  if (first?.format !== 'json' || others.length === 0 || !isEmpty(first)) return undefined;
  // Swagger's `produces` gives every media type the same schema, and so says nothing.
  return others.find(
    (offer) =>
      (offer.format === 'binary' || offer.format === 'text') &&
      essence(offer.mediaType) !== '*/*' &&
      !isEmpty(offer),
  );
}

/** Media types that repeat one inline schema share one type. */
function sameSchema(seen: Map<string, SpecElement>, schema: SpecElement): SpecElement {
  if (!schema.exists) return schema;
  const text = JSON.stringify(schema.value);
  if (!seen.has(text)) seen.set(text, schema);
  return seen.get(text) ?? schema;
}

/** The format that the media type names, corrected where the schema says otherwise. */
function formatFor(
  reader: SchemaReader,
  mediaType: string,
  element: SpecElement,
  direction: Direction,
): Content['format'] {
  const format = formatOf(mediaType);
  if (isStreamFormat(format)) return format;
  const schema = element.at('schema');
  const { type } = (reader.refs.peek(schema) ?? schema).fields;
  const isJson = format === 'json' && (type === 'object' || type === 'array');
  if (isJson || (format === 'form' && direction === 'request' && schema.fields.type === 'object'))
    return format;
  const merged = merge(reader, [{ element: schema, place: { word: '' } }]);
  const kinds = kindsOf(merged);
  const isText = kinds.length === 1 && kinds[0] === 'string';
  if (isText && isBinary(merged)) return 'binary';
  if (/^(\*|application)\/\*$/.test(essence(mediaType))) {
    if (isText) return direction === 'request' ? 'text' : formatOfUntypedText(merged);
    // Older springdoc writes a `byte[]` as a list of bytes.
    if (direction === 'response' && schema.at('items').text('format') === 'byte') return 'binary';
    return kinds.length > 0 || merged.choices.length > 0 ? 'json' : 'binary';
  }
  if (format !== 'form' && format !== 'multipart') return format;
  const hasFields = direction === 'request' && kinds.every((kind) => kind === 'object');
  if (hasFields) return format;
  return format === 'form' ? 'text' : 'binary';
}

/** springdoc lists `*\/*` for every reply, whether Spring writes it as bytes, JSON or text. */
function formatOfUntypedText(merged: Merged): Content['format'] {
  if (lastValue(merged, 'format') === 'byte') return 'binary';
  return merged.parts.some(({ element }) => listedValues(element)) ? 'json' : 'text';
}

function typeFor(reader: SchemaReader, schema: SpecElement, format: Content['format']): TypeUse {
  if (format === 'binary') return { kind: 'binary' };
  if (format === 'text') return { kind: 'string' };
  const type: TypeUse = schema.exists ? reader.useAt(schema) : { kind: 'any' };
  return format !== 'json' && type.kind === 'any' ? { kind: 'map', values: type } : type;
}

function warnIfUntyped(
  reader: SchemaReader,
  element: SpecElement,
  mediaType: string,
  format: Content['format'],
): void {
  if (format !== 'text' && format !== 'binary') return;
  const kinds = kindsOf(merge(reader, [reader.partAt(element.at('schema'))]));
  if (!kinds.includes('object') && !kinds.includes('array')) return;
  const message = `A body of type ${mediaType} is passed as ${format === 'text' ? 'text' : 'bytes'}; its schema is not used.`;
  reader.findings.warn(
    'untyped-body',
    element.pointer,
    message,
    'Offer JSON too, for a typed body.',
  );
}

/** The values of `example` and `examples` on a parameter or a media type. */
export function examplesOf(refs: Refs, element: SpecElement): JsonValue[] | undefined {
  if (element.fields.example !== undefined) return [element.fields.example];
  if (element.fields.examples === undefined) return undefined;
  const values = element
    .at('examples')
    .entries()
    .map((entry) => (refs.peek(entry) ?? entry).fields)
    .map(({ dataValue, value }) => dataValue ?? value)
    .filter((value) => value !== undefined);
  return values.length > 0 ? values : undefined;
}
