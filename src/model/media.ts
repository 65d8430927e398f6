import { remembering } from '../collections.js';
import type { Content } from './operation-model.js';

/** A media type without its parameters, in lower case. */
export function essence(mediaType: string): string {
  if (mediaType === 'application/json') return mediaType;
  return (mediaType.split(';')[0] ?? '').trim().toLowerCase();
}

const FORMATS: [RegExp, Content['format']][] = [
  [/^text\/event-stream$/, 'sse'],
  [/[/+]json-seq$/, 'json-seq'],
  [/[/+](x-)?(jsonl|jsonlines|json-lines|ndjson|ldjson)$|\/stream\+json$/, 'jsonl'],
  [/(^|[/+-])json(-[\d.]+)?$/, 'json'],
  [/^application\/x-www-form-urlencoded$/, 'form'],
  [/^multipart\//, 'multipart'],
  [/^text\/|^application\/(.*\+)?(x-)?(xml|yaml|javascript|graphql|sql|jwt|toml)$/, 'text'],
];

/** The format that a media type names, whatever its schema says. */
export const formatOf = remembering((mediaType): Content['format'] => {
  const name = essence(mediaType);
  return FORMATS.find(([pattern]) => pattern.test(name))?.[1] ?? 'binary';
});

export function isStreamFormat(format: Content['format']): boolean {
  return format === 'sse' || format === 'jsonl' || format === 'json-seq';
}

const PREFERENCE: Content['format'][] = ['json', 'form', 'multipart', 'text', 'binary'];

/** Lower for the media type that should be the default: JSON first, and streams last. */
export function preference(mediaType: string, format = formatOf(mediaType)): number {
  if (format === 'json' && essence(mediaType) === 'application/json') return -1;
  return isStreamFormat(format) ? PREFERENCE.length : PREFERENCE.indexOf(format);
}
