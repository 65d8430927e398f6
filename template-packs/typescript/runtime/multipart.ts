import { type Bytes, hasBytes, isBlob, isBytes, refuseFiles } from './binary.js';
import type { Encoder, FieldRule, RequestBody } from './content.js';
import { fieldsOf, fieldText, hasStyle, itemsOf } from './form.js';
import { namedPairs, verbatim } from './parameters.js';
import type { Codec } from './shape.js';
import { isObject, own, percentEncode } from './values.js';

/** A file in a multipart body. */
export type FileUpload = Bytes | NamedUpload;

export interface NamedUpload {
  content: Bytes;
  /** By default a File's own name, or else the field's. */
  fileName?: string | undefined;
  /** By default a Blob's own type, or else the one in the spec. */
  contentType?: string | undefined;
}

interface Part {
  name: string | undefined;
  content: Bytes | string;
  fileName?: string | undefined;
  contentType?: string | undefined;
}

// FormData is no use here: it cannot give a part a media type without making it a file.
export const multipart: Encoder = {
  mediaType: 'multipart/form-data',
  hasFields: true,
  isNeededFor: (value) => isObject(value) && !isBytes(value) && Object.values(value).some(hasBytes),
  encode(value, codec, fields) {
    const parts = Array.isArray(value)
      ? itemsOf(value).map((item) => partOf(undefined, item, {}, codec))
      : fieldsOf(value).flatMap(([name, field]) => partsOf(name, field, own(fields, name), codec));
    const random = () => Math.random().toString(36).slice(2);
    const boundary = `boundary-${random()}${random()}${random()}`;
    const pieces = parts.flatMap((part) => [
      `--${boundary}\r\n${headOf(part)}\r\n`,
      part.content,
      '\r\n',
    ]);
    return { body: concatenate([...pieces, `--${boundary}--\r\n`]), boundary };
  },
};

function partsOf(name: string, field: unknown, rule: FieldRule | undefined, codec: Codec): Part[] {
  const items = itemsOf(field);
  if (!rule || !hasStyle(rule) || items.some(asUpload)) {
    return items.map((item) => partOf(name, item, rule ?? {}, codec));
  }
  const pairs = namedPairs(name, field, rule, codec, verbatim);
  return pairs.map(([key, content]) => ({ name: key, content }));
}

function partOf(name: string | undefined, value: unknown, rule: FieldRule, codec: Codec): Part {
  const upload = asUpload(value);
  if (!upload) {
    refuseFiles(value);
    const isStructured = isObject(value) && !(value instanceof Date);
    const contentType = rule.contentType ?? (isStructured ? 'application/json' : undefined);
    return { name, content: fieldText(value, rule, codec), contentType };
  }
  const blob = isBlob(upload.content) ? upload.content : undefined;
  return {
    name,
    content: upload.content,
    fileName: upload.fileName || blob?.name || name,
    contentType: upload.contentType || blob?.type || rule.contentType || 'application/octet-stream',
  };
}

function asUpload(value: unknown): NamedUpload | undefined {
  if (isBytes(value)) return { content: value };
  if (!isObject(value)) return undefined;
  if ('getReader' in value || ('pipe' in value && Symbol.asyncIterator in value)) {
    throw new Error('a file in a multipart body must be a Blob or bytes, not a stream');
  }
  return isBytes(own(value, 'content')) ? (value as unknown as NamedUpload) : undefined;
}

function headOf({ name, fileName, contentType }: Part): string {
  if (/[\r\n]/.test(contentType ?? '')) throw new Error("a part's content type holds a line break");
  const quote = (label: string) => `"${label.replace(/["\r\n]/g, percentEncode)}"`;
  const file = fileName === undefined ? '' : `; filename=${quote(fileName)}`;
  const disposition =
    name === undefined ? '' : `Content-Disposition: form-data; name=${quote(name)}${file}\r\n`;
  return disposition + (contentType ? `Content-Type: ${contentType}\r\n` : '');
}

/** A Blob leaves large files on disk, but React Native cannot make one from bytes. */
function concatenate(pieces: (Bytes | string)[]): RequestBody {
  if (pieces.some(isBlob)) return new Blob(pieces as Blob[]);
  const encoder = new TextEncoder();
  const chunks = pieces.map((piece) => {
    if (typeof piece === 'string') return encoder.encode(piece);
    return ArrayBuffer.isView(piece)
      ? new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength)
      : new Uint8Array(piece as ArrayBuffer);
  });
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
