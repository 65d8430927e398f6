import type { Traffic } from '../finish/forms.js';
import { formatOf } from '../media.js';
import type { Content, FieldEncoding, Operation } from '../operation-model.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import { idsReachedBy, type TypeIndex } from '../uses.js';
import { readStyle } from './parameters.js';

/** The fields of a form or a multipart body that have a rule of their own. */
export function readEncodings(
  reader: SchemaReader,
  media: SpecElement,
  format: Content['format'],
): FieldEncoding[] | undefined {
  if (!media.has('encoding')) return undefined;
  const typeOutranksStyle = format === 'multipart' && isOpenApi30(media);
  const encodings = media
    .at('encoding')
    .entries()
    .flatMap((element): FieldEncoding[] => {
      if (format === 'multipart') warnOfHeaders(reader, element);
      const name = element.key;
      const { style, explode, allowReserved } = element.fields;
      const offered = element.text('contentType')?.split(',') ?? [];
      const contentType = offered.find((mediaType) => !mediaType.includes('*'))?.trim();
      if ((style ?? explode ?? allowReserved) !== undefined && !(contentType && typeOutranksStyle))
        return [{ name, ...readStyle(reader, element, 'query') }];
      const isFile = (offered.length > 0 && offered.every(holdsBytes)) || undefined;
      return contentType || isFile ? [{ name, contentType, isFile }] : [];
    });
  return encodings.length > 0 ? encodings : undefined;
}

function isOpenApi30({ parent, fields }: SpecElement): boolean {
  return parent ? isOpenApi30(parent) : String(fields.openapi).startsWith('3.0');
}

function holdsBytes(mediaType: string): boolean {
  return formatOf(mediaType) === 'binary';
}

function warnOfHeaders(reader: SchemaReader, encoding: SpecElement): void {
  const headers = encoding.at('headers');
  const names = Object.keys(headers.fields).filter(
    (name) => !/^content-(type|disposition)$/i.test(name),
  );
  if (names.length === 0) return;
  const message = `A part cannot be given headers, so "${names.join('", "')}" is not sent.`;
  const fix =
    'If the server needs it, make the body binary with an overlay, and write it yourself.';
  reader.findings.advise('part-headers-not-sent', headers.pointer, message, fix);
}

/**
 * A field with no type is a file if its encoding says so, or with `byDefault` if that says nothing
 * else, unless its object also travels as JSON.
 */
export function typeFileFields(
  operations: Operation[],
  traffic: Traffic,
  index: TypeIndex,
  byDefault = false,
): void {
  const contents = operations.flatMap(({ body }) => body?.contents ?? []);
  let received: Set<string> | undefined;
  let sentOtherwise: Set<string> | undefined;
  for (const { format, type, encodings = [] } of contents) {
    const holder = format === 'multipart' ? index.resolve(type) : undefined;
    if (holder?.kind !== 'object') continue;
    for (const property of holder.properties) {
      const use = property.type;
      const inner = use.kind === 'array' ? use.items : use;
      const encoding = encodings.find(({ name }) => name === property.name);
      if (inner.kind !== 'any' || !(encoding ? encoding.isFile : byDefault)) continue;
      received ??= idsReachedBy(traffic.received, index);
      sentOtherwise ??= idsReachedBy(
        contents.flatMap((own) => (own.format === 'multipart' ? [] : own.type)),
        index,
      );
      if (received.has(holder.id) || (!encoding && sentOtherwise.has(holder.id))) continue;
      property.type =
        use.kind === 'array' ? { ...use, items: { kind: 'binary' } } : { kind: 'binary' };
    }
  }
}
