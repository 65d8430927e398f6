import type { BodySource, Encoder, StreamingDecoder, TextualDecoder } from './content.js';
import { json } from './json.js';
import type { Codec } from './shape.js';
import { failIfServerError, listOf, openItems } from './stream.js';
import { text } from './text.js';

export interface ServerSentEvent<Data> {
  /** `message` unless the server names it. */
  event: string;
  /** The last id that the server set, with this event or an earlier one. */
  id: string | undefined;
  data: Data;
}

/** An event in a request body. */
export interface ServerSentEventInput<Data> {
  event?: string | undefined;
  id?: string | undefined;
  data: Data;
}

const LINE_END = /\r\n|\r|\n/;

/** Any text parses as an event stream, so another kind of body would pass for an empty one. */
const EVENT_LABELS = /^(text\/(event-stream|plain))?$/;

/** Events whose data is JSON. */
export const sse: Encoder & StreamingDecoder = {
  mediaType: 'text/event-stream',
  sequence: true,
  labels: EVENT_LABELS,
  encode: (value, codec) => encodeEvents(value, json, codec),
  open: (source) => openEvents(source, json),
};

/** Events whose data stays text. */
export const sseText: Encoder & StreamingDecoder = {
  mediaType: 'text/event-stream',
  sequence: true,
  labels: EVENT_LABELS,
  encode: (value, codec) => encodeEvents(value, text, codec),
  open: (source) => openEvents(source, text),
};

function openEvents(source: BodySource, format: TextualDecoder): unknown {
  const parse = (lines: AsyncIterable<string>) => parseEvents(lines, source, format);
  return openItems(source, LINE_END, parse, { keepUnterminated: false });
}

async function* parseEvents(
  lines: AsyncIterable<string>,
  source: BodySource,
  format: TextualDecoder,
): AsyncIterable<ServerSentEvent<unknown>> {
  let event = '';
  let id: string | undefined;
  let data: string[] = [];

  for await (const line of lines) {
    if (line) {
      const [, field, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line) ?? [];
      if (field === 'data') data.push(value);
      else if (field === 'event') event = value;
      else if (field === 'id' && !value.includes('\0')) id = value || undefined;
      continue;
    }
    const payload = data.join('\n');
    if (payload === '[DONE]') return;
    if (data.length) failIfServerError(source, payload, event);
    // Where JSON is due, empty data only keeps the connection alive.
    if (format === json ? payload.trim() : data.length) {
      yield { event: event || 'message', id, data: await source.item(payload, format) };
    }
    event = '';
    data = [];
  }
}

function encodeEvents(body: unknown, format: Encoder, codec: Codec) {
  const events = (listOf(body) as ServerSentEventInput<unknown>[]).map(({ event, id, data }) => {
    if (LINE_END.test(`${event}${id}`)) throw new Error("an event's name or id holds a line break");
    const payload = String(format.encode(data, codec).body).split(LINE_END);
    const lines = [
      ...(event === undefined ? [] : [`event: ${event}`]),
      ...(id === undefined ? [] : [`id: ${id}`]),
      ...payload.map((line) => `data: ${line}`),
    ];
    return `${lines.join('\n')}\n\n`;
  });
  return { body: events.join('') };
}
