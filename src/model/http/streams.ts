import { only } from '../../collections.js';
import { formatOf, isStreamFormat } from '../media.js';
import type { Content, Operation, Response, Stream } from '../operation-model.js';
import { below } from '../places.js';
import { kindsOf, listedValues } from '../schema/keywords.js';
import {
  lastValue,
  type Merged,
  merge,
  type Part,
  propertiesOf,
  subschemas,
} from '../schema/merge.js';
import { narrowest } from '../schema/overrides.js';
import type { SchemaReader } from '../schema/reader.js';
import { unionOf } from '../schema/unions.js';
import type { SpecElement } from '../spec-element.js';
import type { TypeIndex } from '../uses.js';

type Item = Pick<Content, 'type' | 'eventData' | 'hasErrorEvent'>;

const EVENT_FIELDS = ['event', 'data', 'id', 'retry'];
const MAX_EVENT_KINDS = 500;

/** The type of one item of a stream, or of one event's data. */
export function readStreamItem(
  reader: SchemaReader,
  media: SpecElement,
  format: Content['format'],
): Item {
  const isItem = media.at('itemSchema').exists;
  let parts = [reader.partAt(media.at(isItem ? 'itemSchema' : 'schema'))];
  const whole = merge(reader, parts);
  if (!isItem && only(kindsOf(whole)) === 'array') parts = subschemas(whole, 'items', '');
  if (format !== 'sse') {
    // A `schema` of type string describes the whole text, and says nothing of one line.
    const isWholeText = !isItem && only(kindsOf(whole)) === 'string';
    return { type: isWholeText ? { kind: 'any' } : reader.use(parts) };
  }
  const kinds = eventKinds(reader, parts);
  const isEnvelope = (kind: Merged): boolean => {
    const names = [...propertiesOf(kind).keys()];
    if (isItem) return names.length > 0 && names.every((name) => EVENT_FIELDS.includes(name));
    return names.includes('event') && names.includes('data');
  };
  if (!kinds.every(isEnvelope)) return readEventData(reader, media, [parts]);
  const field = (kind: Merged, name: string): Part[] =>
    narrowest(reader, propertiesOf(kind).get(name) ?? []);
  const isError = (kind: Merged): boolean =>
    merge(reader, field(kind, 'event')).parts.some(({ element }) =>
      listedValues(element)?.includes('error'),
    );
  const data = kinds.map((kind) => field(kind, 'data'));
  return { ...readEventData(reader, media, data), hasErrorEvent: kinds.some(isError) || undefined };
}

/** The schemas that an event may match, with choices opened up. */
function eventKinds(reader: SchemaReader, roots: Part[]): Merged[] {
  const pending = [roots];
  const kinds: Merged[] = [];
  for (const parts of pending) {
    const merged = merge(reader, parts);
    const [choice] = merged.choices;
    if (!choice || pending.length > MAX_EVENT_KINDS) kinds.push(merged);
    else pending.push(...choice.options.map((option) => [...parts, reader.partAt(option)]));
  }
  return kinds;
}

function readEventData(reader: SchemaReader, media: SpecElement, kinds: Part[][]): Item {
  const payloads = kinds
    .filter((parts) => !parts.some(({ element }) => only(listedValues(element) ?? []) === '[DONE]'))
    .map((parts) => jsonPayload(reader, parts));
  const typed = payloads.filter((payload) => payload !== undefined);
  if (typed.length === 0 || typed.length < payloads.length) {
    const message = 'Some of these events carry JSON and some text, so all data is given as text.';
    if (typed.length > 0) reader.findings.widened(media.pointer, message);
    return { type: { kind: 'string' }, eventData: 'text' };
  }
  const place = below(reader.places.of(media), 'Data');
  const options = typed.map((parts) => ({
    use: reader.use(parts),
    source: { place: below(place, '') },
  }));
  const subject = { roots: [], place, key: `${media.pointer} data` };
  return { type: only(options)?.use ?? unionOf(reader, subject, options, {}), eventData: 'json' };
}

/** The schemas of the JSON that an event's data holds, unless it is plain text. */
function jsonPayload(reader: SchemaReader, parts: Part[]): Part[] | undefined {
  const merged = merge(reader, parts);
  const inner = subschemas(merged, 'contentSchema', '');
  const mediaType = lastValue(merged, 'contentMediaType');
  if (inner.length > 0 || formatOf(String(mediaType)) === 'json') return inner;
  const kinds = kindsOf(merged);
  const isText = merged.choices.length === 0 && kinds.every((kind) => kind === 'string');
  return isText ? undefined : parts;
}

/** Whether and how an operation streams its answer. */
export function findStream(operation: Operation, index: TypeIndex): Stream | undefined {
  const successes = operation.responses.filter((response) => response.success);
  const offers = ({ content, alternatives }: Response): Content[] =>
    content ? [content, ...alternatives] : [];
  const streams = (content: Content): boolean => isStreamFormat(content.format);
  const response = successes.find((candidate) => offers(candidate).some(streams));
  const content = response && offers(response).find(streams);
  if (!response || !content) return gatewayStream(successes);
  const sibling = successes.flatMap(offers).some((offer) => !streams(offer));
  const body = operation.body?.contents[0]?.type;
  const named = operation.extensions?.['x-stream-flag'];
  const flag = typeof named === 'string' ? named : 'stream';
  const hasFlag = (body ? index.leaves(body) : []).some((type) => {
    const field = type.kind === 'object' && type.properties.find(({ name }) => name === flag);
    return field && index.resolve(field.type).kind === 'boolean';
  });
  return { status: response.status, content, sibling, flag: hasFlag ? flag : undefined };
}

/** grpc-gateway marks a stream only in its description, and labels the lines as JSON. */
function gatewayStream(successes: Response[]): Stream | undefined {
  const response = successes.find(({ description }) =>
    description?.includes('(streaming responses)'),
  );
  if (response?.content?.format !== 'json') return undefined;
  const content: Content = { ...response.content, format: 'jsonl' };
  return { status: response.status, content, sibling: true, wrapped: true, late: true };
}
