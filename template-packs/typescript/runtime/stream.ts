import type { BodySource } from './content.js';
import { DecodingError } from './errors.js';
import { isObject } from './values.js';

/** Items as they arrive. It can be looped over once, and leaving the loop closes the connection. */
export interface ItemStream<Item> extends AsyncIterable<Item> {
  /** Closes the connection, and ends a loop that is waiting for the next item. */
  close(): Promise<void>;
}

/** Opens a stream whose items are made from the records between delimiters. */
export function openItems<Item>(
  source: BodySource,
  delimiter: RegExp | string,
  parse: (records: AsyncIterable<string>) => AsyncIterable<Item>,
  { keepUnterminated = true } = {},
): ItemStream<Item> {
  const { response, read } = source;
  const reader = response.body?.getReader();
  let started = false;
  let closed = false;

  async function close() {
    closed = true;
    source.end();
    await reader?.cancel().catch(() => {});
  }

  async function* texts() {
    if (!reader) {
      // React Native has the body only as a whole.
      yield await read(() => response.text());
      return;
    }
    const decoder = new TextDecoder();
    for (;;) {
      const { done, value } = await read(() => reader.read());
      yield decoder.decode(value, { stream: !done });
      if (done) return;
    }
  }

  async function* records() {
    let pending = '';
    let skipLineFeed = false;
    for await (const chunk of texts()) {
      if (!chunk) continue;
      const fresh: string = skipLineFeed ? chunk.replace(/^\n/, '') : chunk;
      const pieces = fresh.split(delimiter);
      // A CR that ends a record acts at once, although the LF of a CRLF may be yet to come.
      skipLineFeed = chunk.endsWith('\r') && pieces[pieces.length - 1] === '';
      pieces[0] = pending + pieces[0];
      pending = pieces.pop() ?? '';
      for (const piece of pieces) {
        if (closed) return;
        yield piece;
      }
    }
    if (keepUnterminated && !closed) yield pending;
  }

  return {
    close,
    async *[Symbol.asyncIterator]() {
      if (started) throw new TypeError('A stream can be read only once');
      started = true;
      try {
        yield* parse(records());
      } finally {
        await close();
      }
    },
  };
}

/** Once a stream has begun, a server can report a failure only as one of its items. */
export function failIfServerError(source: BodySource, item: string, event?: string): void {
  const { operation, response, content } = source;
  const isError =
    (event === 'error' && content.errorEvent !== false) || hasErrorKey(item, content.errorKey);
  if (!isError) return;
  throw new DecodingError(operation, response, item, 'the server sent an error in mid-stream');
}

function hasErrorKey(item: string, rule: false | 'alone' | undefined): boolean {
  if (rule === false || !item.includes('"error"')) return false;
  try {
    const value: unknown = JSON.parse(item);
    if (!isObject(value) || (rule === 'alone' && Object.keys(value).length > 1)) return false;
    const { error } = value;
    return Boolean(error);
  } catch {
    // Decoding reports it.
    return false;
  }
}

export function listOf(body: unknown): unknown[] {
  if (Array.isArray(body)) return body;
  throw new Error('the body must be an array of items');
}
