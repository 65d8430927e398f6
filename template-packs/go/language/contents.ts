import type { Codec, ContentPlan, FieldPlan } from 'sdkpress/pack';
import { type EntryView, keyed, type Parts, quote, stringList } from './syntax.js';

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

const ERROR_KEYS = { always: 'errorKeyAlways', alone: 'errorKeyAlone' };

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
export function formatFields(content: ContentPlan): Parts {
  const { codec, mediaType, acceptsText, refuses, errors } = content;
  return {
    format: CODECS[codec],
    mediaType: mediaType !== undefined && quote(mediaType),
    orText: acceptsText && 'true',
    refuses: refuses.length > 0 && `[]string${stringList(refuses)}`,
    errorEvent: errors?.event && 'true',
    errorKey: errors?.key && ERROR_KEYS[errors.key],
  };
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
