import type { Mock, MockBody } from './mock.js';
import { asLastPage } from './pages.js';

export interface AnyReply {
  status?: number | undefined;
  result?: unknown;
  headers?: Record<string, string> | Headers | undefined;
}

type Stringify = (value: unknown) => string;

const STREAMS = /^(sse|sse-text|jsonl|json-seq)$/;

/** The key of `replies` that documents a status. */
function keyOf({ replies }: Mock, status: number): string {
  const keys = [String(status), `${Math.floor(status / 100)}XX`];
  return keys.find((key) => key in replies) ?? 'default';
}

export function hasDefault(mock: Mock): boolean {
  const body = mock.replies[keyOf(mock, mock.status)];
  return !body || 'example' in body || body.fake !== undefined;
}

/** A reply on the wire, or 501 where it has no result and there is no default one. */
export async function respond(
  mock: Mock,
  request: Request,
  reply: AnyReply = {},
): Promise<Response> {
  const { method, path, codec, responses } = mock.operation;
  const status = reply.status ?? mock.status;
  const key = keyOf(mock, status);
  const body = mock.replies[key];
  const headers = new Headers(reply.headers);
  if (!body || status === 204 || status === 205 || status === 304)
    return new Response(null, { status, headers });

  const isExample = reply.result === undefined && 'example' in body;
  let value = reply.result === undefined ? defaultOf(body) : reply.result;
  if (value === undefined) {
    const message = `There is no mock for ${status} of ${method} ${path}.`;
    return Response.json({ message }, { status: 501 });
  }
  const shape = Object(Object(responses)[key]).shape as never;
  const toWire = (own: unknown) => (codec && !isExample ? codec.toWire(own, shape) : own);
  const lastPage = reply.result === undefined && status < 300 ? mock.lastPage : undefined;
  // The places in a page have the wire's keys.
  if (lastPage) value = await asLastPage(toWire(value), lastPage, request);
  const stringify: Stringify = (own) => (codec ?? JSON).stringify(lastPage ? own : toWire(own));
  if (!headers.has('content-type'))
    headers.set('content-type', body.mediaType ?? 'application/json');
  return new Response(encode(value, body, stringify), { status, headers });
}

function defaultOf(body: MockBody): unknown {
  const isStream = STREAMS.test(body.format);
  const value = 'example' in body ? (isStream ? [body.example] : body.example) : body.fake?.();
  return body.format.startsWith('sse') && Array.isArray(value)
    ? value.map((data) => ({ data }))
    : value;
}

function encode(
  value: unknown,
  { format }: MockBody,
  stringify: Stringify,
): Blob | ReadableStream | string {
  if (format === 'json') return stringify(value);
  if (format === 'binary') return value as Blob;
  if (format === 'form') return String(new URLSearchParams(JSON.parse(stringify(value))));
  if (format === 'text') return String(JSON.parse(stringify(value)));
  const write = (item: unknown): string => {
    if (format === 'sse' || format === 'sse-text')
      return eventText(Object(item), format === 'sse' ? stringify : String);
    return `${format === 'json-seq' ? '\x1e' : ''}${stringify(item)}\n`;
  };
  return streamOf(value as Iterable<unknown>, write);
}

function eventText(
  { event, id, data }: { event?: string; id?: string; data: unknown },
  stringify: Stringify,
): string {
  const lines = stringify(data)
    .split(/\r\n|\r|\n/)
    .map((line) => `data: ${line}\n`);
  return `${event ? `event: ${event}\n` : ''}${id ? `id: ${id}\n` : ''}${lines.join('')}\n`;
}

function streamOf(
  items: Iterable<unknown> | AsyncIterable<unknown>,
  write: (item: unknown) => string,
): ReadableStream<Uint8Array> {
  const iterator = (async function* () {
    yield* items;
  })();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(new TextEncoder().encode(write(value)));
    },
    async cancel() {
      await iterator.return();
    },
  });
}
