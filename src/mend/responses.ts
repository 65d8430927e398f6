import { groupBy } from '../collections.js';
import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { essence, formatOf } from '../model/media.js';
import type { SpecElement } from '../model/spec-element.js';
import type { Dialect } from './dialect.js';
import type { Editor } from './editor.js';
import { isJsonType, type Reply } from './evidence/reply.js';
import { infer } from './infer.js';
import { refTo } from './references.js';
import { resembles } from './resemblance.js';
import type { Body, SpecView } from './spec-view.js';
import { Witnesses } from './tally.js';

/** Where a spec describes a reply, as far as it does. */
interface Place {
  response?: SpecElement;
  body?: Body;
}

export const isSuccess = ({ status }: Reply): boolean => status.startsWith('2');

export function placeOf(reply: Reply, view: SpecView): Place {
  const { operation, status, mediaType, body } = reply;
  const entries = view.responsesOf(operation).entries();
  const keyed = (key: string): SpecElement | undefined =>
    entries.find((entry) => entry.key.toLowerCase() === key.toLowerCase());
  // Beside a success, `default` is for errors.
  const hasSuccess = entries.some(({ key }) => key.startsWith('2'));
  const fallback = isSuccess(reply) && hasSuccess ? undefined : keyed('default');
  const entry = keyed(status) ?? keyed(`${status[0]}XX`) ?? fallback;
  if (!entry) return {};
  const response = view.refs.follow(entry);
  const bodies = view.bodiesOf(operation, response);
  const labelled = (label: string): Body | undefined =>
    bodies.find((own) => essence(own.mediaType) === essence(label));
  const listed =
    mediaType &&
    (bodies.find((own) => own.mediaType === mediaType) ??
      labelled(mediaType) ??
      labelled(mediaType.replace(/\/.*/, '/*')) ??
      labelled('*/*'));
  // SDKs read JSON under a careless label. Listing that label would make it text.
  const isCareless = body !== undefined && !isJsonType(mediaType);
  const json = isCareless ? bodies.find((own) => isJsonType(own.mediaType)) : undefined;
  return { response, body: listed || json };
}

/** Documents the statuses and media types that a spec lacks. Returns whether there were any. */
export function addResponses(
  replies: Reply[],
  view: SpecView,
  editor: Editor,
  dialect: Dialect,
): boolean {
  const before = editor.actions.length;
  for (const [operation, all] of groupBy(replies, (reply) => reply.operation)) {
    const lacking = all.filter((reply) => lacks(reply, placeOf(reply, view), view));
    const kinds = groupBy(lacking, ({ status, mediaType }) => `${status} ${mediaType}`);
    for (const same of kinds.values()) {
      const [reply] = same as [Reply];
      const { status, mediaType } = reply;
      const { response } = placeOf(reply, view);
      const pointer = response?.pointer ?? `${view.responsesOf(operation).pointer}/${status}`;
      const what = response ? `${mediaType} for status ${status}` : `Status ${status}`;
      editor.begin(pointer, `${what} is in ${witnessesOf(same).among(witnessesOf(all))}`);
      const added: JsonObject = editor.at(pointer) ? {} : { description: `Status ${status}.` };
      const bodies = same.flatMap(({ body }) => (body === undefined ? [] : [body]));
      const schema = isJsonType(mediaType)
        ? bodies.length > 0 && (sibling(reply, bodies, view) ?? infer(bodies, dialect))
        : mediaType !== undefined && opaque(mediaType, view);
      if (!view.isSwagger) {
        if (mediaType && schema) added.content = { [mediaType]: { schema } };
      } else if (mediaType && (isSuccess(reply) || isJsonType(mediaType))) {
        const hasSchema = editor.at(`${pointer}/schema`) !== undefined;
        if (schema && !hasSchema) added.schema = schema;
        const produces = view.produces(operation);
        if (!produces.some((own) => essence(own) === mediaType))
          editor.set(view.operation(operation).pointer, { produces: [...produces, mediaType] });
      }
      if (Object.keys(added).length > 0) editor.merge(pointer, added);
    }
  }
  return editor.actions.length > before;
}

function lacks(reply: Reply, { response, body }: Place, view: SpecView): boolean {
  if (!response) return true;
  const isJson = isJsonType(reply.mediaType);
  if (!reply.mediaType || (isJson && reply.body === undefined)) return false;
  if (!view.isSwagger) return !body;
  // Swagger has one schema for all media types, so a proxy's error page cannot be described.
  return isJson ? !body || !response.has('schema') : !body && isSuccess(reply);
}

function witnessesOf(replies: Reply[]): Witnesses {
  const witnesses = new Witnesses();
  for (const reply of replies) witnesses.add(reply);
  return witnesses;
}

function opaque(mediaType: string, { isSwagger }: SpecView): JsonObject {
  const format = formatOf(mediaType);
  if (format === 'binary' || format === 'multipart')
    return isSwagger ? { type: 'file' } : { type: 'string', format: 'binary' };
  return format === 'text' || format === 'sse' ? { type: 'string' } : {};
}

/** The schema of another of the operation's successes, or errors, if these bodies are much like it. */
function sibling(reply: Reply, bodies: JsonValue[], view: SpecView): JsonObject | undefined {
  const schema = view
    .responsesOf(reply.operation)
    .entries()
    .filter(({ key }) => key.startsWith('2') === isSuccess(reply))
    .flatMap((entry) => view.bodiesOf(reply.operation, view.refs.follow(entry)))
    .filter(({ mediaType }) => isJsonType(mediaType))
    .map(({ holder }) => holder.at('schema'))
    .find((own) => isObject(own.value) && resembles(bodies, view.schema(own), view));
  return schema && { $ref: schema.text('$ref') ?? refTo(schema.pointer) };
}
