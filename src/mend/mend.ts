import { SdkpressError } from '../diagnostics.js';
import { isObject, type JsonObject } from '../json.js';
import { formatOf } from '../model/media.js';
import type { Operation } from '../model/operation-model.js';
import { Dialect } from './dialect.js';
import { Editor } from './editor.js';
import type { Reply } from './evidence/reply.js';
import { type Fixing, fixFaults } from './fixes.js';
import { schemasFrom } from './references.js';
import { responseSchemas, separateReplies } from './reply-forms.js';
import { addResponses, isSuccess, placeOf } from './responses.js';
import type { Schema } from './schema.js';
import { SpecView } from './spec-view.js';
import { type Fault, Tally } from './tally.js';
import { Walker } from './walker.js';

export type Mending = Pick<Editor, 'actions' | 'changes'> & Pick<Fixing, 'enumValues'>;

/** A change can show further mismatches within it. No real spec comes near this many in a row. */
const MOST_ROUNDS = 100;

/**
 * Changes a bundled spec until these replies are valid, and gives the actions that did so.
 * `earlier` are the operations whose replies an earlier run has seen.
 */
export function mendDocument(
  document: JsonObject,
  replies: Reply[],
  earlier: Operation[],
): Mending {
  const [editor, dialect] = [new Editor(document), new Dialect(document)];
  const enumValues: Fixing['enumValues'] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const view = new SpecView(document);
    if (addResponses(replies, view, editor, dialect)) continue;
    const faults = faultsOf(replies, view);
    if (faults.length === 0)
      return { actions: editor.actions, changes: editor.changes, enumValues };
    if (separateReplies(faults, view, editor)) continue;
    const seen = earlier.map((operation) => view.operation(operation));
    const confirmed = schemasFrom(view, responseSchemas(view, seen));
    fixFaults(faults, { view, editor, dialect, confirmed, enumValues });
  }
  throw new SdkpressError({
    code: 'cannot-mend',
    message: 'No change to this schema makes the replies valid.',
    fix: 'Correct it with an action of your own in the overlay, and run this again.',
    pointer: editor.changes.at(-1)?.pointer,
  });
}

function faultsOf(replies: Reply[], view: SpecView): Fault[] {
  const [tally, walker] = [new Tally(), new Walker(view)];
  for (const reply of replies) {
    const { body: value } = reply;
    const { body } = placeOf(reply, view);
    if (value === undefined || !body) continue;
    const schema = view.schema(body.holder.at('schema'));
    const isJson = body.mediaType.includes('*') || formatOf(body.mediaType) === 'json';
    if (!isJson || schema.parts.some(isFile)) continue;
    const listener = tally.listenerFor(reply);
    const { element } = schema.parts[0] ?? schema;
    const trail = { targets: schema.targets };
    // A wildcard with no schema is a download, which may be JSON by chance.
    if (isSuccess(reply) && !body.mediaType.includes('*') && isSilentOn(schema, reply)) {
      listener.met(element, value);
      listener.found({ cause: 'empty', element, value, trail });
    } else walker.walk(value, schema, listener);
  }
  return tally.faults;
}

function isFile({ element }: Schema['parts'][number]): boolean {
  return element.text('type') === 'file' || element.text('format') === 'binary';
}

/** Whether a schema is `{}`, or a bare object where the reply has fields. */
function isSilentOn(schema: Schema, { body }: Reply): boolean {
  if (schema.isEmpty) return body !== null;
  const isBare = ({ element, properties, choices }: Schema['parts'][number]): boolean =>
    properties.size + choices.length === 0 &&
    ['additionalProperties', 'patternProperties', 'enum', 'const'].every(
      (key) => !element.has(key),
    );
  const hasFields = isObject(body) && Object.keys(body).length > 0;
  return hasFields && schema.accepts('object') && schema.parts.every(isBare);
}
