import type { JsonValue } from '../../json.js';
import type { Operation } from '../../model/operation-model.js';
import type { SpecElement } from '../../model/spec-element.js';
import type { SpecView } from '../spec-view.js';
import { isJsonType, jsonOrNothing, type Reply } from './reply.js';

/** The JSON examples of responses, and of their schemas. */
export function exampleReplies(view: SpecView, operations: Operation[]): Reply[] {
  return operations.flatMap((operation) =>
    view
      .responsesOf(operation)
      .entries()
      .filter(({ key }) => /^([245](\d\d|XX)|default)$/i.test(key))
      .flatMap((entry) => {
        const response = view.refs.follow(entry);
        return view
          .bodiesOf(operation, response)
          .filter(({ mediaType }) => isJsonType(mediaType))
          .flatMap(({ mediaType, holder }) => {
            const schema = holder.at('schema');
            const takesText = view.schema(schema).accepts('string');
            return valuesOf(view, holder, mediaType).map((value): Reply => {
              // An example is often JSON that is written as text.
              const isQuoted = typeof value === 'string' && /^\s*[[{]/.test(value);
              const parsed = isQuoted && (!takesText || !schema.exists) && jsonOrNothing(value);
              const body = parsed === false ? value : parsed;
              return { operation, status: entry.key, mediaType, body };
            });
          });
      }),
  );
}

function valuesOf(view: SpecView, holder: SpecElement, mediaType: string): JsonValue[] {
  const schema = view.refs.follow(holder.at('schema'));
  const named = view.isSwagger
    ? [holder.at('examples').at(mediaType)]
    : holder
        .at('examples')
        .entries()
        .map((example) => view.refs.follow(example))
        .map((example) => example.at(example.has('dataValue') ? 'dataValue' : 'value'));
  return [
    holder.at('example'),
    ...named,
    schema.at('example'),
    ...schema.at('examples').items(),
  ].flatMap(({ value }) => (value === undefined ? [] : [value]));
}
