import type { BodySource, Encoder, StreamingDecoder } from './content.js';
import { json } from './json.js';
import type { Codec } from './shape.js';
import { failIfServerError, listOf, openItems } from './stream.js';

const RECORD_SEPARATOR = '\x1e';
const LINE_LABELS = /json|^(text\/plain|application\/octet-stream)?$/;

export const jsonl: Encoder & StreamingDecoder = {
  mediaType: 'application/jsonl',
  sequence: true,
  labels: LINE_LABELS,
  encode: (value, codec) => encodeLines(value, '', codec),
  open: (source) => openItems(source, '\n', (lines) => parseLines(lines, source)),
};

/** RFC 7464. */
export const jsonSeq: Encoder & StreamingDecoder = {
  mediaType: 'application/json-seq',
  sequence: true,
  labels: LINE_LABELS,
  encode: (value, codec) => encodeLines(value, RECORD_SEPARATOR, codec),
  open: (source) => openItems(source, '\n', (lines) => parseLines(joinRecords(lines), source)),
};

function encodeLines(body: unknown, prefix: string, codec: Codec) {
  const lines = listOf(body).map((item) => `${prefix}${codec.stringify(item ?? null)}\n`);
  return { body: lines.join('') };
}

async function* parseLines(lines: AsyncIterable<string>, source: BodySource) {
  for await (const line of lines) {
    failIfServerError(source, line);
    if (line.trim()) yield await source.item(line, json);
  }
}

/**
 * A record may span lines. It is given at the line that closes its last bracket, because the next
 * separator comes only with the next record, which may be long in coming.
 */
async function* joinRecords(lines: AsyncIterable<string>) {
  let record = '';
  let depth = 0;
  const take = () => {
    const taken = record;
    record = '';
    depth = 0;
    return taken;
  };
  for await (const line of lines) {
    for (const [index, piece] of line.split(RECORD_SEPARATOR).entries()) {
      if (index > 0) yield take();
      record += `${piece}\n`;
      depth += depthChange(piece);
    }
    if (depth <= 0) yield take();
  }
  yield take();
}

/** A JSON string cannot span lines, so each line starts outside one. */
function depthChange(line: string): number {
  let change = 0;
  let inString = false;
  for (const [token] of line.matchAll(/\\.|["[\]{}]/g)) {
    if (token === '"') inString = !inString;
    else if (!inString) change += '[{'.includes(token) ? 1 : -1;
  }
  return change;
}
