import type { Content, Operation, Parameter } from 'sdkpress/pack';
import type { Context } from './context.js';
import { isStream, LOCATIONS } from './descriptor.js';
import { docOf } from './docs.js';
import { listOf, typeExpression } from './expressions.js';
import { runtimeType } from './names.js';
import { quote } from './syntax.js';
import { type FieldView, fieldView } from './types.js';

/** The type of a method's first argument. */
export interface ArgumentsView {
  identifier: string;
  required: boolean;
  /** `path`, `query`, `headers` and `cookies`, as far as it has them. */
  locations: { key: string; required: boolean; parameters: (Parameter & FieldView)[] }[];
  /** Its other keys: `querystring`, and `contentType` and `body` when all media types take one type. */
  fields: ArgumentField[];
  /** When media types take different types: the `contentType` and `body` of each choice. */
  choices: ArgumentField[][];
}

export interface ArgumentField extends FieldView {
  required: boolean;
}

export function argumentsView(
  context: Context,
  operation: Operation,
  identifier: () => string,
): ArgumentsView | undefined {
  const { parameters, body } = operation;
  if (parameters.length === 0 && !body) return undefined;
  const locations: ArgumentsView['locations'] = [];
  for (const [location, key] of LOCATIONS) {
    const own = parameters.filter((parameter) => parameter.in === location);
    if (own.length === 0) continue;
    const views = own.map((parameter) => fieldView(context, relaxed(parameter)));
    locations.push({ key, required: views.some(isRequired), parameters: views });
  }
  const querystring = parameters
    .filter((parameter) => parameter.in === 'querystring')
    .slice(0, 1)
    .map((parameter) => ({ ...fieldView(context, parameter), key: 'querystring' }));
  const choices = bodyChoices(context, operation);
  const fields = [...querystring, ...(choices.length === 1 ? choices.flat() : [])];
  return {
    identifier: identifier(),
    required: [...locations, ...querystring].some(isRequired) || (body?.required ?? false),
    locations,
    fields,
    choices: choices.length > 1 ? choices : [],
  };
}

function isRequired({ required }: { required: boolean }): boolean {
  return required;
}

/** The client can supply these headers itself, so no call has to. */
export function relaxed(parameter: Parameter): Parameter {
  const isSupplied = parameter.in === 'header' && /^(accept|authorization)$/i.test(parameter.name);
  return isSupplied ? { ...parameter, required: false } : parameter;
}

function bodyChoices(context: Context, { body, stream }: Operation): ArgumentField[][] {
  if (!body) return [];
  const mediaTypesByBody = new Map<string, string[]>();
  for (const content of body.contents) {
    const type = bodyExpression(context, content, stream?.flag);
    mediaTypesByBody.set(type, [...(mediaTypesByBody.get(type) ?? []), content.mediaType]);
  }
  const hasChoice =
    body.contents.length > 1 || body.contents.some((own) => own.mediaType.includes('*'));
  const doc = docOf(context, { description: body.description });
  return [...mediaTypesByBody].map(([type, mediaTypes], at) => {
    const expression = [...new Set(mediaTypes.map(mediaTypeExpression))].join(' | ');
    const contentType = { key: 'contentType', required: at > 0, expression, doc: [] };
    const value = {
      key: 'body',
      required: body.required,
      expression: type,
      doc: at === 0 ? doc : [],
    };
    return hasChoice ? [contentType, value] : [value];
  });
}

function mediaTypeExpression(mediaType: string): string {
  const family = /^([\w.+-]+)\/\*/.exec(mediaType)?.[1];
  if (family) return `\`${family}/\${string}\``;
  return mediaType.includes('*') ? 'string' : quote(mediaType);
}

function bodyExpression(context: Context, content: Content, streamFlag?: string): string {
  if (content.format === 'binary') return runtimeType('BinaryBody');
  const type = typeExpression(context, content.type);
  if (content.format === 'sse') return `${runtimeType('ServerSentEventInput')}<${type}>[]`;
  if (isStream(content)) return listOf(context, content.type);
  const hasFlag = streamFlag !== undefined && content.type.kind === 'ref';
  return hasFlag ? `${runtimeType('WithoutField')}<${type}, ${quote(streamFlag)}>` : type;
}
