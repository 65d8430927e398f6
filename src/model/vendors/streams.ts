import { isObject, type JsonObject, type JsonValue } from '../../json.js';
import { objectOrEmpty } from '../../parse/tree.js';

/** Writes what `x-fern-streaming` says into the operation's first success response. */
export function describeStream(
  operation: JsonObject,
  follow: (node: JsonValue | undefined) => JsonValue | undefined,
): void {
  const mark = operation['x-fern-streaming'];
  if (mark !== true && !isObject(mark)) return;
  const { format, 'stream-condition': condition, ...schemas } = objectOrEmpty(mark);
  const responses = objectOrEmpty(operation.responses);
  const status = Object.keys(responses).find((key) => key.startsWith('2')) ?? '200';
  const response = objectOrEmpty(follow(responses[status]));
  const content = objectOrEmpty(response.content);
  const isSse = format === 'sse' || (format === undefined && 'text/event-stream' in content);
  const mediaType = isSse ? 'text/event-stream' : 'application/x-ndjson';
  const offer = (schema: JsonValue | undefined, type: string): JsonValue =>
    schema ? { schema } : (content[type] ?? Object.values(content)[0] ?? {});
  const offers = { [mediaType]: offer(schemas['response-stream'], mediaType) };
  if (typeof condition === 'string') {
    offers['application/json'] = offer(schemas.response, 'application/json');
    operation['x-stream-flag'] ??= condition.replace(/^\$request\./, '');
  }
  operation.responses = { ...responses, [status]: { ...response, content: offers } };
}
