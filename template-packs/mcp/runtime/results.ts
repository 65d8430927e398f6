import type { CallToolResult } from '@modelcontextprotocol/server';
import { isRecord } from './api.js';
import { readUpTo, toBase64 } from './bytes.js';

const LARGEST_IMAGE = 2_000_000;
/** Shorter ones would mask ordinary words. */
const SHORTEST_SECRET = 4;

/** Turns what the API gave into what a model is told: capped, and with no credential in it. */
export class Results {
  readonly limit: number;
  readonly #secrets: () => string[];

  constructor(limit: number, secrets: () => string[]) {
    this.limit = limit;
    this.#secrets = secrets;
  }

  text(text: string, isWhole = true): CallToolResult {
    const masked = this.mask(text);
    const content = [masked.slice(0, this.limit)];
    if (!isWhole || masked.length > this.limit)
      content.push(
        `The result was cut at ${this.limit} characters. Ask for less, as with "fields".`,
      );
    return { content: content.map((own) => ({ type: 'text', text: own })) };
  }

  json(value: unknown): CallToolResult {
    return this.text(typeof value === 'string' ? value : (toJson(value) ?? 'Done.'));
  }

  async download({
    stream,
    contentType = '',
  }: {
    stream: ReadableStream<Uint8Array>;
    contentType?: string;
  }): Promise<CallToolResult> {
    const [mimeType = ''] = contentType.toLowerCase().split(';');
    const isImage = /^image\/(png|jpeg|gif|webp)$/.test(mimeType);
    const { bytes, isWhole } = await readUpTo(stream, isImage ? LARGEST_IMAGE : this.limit * 4);
    if (isImage && isWhole)
      return { content: [{ type: 'image', mimeType, data: toBase64(bytes) }] };
    const text = new TextDecoder().decode(bytes, { stream: true });
    if (!isImage && !text.includes('\ufffd') && !text.includes('\0'))
      return this.text(text, isWhole);
    return this.text(
      `The reply is a file of ${isWhole ? '' : 'more than '}${bytes.length} bytes (${mimeType || 'no type'}), which cannot be shown.`,
    );
  }

  failure(error: unknown): CallToolResult {
    const { message, serverMessage, text, requestId } = Object(error);
    const said = [
      message ?? String(error),
      text || serverMessage,
      requestId && `Request id: ${requestId}`,
    ];
    return { ...this.text(said.filter(Boolean).join('\n')), isError: true };
  }

  mask(text: string): string {
    const secrets = this.#secrets().filter(({ length }) => length >= SHORTEST_SECRET);
    const forms = secrets.flatMap((own) => [
      own,
      encodeURIComponent(own),
      JSON.stringify(own).slice(1, -1),
    ]);
    return forms
      .sort((a, b) => b.length - a.length)
      .reduce((masked, form) => masked.split(form).join('***'), text);
  }
}

export function toJson(value: unknown): string | undefined {
  return JSON.stringify(value, (_, own) => {
    if (typeof own !== 'bigint') return own;
    return Number.isSafeInteger(Number(own)) ? Number(own) : String(own);
  });
}

/** Only the fields at these dotted paths. A path goes through lists. */
export function picked(value: unknown, paths: readonly string[] | undefined): unknown {
  if (!paths?.length) return value;
  if (Array.isArray(value)) return value.map((item) => picked(item, paths));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    if (paths.includes(key)) return [[key, inner]];
    const within = paths
      .filter((path) => path.startsWith(`${key}.`))
      .map((path) => path.slice(key.length + 1));
    return within.length > 0 ? [[key, picked(inner, within)]] : [];
  });
  return Object.fromEntries(entries);
}
