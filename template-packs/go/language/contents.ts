import type { Codec, ContentPlan, FieldPlan } from 'sdkpress/pack';
import { type EntryView, keyed, type Parts, quote } from './syntax.js';

const CODECS: Record<Codec, string> = {
  json: 'asJSON',
  form: 'asForm',
  multipart: 'asMultipart',
  text: 'asText',
  binary: 'asBytes',
  sse: 'asEvents',
  'sse-text': 'asTextEvents',
  jsonl: 'asLines',
  'json-seq': 'asSequence',
};

/** One element of a list in an operation's description. */
export interface ElementView {
  /** Its keyed fields. */
  entries: EntryView[];
  /** The same, joined. */
  code: string;
  /** For a form: the keyed fields of each rule. */
  rules?: string[];
}

/** The fields of a `contentSpec` that say how a body is written. */
export function formatFields({ codec, mediaType }: ContentPlan): Parts {
  return { format: CODECS[codec], mediaType: mediaType !== undefined && quote(mediaType) };
}

/** The `contentSpec` of what is sent from a field of the parameters. */
export function sentContent(field: string, content: ContentPlan): ElementView {
  const rules = content.fields.length > 0 ? content.fields.map(ruleCode) : undefined;
  return { ...keyed({ field: quote(field), ...formatFields(content) }), rules };
}

function ruleCode({ encoding }: FieldPlan): string {
  const { name, style, explode, allowReserved, contentType } = encoding;
  return keyed({
    name: quote(name),
    style: style && quote(style),
    explode: explode && 'true',
    reserved: allowReserved && 'true',
    contentType: contentType && quote(contentType),
  }).code;
}
