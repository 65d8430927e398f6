import { isStreamFormat } from '../model/media.js';
import type { Content, FieldEncoding, ParameterStyle } from '../model/operation-model.js';
import type { TypeUse } from '../model/type-model.js';
import type { TypeIndex } from '../model/uses.js';
import type { ContentPlan, FieldPlan } from './plan-model.js';

/** What the caller handles for each format, and the media type that every runtime assumes. */
const FORMATS: Record<Content['format'], [kind: ContentPlan['kind'], mediaType: string]> = {
  json: ['value', 'application/json'],
  form: ['value', 'application/x-www-form-urlencoded'],
  multipart: ['value', 'multipart/form-data'],
  text: ['text', 'text/plain'],
  binary: ['bytes', 'application/octet-stream'],
  sse: ['events', 'text/event-stream'],
  jsonl: ['items', 'application/jsonl'],
  'json-seq': ['items', 'application/json-seq'],
};

export function planContent(content: Content): ContentPlan {
  const { format, mediaType, type, eventData, encodings } = content;
  const [kind, usual] = FORMATS[format];
  return {
    content,
    kind,
    isSequence: isStreamFormat(format),
    type,
    codec: format === 'sse' && eventData !== 'json' ? 'sse-text' : format,
    mediaType: mediaType === usual ? undefined : mediaType,
    range: mediaType.includes('*') ? (/^([\w.+-]+)\/\*/.exec(mediaType)?.[1] ?? '*') : undefined,
    subtype: kind === 'text' || kind === 'bytes' ? subtypeOf(mediaType) : undefined,
    fields:
      encodings?.filter(({ style, contentType }) => style ?? contentType).map(planField) ?? [],
    refuses: [],
  };
}

/** The same media type, read whole and not parsed. */
export function planRaw(content: Content, format: 'text' | 'binary'): ContentPlan {
  const kind = format === 'text' ? 'string' : 'binary';
  return planContent({ ...content, format, type: { kind } });
}

/** `explode`, unless that is what the style does anyway. */
export function unusualExplode(style?: ParameterStyle, explode?: boolean): boolean | undefined {
  const isUsual = style === 'deepObject' || explode === (style === 'form' || style === 'cookie');
  return isUsual ? undefined : explode;
}

function planField(encoding: FieldEncoding): FieldPlan {
  return { encoding, explode: unusualExplode(encoding.style, encoding.explode) };
}

function subtypeOf(mediaType: string): string | undefined {
  const word = /[/+]([a-z\d]+)\s*(;|$)/i.exec(mediaType)?.[1];
  return word === 'plain' ? undefined : word;
}

export function acceptsNull(type: TypeUse, index: TypeIndex): boolean {
  return type.nullable || ['any', 'null'].includes(index.resolve(type).kind);
}
