import {
  type ByteSource,
  type Bytes,
  hasBytes,
  isBlob,
  isBytes,
  isFileContent,
  refuseFiles,
  webStreamOf,
} from './binary.js';
import type { Encoder, FieldRule, RequestBody } from './content.js';
import { fieldsOf, fieldText, hasStyle, itemsOf } from './form.js';
import { namedPairs, verbatim } from './parameters.js';
import type { Codec } from './shape.js';
import { type Awaitable, isObject, own, percentEncode } from './values.js';

/** A file in a multipart body. A stream is read into memory first. */
export type FileUpload = Bytes | ByteSource | NamedUpload;

export interface NamedUpload {
  content: Bytes | ByteSource;
  /** By default a File's or a file stream's own name, or else the field's. */
  fileName?: string | undefined;
  /** By default a Blob's own type, or else the one in the spec. */
  contentType?: string | undefined;
}

interface Part {
  name: string | undefined;
  content: Bytes | ByteSource | string;
  fileName?: string | undefined;
  contentType?: string | undefined;
}

// FormData is no use here: it cannot give a part a media type without making it a file.
export const multipart: Encoder = {
  mediaType: 'multipart/form-data',
  hasFields: true,
  isNeededFor: (value) =>
    isObject(value) && !isFileContent(value) && Object.values(value).some(hasBytes),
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
    const loaded = Promise.all([...pieces, `--${boundary}--\r\n`].map(inMemory));
    return { body: loaded.then(concatenate), boundary };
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
  const { path } = upload.content as { path?: unknown };
  const ownName = typeof path === 'string' && path.replace(/.*[\\/]/, '');
  return {
    name,
    content: upload.content,
    fileName: upload.fileName || blob?.name || ownName || name,
    contentType: upload.contentType || blob?.type || rule.contentType || 'application/octet-stream',
  };
}

function asUpload(value: unknown): NamedUpload | undefined {
  if (isFileContent(value)) return { content: value };
  const isNamed = isObject(value) && isFileContent(own(value, 'content'));
  return isNamed ? (value as unknown as NamedUpload) : undefined;
}

/** Many servers refuse a form whose length they are not told. */
function inMemory(piece: Part['content']): Awaitable<Bytes | string> {
  return typeof piece === 'string' || isBytes(piece)
    ? piece
    : new Response(webStreamOf(piece)).blob();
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
