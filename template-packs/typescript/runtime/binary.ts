import type { Encoder, RequestBody, StreamingDecoder } from './content.js';
import { openDownload } from './download.js';
import { isObject, own } from './values.js';

export type Bytes = Blob | Uint8Array | ArrayBuffer;

/** A web stream, a Node stream, or anything else that gives bytes in turn. */
export type ByteSource = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** A request body of raw bytes. A stream is sent once, and never retried. */
export type BinaryBody = Bytes | ByteSource | string;

export const binary: Encoder & StreamingDecoder = {
  mediaType: 'application/octet-stream',
  encode(value) {
    const once = isByteSource(value);
    if (!once && !isBytes(value) && typeof value !== 'string') {
      throw new Error('the body must be a Blob, bytes, a stream or a string');
    }
    const body = once ? webStreamOf(value) : (value as RequestBody);
    return { body, mediaType: isBlob(value) ? value.type : '', once };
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

function isByteSource(value: unknown): value is ByteSource {
  return isObject(value) && ('getReader' in value || Symbol.asyncIterator in value);
}

export function isFileContent(value: unknown): value is Bytes | ByteSource {
  return isBytes(value) || isByteSource(value);
}

export function webStreamOf(source: ByteSource): ReadableStream<Uint8Array> {
  if ('getReader' in source) return source;
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      // A Node stream with an encoding gives text.
      else controller.enqueue(typeof value === 'string' ? new TextEncoder().encode(value) : value);
    },
    cancel: async () => void (await chunks.return?.()),
  });
}

/** A value that has `toJSON` is written by that, whatever it holds. */
export function hasBytes(value: unknown): boolean {
  if (!isObject(value)) return false;
  return isFileContent(value) || (!('toJSON' in value) && Object.values(value).some(hasBytes));
}

/** As JSON, a file would be `{}`. */
export function refuseFiles(value: unknown): void {
  if (hasBytes(value)) throw new Error('a file needs a multipart body');
}

/** Whether a value is a file, alone or with its name. */
export function isUploadValue(value: unknown): boolean {
  return isFileContent(value) || (isObject(value) && isFileContent(own(value, 'content')));
}
