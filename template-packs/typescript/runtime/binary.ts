import type { Encoder, RequestBody, StreamingDecoder } from './content.js';
import { openDownload } from './download.js';
import { isObject, own } from './values.js';

export type Bytes = Blob | Uint8Array | ArrayBuffer;

/** A request body of raw bytes. A stream is sent once, and never retried. */
export type BinaryBody = Bytes | ReadableStream<Uint8Array> | string;

export const binary: Encoder & StreamingDecoder = {
  mediaType: 'application/octet-stream',
  encode(value) {
    const once = isObject(value) && 'getReader' in value;
    if (!once && !isBytes(value) && typeof value !== 'string') {
      throw new Error('the body must be a Blob, bytes, a ReadableStream or a string');
    }
    return { body: value as RequestBody, mediaType: isBlob(value) ? value.type : '', once };
  },
  open: openDownload,
};

// Tags and not `instanceof`, since test environments and frames have their own classes.
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isBlob(value: unknown): value is Blob & { name?: string } {
  return value instanceof Blob || ['Blob', 'File'].includes(tagOf(value));
}

export function isBytes(value: unknown): value is Bytes {
  return isBlob(value) || ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer';
}

/** A value that has `toJSON` is written by that, whatever it holds. */
export function hasBytes(value: unknown): boolean {
  if (!isObject(value)) return false;
  return isBytes(value) || (!('toJSON' in value) && Object.values(value).some(hasBytes));
}

/** As JSON, a file would be `{}`. */
export function refuseFiles(value: unknown): void {
  if (hasBytes(value)) throw new Error('a file can be sent only as a part of a multipart body');
}

/** Whether a value is a file, alone or with its name. */
export function isUploadValue(value: unknown): boolean {
  return isBytes(value) || (isObject(value) && isBytes(own(value, 'content')));
}
