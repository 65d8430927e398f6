import {
  type Content,
  type FieldEncoding,
  groupBy,
  NameScope,
  type Operation,
  type Parameter,
  pascalCase,
  sortedBy,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { callout, defaultNote, NO_DOC } from './docs.js';
import { isMapped, optionalOf, typeExpression } from './expressions.js';
import { labelled, primitive, quote, ticked } from './syntax.js';

export interface ArgumentView {
  identifier: string;
  /** The identifier, in backticks if it is a keyword. */
  declared: string;
  expression: string;
  initial?: string;
  doc: string[];
}

/** The arguments of `call.field` for one field of a form. */
export interface FieldView {
  /** @specText */
  name: string;
  rule: string[];
}

export interface ParameterView extends ArgumentView {
  parameter: Parameter;
  /** The arguments of `call.add` that are not at their default. */
  rule: string[];
  fields: FieldView[];
}

export interface FormatView {
  kind: string;
  /** A literal, where it is not the usual one for the kind. */
  mediaLiteral?: string;
  content: Content;
  fields: FieldView[];
}

/** The media types of a body that have one Swift type, and so share a method. */
export interface BodyView {
  required: boolean;
  formats: FormatView[];
  /** Whether the caller has a media type to choose. */
  hasChoice: boolean;
  args: ArgumentView[];
}

/** The runtime's name for each format, and the media type that it assumes. */
export const FORMATS: Record<Content['format'], [kind: string, mediaType: string]> = {
  json: ['json', 'application/json'],
  form: ['form', 'application/x-www-form-urlencoded'],
  multipart: ['multipart', 'multipart/form-data'],
  text: ['text', 'text/plain'],
  binary: ['binary', 'application/octet-stream'],
  sse: ['events', 'text/event-stream'],
  jsonl: ['jsonLines', 'application/jsonl'],
  'json-seq': ['jsonSequence', 'application/json-seq'],
};

export function isStream({ format }: Content): boolean {
  return format === 'sse' || format === 'jsonl' || format === 'json-seq';
}

export function mediaLiteral({ format, mediaType }: Content): string | undefined {
  return mediaType === FORMATS[format][1] ? undefined : quote(mediaType);
}

export function parameterViews(
  context: Context,
  { parameters }: Operation,
  bodies: BodyView[],
): ParameterView[] {
  const ours = bodies.flatMap(({ args }) => args.map(({ identifier }) => identifier));
  const names = argumentNames(context, parameters, [...ours, 'options']);
  return parameters.map((parameter, at) => {
    const { required, content, description, deprecated } = parameter;
    const identifier = names[at] ?? '';
    const type = content?.type ?? parameter.type;
    const expression = typeExpression(context, type);
    const resolved = context.index.resolve(type);
    const isConstant = resolved.kind === 'literal' && !isMapped(context, type);
    const constant = isConstant ? primitive(resolved.value) : undefined;
    const notes = [
      deprecated && 'Deprecated.',
      description?.trim(),
      defaultNote(parameter.default),
    ];
    return {
      identifier,
      declared: ticked(identifier),
      expression: required ? expression : optionalOf(expression),
      initial: required ? constant : 'nil',
      doc: argumentDoc(context, identifier, notes.filter(Boolean).join(' ')),
      parameter,
      rule: content
        ? [`content: .${FORMATS[content.format][0]}`]
        : parameterRule(context, parameter),
      fields: content?.encodings?.map(fieldView) ?? [],
    };
  });
}

/** One for each Swift type that the body can have, the default first. */
export function bodyViews(context: Context, { body }: Operation): BodyView[] {
  if (!body) return [];
  const { required, description = '' } = body;
  const typeOf = (content: Content): string => {
    if (content.format === 'binary') return 'UploadData';
    const expression = typeExpression(context, content.type);
    return isStream(content) ? `[${expression}]` : expression;
  };
  return [...groupBy(body.contents, typeOf)].map(([expression, contents]) => {
    const hasChoice = contents.length > 1 || contents.some((own) => own.mediaType.includes('*'));
    const argument = (
      identifier: string,
      type: string,
      isRequired: boolean,
      text: string,
    ): ArgumentView => ({
      identifier,
      declared: identifier,
      expression: isRequired ? type : optionalOf(type),
      initial: isRequired ? undefined : 'nil',
      doc: argumentDoc(context, identifier, text),
    });
    const args = [argument('body', expression, required, description)];
    if (hasChoice) {
      const offers = contents.map(({ mediaType }) => `\`${mediaType}\``).join(' or ');
      args.push(argument('contentType', 'String', false, `The body's media type: ${offers}.`));
    }
    const formats = contents.map((content) => ({
      kind: FORMATS[content.format][0],
      mediaLiteral: mediaLiteral(content),
      content,
      fields: content.encodings?.map(fieldView) ?? [],
    }));
    return { required, formats, hasChoice, args };
  });
}

function argumentDoc({ options }: Context, identifier: string, text: string): string[] {
  return options.docs && text.trim() ? callout(`Parameter ${identifier}`, text.trim()) : NO_DOC;
}

/** In a clash, the path's parameter keeps its name and the others get their location after it. */
function argumentNames({ names }: Context, parameters: Parameter[], ours: string[]): string[] {
  const wanted = parameters.map(({ name }) => names.lower(name, 'argument'));
  if (new Set(wanted).size === wanted.length && !ours.some((name) => wanted.includes(name)))
    return wanted;
  const scope = new NameScope({ reserved: ours });
  const order = ['path', 'query', 'querystring', 'header', 'cookie'];
  const ranked = sortedBy(parameters.entries(), ([, own]) => order.indexOf(own.in) + own.name);
  const losers = ranked.filter(
    ([at]) => scope.has(wanted[at] ?? '') || !scope.claim(wanted[at] ?? ''),
  );
  for (const [at, own] of losers) wanted[at] = scope.claim(wanted[at] + pascalCase(own.in));
  return wanted;
}

function parameterRule({ index }: Context, parameter: Parameter): string[] {
  const { style, explode, allowReserved, type } = parameter;
  const usual = parameter.in === 'path' || parameter.in === 'header' ? 'simple' : 'form';
  const hasParts = ['array', 'tuple', 'map', 'object', 'union', 'any'].includes(
    index.resolve(type).kind,
  );
  return styleRule({ style, explode: hasParts ? explode : undefined, allowReserved }, usual);
}

function fieldView(encoding: FieldEncoding): FieldView {
  return { name: encoding.name, rule: styleRule(encoding) };
}

function styleRule(encoding: Omit<FieldEncoding, 'name'>, usual?: string): string[] {
  const { style, explode, allowReserved, contentType } = encoding;
  const isImplied =
    explode === undefined ||
    style === 'deepObject' ||
    explode === (style === 'form' || style === 'cookie');
  return labelled({
    style: style && style !== usual ? `.${style}` : undefined,
    explode: isImplied ? undefined : String(explode),
    allowReserved: allowReserved ? 'true' : undefined,
    contentType: contentType && quote(contentType),
  });
}
