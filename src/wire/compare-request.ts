import type { Exchange, Part, Payload } from './table.js';
import { comparable, parseExact, plainTimes } from './wire-json.js';

export interface Recorded {
  /** The method and the target as sent; at the second origin, the whole URL. */
  request: string;
  /** By lower-case name. The values of a repeated header are on separate lines. */
  headers: Record<string, string>;
  body: Buffer;
  time: number;
}

/** Headers that must be absent unless the table lists them. */
const WATCHED = /^(x-.*|authorization|cookie|idempotency-key)$/;

/** Orders by name, and keeps the order among equal names. */
function byName<T>(list: T[], name: (item: T) => string): T[] {
  return list.toSorted((a, b) => Number(name(a) > name(b)) - Number(name(a) < name(b)));
}

function sortPairs(text: string, separator: string): string {
  return byName(text.split(separator), (pair) => pair.split('=')[0] ?? '').join(separator);
}

export function requestLine(line: string): string {
  return plainTimes(line).replace(/\?(.*)/, (_, query) => `?${sortPairs(query, '&')}`);
}

/** Libraries differ in which of a path's own characters they escape. */
function canonicalPath(line: string): string {
  const reescaped = (segment: string) => encodeURIComponent(decodeURIComponent(segment));
  return line.replace(/^[^?]*/, (path) => path.split('/').map(reescaped).join('/'));
}

const form = (text: string) => sortPairs(plainTimes(text).replaceAll('+', '%20'), '&');

const mediaType = (type?: string) => type?.replace(/; *(charset="?utf-8"?|boundary=[^;]*)/gi, '');

export function impliedType(payload: Payload & Partial<Exchange>): string | undefined {
  if (payload.type) return payload.type;
  if ('json' in payload) return 'application/json';
  if ('form' in payload) return 'application/x-www-form-urlencoded';
  if ('parts' in payload) return 'multipart/form-data';
  if ('text' in payload) return 'text/plain';
  return 'bytes' in payload ? 'application/octet-stream' : undefined;
}

function wantedContent(payload: Payload): Payload {
  if ('json' in payload) return { json: comparable(payload.json) };
  return 'bytes' in payload ? { bytes: payload.bytes } : { text: payload.text ?? '' };
}

/** Bytes, in the notation that the table used for them. */
function seenContent(body: Buffer, like: Payload = {}): Payload {
  if ('bytes' in like) return { bytes: body.toString('hex') };
  try {
    if ('json' in like) return { json: comparable(parseExact(body.toString())) };
  } catch {
    // Shown as text, which cannot equal what was wanted.
  }
  return { text: body.toString() };
}

function dispositionField(head: string, field: string): string | undefined {
  const pattern = new RegExp(
    `^content-disposition: *form-data.*?; *${field}=(?:"((?:[^"\\\\\\r\\n]|\\\\.)*)"|([^";\\s]+))(?:;|$)`,
    'im',
  );
  const [, quoted, bare] = pattern.exec(head) ?? [];
  return (quoted ?? bare)?.replace(/\\(.)/g, '$1').replace(/%(22|0D|0A)/g, decodeURIComponent);
}

function seenParts({ body, headers }: Recorded, wanted: Part[]): object[] | string {
  const boundary = /boundary="?([^";]+)/.exec(headers['content-type'] ?? '')?.[1];
  const [preamble, ...sections] = `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`);
  if (preamble !== '' || !/^--(\r\n)?$/.test(sections.pop() ?? '')) return body.toString();

  const parts = sections.map((section) => {
    const end = section.indexOf('\r\n\r\n');
    const head = Buffer.from(section.slice(0, end), 'latin1').toString();
    const content = Buffer.from(section.slice(end + 4), 'latin1');
    return { name: dispositionField(head, 'name') ?? '', head, content };
  });
  return byName(parts, (part) => part.name).map(({ name, head, content }, index) => {
    const filename = dispositionField(head, 'filename');
    return {
      name,
      filename: wanted[index]?.filename === true ? Boolean(filename) : filename,
      type: mediaType(/^content-type: *(.*)/im.exec(head)?.[1] ?? 'text/plain'),
      ...seenContent(content, wanted[index]),
    };
  });
}

function bodies(exchange: Exchange, seen: Recorded): [unknown, unknown] {
  if (exchange.form !== undefined) return [form(seen.body.toString()), form(exchange.form)];
  if (!exchange.parts) return [seenContent(seen.body, exchange), wantedContent(exchange)];
  const parts = byName(exchange.parts, (part) => part.name);
  const wanted = parts.map((part) => ({
    name: part.name,
    filename: part.filename,
    type: impliedType(part),
    ...wantedContent(part),
  }));
  return [seenParts(seen, parts), wanted];
}

/** A request as seen and as wanted, each without what the rules leave open. */
export function requestViews(exchange: Exchange, seen: Recorded): { seen: object; wanted: object } {
  const listed = exchange.headers ?? {};
  const headers = (all: Record<string, string>) =>
    Object.fromEntries(
      Object.entries(all)
        .filter(([name]) => name in listed || WATCHED.test(name))
        .map(([name, value]) => [name, name === 'cookie' ? sortPairs(value, '; ') : value]),
    );
  const line = (text: string) => requestLine(exchange.anyEscapes ? canonicalPath(text) : text);
  const [seenBody, wantedBody] = bodies(exchange, seen);
  return {
    seen: {
      request: line(seen.request),
      headers: headers(seen.headers),
      accept: exchange.accept && seen.headers.accept?.split(/[,;]/)[0],
      type: mediaType(seen.headers['content-type']),
      body: seenBody,
    },
    wanted: {
      request: line(exchange.request),
      headers: headers(listed),
      accept: exchange.accept,
      type: impliedType(exchange),
      body: wantedBody,
    },
  };
}
