import {
  type ContentPlan,
  constantCase,
  type OperationPlan,
  type Pagination,
  type ParameterPlan,
  type ServerPlan,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { jdk } from './layout.js';
import type { Arguments } from './params.js';
import { chain, listOfLists, quote, type Step, steps } from './syntax.js';

/** What the runtime is told about an operation's request. */
export function requestSteps(
  context: Context,
  plan: OperationPlan,
  { choices, constant }: Arguments,
): Step[] {
  const { operation, parameters, body, security, defaultServer, stream } = plan;
  const bodies = choices.flatMap(({ contents }, at) =>
    contents.map((content) => ({
      method: 'body',
      args: [constant(parameters.length + at), writerOf(context, content)],
    })),
  );
  return [
    ...steps({ fixedQuery: operation.fixedQuery && quote(operation.fixedQuery) }),
    ...parameters.flatMap((parameter, at) => parameterSteps(context, parameter, constant(at))),
    ...bodies,
    ...steps({
      requireBody: body?.required && choices.length > 1,
      contentType: body?.takesMediaType && constant(parameters.length + choices.length),
      streamFlag: stream?.flag !== undefined && quote(stream.flag),
      server: operation.server && serverOf(context, operation.server),
      defaultServer: defaultServer && serverOf(context, defaultServer),
      security: security && listOfLists(jdk('List'), security),
    }),
  ];
}

export function serverOf({ layout }: Context, { url, variables }: ServerPlan): string {
  const defaults = variables.map((own) => ({
    method: 'with',
    args: [own.name, own.default].map(quote),
  }));
  return chain(`${layout.runtime('ServerTemplate')}.of(${quote(url)})`, defaults);
}

export function pagingSteps(context: Context, pagination: Pagination): Step[] {
  const { style, parameter, itemType, nextHeader, start, backward } = pagination;
  const kind = `${context.layout.runtime('PagedOperation')}.Style.${constantCase(style)}`;
  const places = (['items', 'next', 'hasMore', 'id', 'total', 'totalPages'] as const).map((key) => [
    key,
    pagination[key]?.map(quote),
  ]);
  return steps({
    paged: [kind, context.types.codec(itemType)],
    ...(parameter && { [parameter.in]: quote(parameter.name) }),
    ...Object.fromEntries(places),
    nextHeader: nextHeader && quote(nextHeader),
    start: start !== undefined && String(Math.trunc(start)),
    byGet: pagination.method === 'GET',
    backward: backward && quote(backward.parameter),
    previous: backward?.next?.map(quote),
  });
}

function parameterSteps(context: Context, plan: ParameterPlan, field: string): Step[] {
  const { parameter, content, onClient } = plan;
  const { in: place, name, allowReserved, multiSegment } = parameter;
  const style = content?.codec === 'json' ? 'json' : plan.style;
  const calls = steps({
    explode: !plan.isScalar && plan.explode?.toString(),
    allowReserved: allowReserved && !content && place !== 'header',
    multiSegment,
    allowEmpty: plan.allowsEmpty,
  });
  const rule = styleOf(
    context,
    style ?? (place === 'query' || place === 'cookie' ? 'form' : 'simple'),
    calls,
  );
  if (place === 'querystring')
    return steps(
      !content || content.codec === 'form' ? { formQuery: field } : { textQuery: [field, rule] },
    );
  return steps({
    [place]: [quote(name), field, ...(style || calls.length > 0 ? [rule] : [])],
    orFromClient: onClient && [quote(onClient.key), String(onClient.required)],
  });
}

function styleOf({ layout }: Context, style: string, calls: Step[]): string {
  return chain(`${layout.runtime('ParameterStyle')}.${constantCase(style)}`, calls);
}

function writerOf(
  context: Context,
  { codec, mediaType, fields, isSequence, content }: ContentPlan,
): string {
  const writer = context.layout.runtime('BodyWriter');
  if (isSequence) return `${writer}.sequence(${quote(content.mediaType)})`;
  const rules = fields.map(
    ({ encoding: { name, style, allowReserved, contentType = '' }, explode }) => {
      const calls = steps({ explode: explode?.toString(), allowReserved });
      const rule = style ? styleOf(context, style, calls) : quote(contentType);
      return `\n        ${context.layout.runtime('FormField')}.of(${quote(name)}, ${rule})`;
    },
  );
  const start = chain(`${writer}.${codec}()`, steps({ as: mediaType && quote(mediaType) }));
  return rules.length > 0 ? `${start}.with(${rules.join(',')})` : start;
}
