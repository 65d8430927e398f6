import type { BodySource } from './content.js';
import { readText } from './text.js';
import { escapeByte } from './values.js';

/** A response body that has not been read yet. Read it once, in one of the four ways. */
export interface Download {
  /** From Content-Disposition, without any folders. */
  readonly fileName: string | undefined;
  readonly contentType: string | undefined;
  readonly stream: ReadableStream<Uint8Array>;
  blob(): Promise<Blob>;
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
}

export function openDownload(source: BodySource): Download {
  const { response } = source;
  let stream: ReadableStream<Uint8Array> | undefined;
  const whole = async <T>(read: () => Promise<T>) => {
    if (response.bodyUsed || stream) throw new TypeError('A download can be read only once');
    return source.read(read).finally(source.end);
  };
  const download: Download = {
    fileName: fileNameOf(response.headers.get('content-disposition') ?? ''),
    contentType: response.headers.get('content-type') ?? undefined,
    get stream() {
      stream ??= byteStream(source);
      return stream;
    },
    blob: () => whole(() => response.blob()),
    bytes: () => whole(async () => new Uint8Array(await response.arrayBuffer())),
    text: () => whole(() => readText(response)),
  };
  // Hidden, so that printing or copying a download does not use it up.
  return Object.defineProperty(download, 'stream', { enumerable: false });
}

function byteStream({ response, read, end }: BodySource): ReadableStream<Uint8Array> {
  const reader = response.body?.getReader();
  const next = async (): Promise<Uint8Array | undefined> => {
    if (reader) return (await reader.read()).value;
    // React Native has the body only as a whole.
    return response.bodyUsed ? undefined : new Uint8Array(await response.arrayBuffer());
  };
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      let chunk: Uint8Array | undefined;
      try {
        chunk = await read(next);
      } finally {
        if (!chunk || !reader) end();
      }
      if (chunk && (reader || chunk.length)) controller.enqueue(chunk);
      else controller.close();
    },
    cancel(reason) {
      end();
      return reader?.cancel(reason);
    },
  });
}

function fileNameOf(disposition: string): string | undefined {
  const parameters = new Map<string, string>();
  const pattern = /([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;
  for (const [, key = '', quoted, bare = ''] of disposition.matchAll(pattern)) {
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const plain = parameters.get('filename');
  // Header text has one character for each byte, and many servers put UTF-8 there.
  const name =
    extendedValue(parameters.get('filename*') ?? '') ??
    (plain && (fromUtf8(plain.replace(/[%\x80-\xff]/g, escapeByte)) ?? plain));
  // Callers will use it as a path.
  const last = name?.split(/[/\\]/).pop();
  return last && !/^\.\.?$/.test(last) ? last : undefined;
}

/** RFC 8187: a character set, a language and percent-encoded bytes. */
function extendedValue(value: string): string | undefined {
  const [, charset, bytes] = /^(utf-8|iso-8859-1)'[^']*'(.+)/i.exec(value) ?? [];
  if (!bytes) return undefined;
  if (charset?.toLowerCase() === 'utf-8') return fromUtf8(bytes);
  return bytes.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

function fromUtf8(percentEncoded: string): string | undefined {
  try {
    return decodeURIComponent(percentEncoded);
  } catch {
    return undefined;
  }
}
