import {
  type Codec,
  type Content,
  type ContentPlan,
  type FieldPlan,
  type OperationPlan,
  type Parameter,
  type ParameterPlan,
  type ParameterStyle,
  pascalCase,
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
  /** What follows `As` in the name of its method, unless it is the default. */
  label: string;
  formats: FormatView[];
  /** Whether the caller has a media type to choose. */
  hasChoice: boolean;
  args: ArgumentView[];
}

/** The runtime's name for each codec. */
export const CODECS: Record<Codec, string> = {
  json: 'json',
  form: 'form',
  multipart: 'multipart',
  text: 'text',
  binary: 'binary',
  sse: 'events',
  'sse-text': 'events',
  jsonl: 'jsonLines',
  'json-seq': 'jsonSequence',
};

export function mediaLiteral({ mediaType }: ContentPlan): string | undefined {
  return mediaType === undefined ? undefined : quote(mediaType);
}

export function parameterViews(
  context: Context,
  plan: OperationPlan,
  bodies: BodyView[],
): ParameterView[] {
  const ours = new Set(bodies.flatMap(({ args }) => args.map(({ identifier }) => identifier)));
  const names = context.plan.argumentNames(plan, {
    name: (wireName) => context.names.lower(wireName, 'argument'),
    withLocation: (name, location) => name + pascalCase(location),
    reserved: [...ours, 'options'],
  });
  return plan.parameters.map((parameterPlan, at) => {
    const { parameter, required, content, type } = parameterPlan;
    const { description, deprecated } = parameter;
    const identifier = names[at] ?? '';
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
      rule: parameterRule(parameterPlan),
      fields: content?.fields.map(fieldView) ?? [],
    };
  });
}

/** One for each Swift type that the body can have, the default first. */
export function bodyViews(context: Context, plan: OperationPlan): BodyView[] {
  const { body } = plan;
  if (!body) return [];
  const { required, description = '' } = body;
  const typeOf = (content: ContentPlan): string => {
    if (content.kind === 'bytes') return 'UploadData';
    const expression = typeExpression(context, content.type);
    return content.isSequence ? `[${expression}]` : expression;
  };
  return context.plan.bodyChoices(plan, typeOf).map((choice) => {
    const { expression, content: first, contents, takesMediaType: hasChoice } = choice;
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
      const offers = contents.map(({ content }) => `\`${content.mediaType}\``).join(' or ');
      args.push(argument('contentType', 'String', false, `The body's media type: ${offers}.`));
    }
    const formats = contents.map((content) => ({
      kind: CODECS[content.codec],
      mediaLiteral: mediaLiteral(content),
      content: content.content,
      fields: content.fields.map(fieldView),
    }));
    const label = pascalCase(first.subtype ?? CODECS[first.codec]);
    return { required, label, formats, hasChoice, args };
  });
}

function argumentDoc({ options }: Context, identifier: string, text: string): string[] {
  return options.docs && text.trim() ? callout(`Parameter ${identifier}`, text.trim()) : NO_DOC;
}

function parameterRule(plan: ParameterPlan): string[] {
  const { parameter, content, style, explode, isScalar, allowsEmpty, onClient } = plan;
  const written = content
    ? [`content: .${CODECS[content.codec]}`]
    : styleRule(style, isScalar ? undefined : explode, parameter.allowReserved);
  const inPath = labelled({
    multiSegment: parameter.multiSegment ? 'true' : undefined,
    allowsEmpty: allowsEmpty ? 'true' : undefined,
  });
  const shared = labelled({
    onClient: onClient && `.${onClient.required ? 'required' : 'optional'}(${quote(onClient.key)})`,
  });
  return [...written, ...inPath, ...shared];
}

function fieldView({ encoding, explode }: FieldPlan): FieldView {
  const { name, style, allowReserved, contentType } = encoding;
  const typed = labelled({ contentType: contentType && quote(contentType) });
  return { name, rule: [...styleRule(style, explode, allowReserved), ...typed] };
}

function styleRule(style?: ParameterStyle, explode?: boolean, allowReserved?: boolean): string[] {
  return labelled({
    style: style && `.${style}`,
    explode: explode?.toString(),
    allowReserved: allowReserved ? 'true' : undefined,
  });
}
