import type { ContentPlan, OperationPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { LOCATIONS } from './descriptor.js';
import { docOf } from './docs.js';
import { listOf, typeExpression } from './expressions.js';
import { runtimeType } from './names.js';
import { quote } from './syntax.js';
import { type FieldView, fieldView, type ParameterView } from './types.js';

/** The type of a method's first argument. */
export interface ArgumentsView {
  identifier: string;
  required: boolean;
  /** `path`, `query`, `headers` and `cookies`, as far as it has them. */
  locations: { key: string; required: boolean; parameters: ParameterView[] }[];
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
  plan: OperationPlan,
  identifier: () => string,
): ArgumentsView | undefined {
  const { parameters, body } = plan;
  if (parameters.length === 0 && !body) return undefined;
  const locations: ArgumentsView['locations'] = [];
  for (const [location, key] of LOCATIONS) {
    const views = parameters
      .filter(({ parameter }) => parameter.in === location)
      .map((own) => fieldView(context, own));
    if (views.length === 0) continue;
    locations.push({ key, required: views.some(isRequired), parameters: views });
  }
  const querystring = parameters
    .filter(({ parameter }) => parameter.in === 'querystring')
    .slice(0, 1)
    .map((own) => ({ ...fieldView(context, own), key: 'querystring' }));
  const choices = bodyChoices(context, plan);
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

function bodyChoices(context: Context, plan: OperationPlan): ArgumentField[][] {
  const { body, stream } = plan;
  if (!body) return [];
  const doc = docOf(context, { description: body.description });
  const spell = (content: ContentPlan): string => bodyExpression(context, content, stream?.flag);
  return context.plan.bodyChoices(plan, spell).map(({ expression, contents, isDefault }) => {
    const mediaTypes = [...new Set(contents.map(mediaTypeExpression))].join(' | ');
    const contentType = {
      key: 'contentType',
      required: !isDefault,
      expression: mediaTypes,
      doc: [],
    };
    const value = { key: 'body', required: body.required, expression, doc: isDefault ? doc : [] };
    return body.takesMediaType ? [contentType, value] : [value];
  });
}

function mediaTypeExpression({ content, range }: ContentPlan): string {
  if (range === undefined) return quote(content.mediaType);
  return range === '*' ? 'string' : `\`${range}/\${string}\``;
}

export function bodyExpression(
  context: Context,
  content: ContentPlan,
  streamFlag?: string,
): string {
  if (content.kind === 'bytes') return runtimeType('BinaryBody');
  const type = typeExpression(context, content.type);
  if (content.kind === 'events') return `${runtimeType('ServerSentEventInput')}<${type}>[]`;
  if (content.kind === 'items') return listOf(context, content.type);
  const hasFlag = streamFlag !== undefined && content.type.kind === 'ref';
  return hasFlag ? `${runtimeType('WithoutField')}<${type}, ${quote(streamFlag)}>` : type;
}
