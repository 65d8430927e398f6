import type { Content, FieldEncoding } from 'sdkpress/pack';
import { keyed, quote } from './syntax.js';

const FORMATS = {
  json: ['asJSON', 'application/json'],
  form: ['asForm', 'application/x-www-form-urlencoded'],
  multipart: ['asMultipart', 'multipart/form-data'],
  text: ['asText', 'text/plain'],
  binary: ['asBytes', 'application/octet-stream'],
  sse: ['asEvents', 'text/event-stream'],
  jsonl: ['asLines', 'application/jsonl'],
  'json-seq': ['asSequence', 'application/json-seq'],
} as const;

/** One element of a list in an operation's description. */
export interface ElementView {
  /** Its keyed fields. */
  code: string;
  /** For a form: the keyed fields of each rule. */
  rules?: string[];
}

export function isSequence({ format }: Content): boolean {
  return format === 'sse' || format === 'jsonl' || format === 'json-seq';
}

/** The fields of a `contentSpec` that say how a body is written. */
export function formatFields(content: Content, format = content.format) {
  const [name, usual] = FORMATS[format];
  return {
    format: format === 'sse' && content.eventData !== 'json' ? 'asTextEvents' : name,
    mediaType: content.mediaType !== usual && quote(content.mediaType),
  };
}

/** The `contentSpec` of what is sent from a field of the parameters. */
export function sentContent(field: string, content: Content): ElementView {
  const code = keyed({ field: quote(field), ...formatFields(content) });
  return { code, rules: content.encodings?.map(ruleCode) };
}

function ruleCode({ name, style, explode, allowReserved, contentType }: FieldEncoding): string {
  return keyed({
    name: quote(name),
    style: style && quote(style),
    explode: explode && 'true',
    reserved: allowReserved && 'true',
    contentType: contentType && quote(contentType),
  });
}
