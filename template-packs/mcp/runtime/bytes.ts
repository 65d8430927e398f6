import { isRecord, Refusal } from './api.js';

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function fromBase64(text: string) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** A body, with a file in place of each `{ base64 }`. */
export function withFiles(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFiles);
  if (!isRecord(value)) return value;
  const { base64, fileName, contentType, ...others } = value;
  if (typeof base64 !== 'string' || Object.keys(others).length > 0)
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withFiles(inner)]));
  try {
    const options = { type: String(contentType ?? '') };
    const parts = [fromBase64(base64)];
    return fileName ? new File(parts, String(fileName), options) : new Blob(parts, options);
  } catch {
    throw new Refusal('Nothing was sent, as "base64" is not Base64.');
  }
}

/** The start of a stream, and whether that is all of it. */
export async function readUpTo(
  stream: ReadableStream<Uint8Array>,
  limit: number,
): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  const [reader, bytes] = [stream.getReader(), new Uint8Array(limit)];
  let size = 0;
  for (;;) {
    const { done, value } = await reader.read();
    if (done) return { bytes: bytes.subarray(0, size), isWhole: true };
    bytes.set(value.subarray(0, limit - size), size);
    size += value.length;
    if (size <= limit) continue;
    await reader.cancel();
    return { bytes, isWhole: false };
  }
}
