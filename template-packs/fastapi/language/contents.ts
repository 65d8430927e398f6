import { type Content, imported, type JsonValue, type TypeUse } from 'sdkpress/pack';
import {
  builtinName,
  type Context,
  call,
  dictionary,
  list,
  optionalPrimitive,
  primitive,
  quote,
  type Scope,
  typeExpression,
  unionMembers,
} from 'sdkpress/python';
import { server } from './symbols.js';

const STREAMS = ['sse', 'jsonl', 'json-seq'];

/** A function that gives a type, so that its models load when a request first needs them. */
export function lazyType(context: Context, use: TypeUse): string {
  return `lambda: ${typeExpression(context, use, {})}`;
}

export function jsonLiteral(value: JsonValue): string {
  if (Array.isArray(value)) return list(value.map(jsonLiteral));
  if (value === null || typeof value !== 'object') return primitive(value);
  return dictionary(Object.entries(value).map(([key, own]) => [key, jsonLiteral(own)])) ?? '{}';
}

/** What the runtime is told about one media type. */
export function contentDescriptor(context: Context, content: Content): string {
  const { mediaType, format, type, eventData, encodings = [] } = content;
  const styles = encodings.flatMap(({ name, style, explode }): [string, string][] =>
    style ? [[name, `(${quote(style)}, ${primitive(explode ?? false)})`]] : [],
  );
  return call(
    server('Content'),
    [quote(mediaType), quote(format), format === 'binary' ? undefined : lazyType(context, type)],
    {
      text_events: optionalPrimitive(eventData === 'text' || undefined),
      styles: dictionary(styles),
    },
  );
}

/** The types that a handler may get for a request's content. */
export function receivedTypes(context: Context, { format, type }: Content, scope: Scope): string[] {
  if (format === 'binary') return [builtinName('bytes', scope)];
  if (!STREAMS.includes(format)) return unionMembers(context, type, scope);
  return [`${builtinName('list', scope)}[${typeExpression(context, type, scope)}]`];
}

/** The types that a handler may give for a response's content. */
export function sentTypes(context: Context, { format, type }: Content, scope: Scope): string[] {
  const stream = (item: string): string =>
    `${imported('AsyncIterable', 'collections.abc')}[${item}]`;
  const bytes = builtinName('bytes', scope);
  if (format === 'binary' || format === 'multipart') return [bytes, stream(bytes)];
  if (!STREAMS.includes(format)) return unionMembers(context, type, scope);
  const item = typeExpression(context, type, scope);
  return [stream(format === 'sse' ? `${item} | ${server('Event')}[${item}]` : item)];
}
