import {
  type Codec,
  type ContentPlan,
  type FieldPlan,
  type OperationPlan,
  type Pagination,
  type Parameter,
  type ParameterPlan,
  type ResponsePlan,
  type ServerPlan,
  snakeCase,
  type TypeUse,
  walkUse,
} from 'sdkpress/pack';
import type { BodyRole, Context } from './context.js';
import { typeExpression } from './expressions.js';
import { core } from './symbols.js';
import { call, dictionary, list, optional, quote } from './syntax.js';

/** The runtime's class for each codec. */
const CODECS: Record<Codec, string> = {
  json: 'Json',
  form: 'Form',
  multipart: 'Multipart',
  text: 'Text',
  binary: 'Binary',
  sse: 'Events',
  'sse-text': 'TextEvents',
  jsonl: 'JsonLines',
  'json-seq': 'JsonSeq',
};

export interface DescriptorField {
  key: string;
  expression: string;
  /** The parts of one that is a dictionary, such as each status of `responses`. Keys are literals. */
  entries?: { key: string; expression: string }[];
}

const LOCATIONS: Record<Parameter['in'], string> = {
  path: 'PathParam',
  query: 'QueryParam',
  querystring: 'QueryString',
  header: 'HeaderParam',
  cookie: 'CookieParam',
};

export function serverExpression({ url, variables }: ServerPlan): string {
  const defaults = dictionary(variables.map((own) => [own.name, quote(own.default)]));
  return call(core('Server'), [quote(url), defaults]);
}

export function securityExpression(alternatives: string[][]): string {
  return list(alternatives.map((names) => list(names.map(quote))));
}

/** The keyword arguments of an operation's `Operation(…)`, without those at their default. */
export function descriptorFields(
  context: Context,
  plan: OperationPlan,
  identifiers: string[],
): DescriptorField[] {
  const { operation, security, parameters, body, responses, stream, envelope } = plan;
  const { server, pagination } = operation;
  const alternatives = plan.alternatives.map((own) => successExpression(context, own.body));
  const fields: Record<string, string | [string, string][] | undefined> = {
    server: server && serverExpression(server),
    default_server: plan.defaultServer && serverExpression(plan.defaultServer),
    security: security && securityExpression(security),
    parameters: parameters.map((parameter, at) => [
      identifiers[at] ?? '',
      parameterExpression(context, parameter),
    ]),
    body: body && bodyExpression(context, plan),
    nullable_body: body?.isNullable ? 'True' : undefined,
    responses: responses.map((own) => [own.status, responseExpression(context, own)]),
    alternatives: alternatives.length > 0 ? list(alternatives) : undefined,
    stream: stream && !stream.isOnly ? successExpression(context, stream.body) : undefined,
    stream_flag: optional(stream?.flag),
    paging: pagination && pagingExpression(pagination, parameters, identifiers),
    unwrap: optional(envelope?.[0]?.name),
  };
  return Object.entries(fields).flatMap(([key, value]): DescriptorField | [] => {
    if (!Array.isArray(value)) return value === undefined ? [] : { key, expression: value };
    const expression = dictionary(value);
    const entries = value.map(([name, entry]) => ({ key: quote(name), expression: entry }));
    return expression === undefined ? [] : { key, expression, entries };
  });
}

export function typeReference(
  context: Context,
  use: TypeUse,
  role: BodyRole,
  requiredKeys?: string[],
): string | undefined {
  if (use.kind === 'any') return undefined;
  const { shapeOf } = context.dialect;
  const type = shapeOf ? shapeOf(use, role, requiredKeys) : typeExpression(context, use, {});
  return type && `lambda: ${type}`;
}

function bodyExpression(context: Context, plan: OperationPlan): string {
  // One argument takes every media type's value, so they all make one choice.
  const [choice] = context.client?.bodyChoices(plan, () => '') ?? [];
  const contents = plan.body?.contents.map((content) =>
    contentExpression(context, content, 'sent', {
      for_files: content === choice?.forFiles ? 'True' : undefined,
    }),
  );
  return list(contents ?? []);
}

function responseExpression(context: Context, response: ResponsePlan): string {
  const { success, body, whenEmpty, requiredKeys } = response;
  if (!body) return 'None';
  return success
    ? successExpression(context, body, whenEmpty)
    : contentExpression(context, body, 'error', {}, requiredKeys);
}

function successExpression(
  context: Context,
  content: ContentPlan,
  whenEmpty?: ResponsePlan['whenEmpty'],
): string {
  const { kind, codec, type, refuses, acceptsText, errors } = content;
  const isAny = context.index.resolve(type).kind === 'any';
  const hasOwnKeyRule = errors && errors.key !== 'always' && codec !== 'sse-text';
  return contentExpression(context, content, 'success', {
    refuses: refuses.length > 0 ? list(refuses.map(quote)) : undefined,
    accepts_text: acceptsText ? quote(isAny ? 'any' : 'string') : undefined,
    may_be_empty: whenEmpty && 'True',
    error_event: kind === 'events' && !errors?.event ? 'False' : undefined,
    error_key: hasOwnKeyRule ? quote(errors.key ?? 'never') : undefined,
  });
}

function contentExpression(
  context: Context,
  content: ContentPlan,
  role: BodyRole = 'sent',
  rules: Record<string, string | undefined> = {},
  requiredKeys?: string[],
): string {
  const { kind, codec, mediaType, type, fields } = content;
  return call(
    core(CODECS[codec]),
    [kind === 'bytes' ? undefined : typeReference(context, type, role, requiredKeys)],
    {
      media_type: optional(mediaType),
      fields: dictionary(fields.map((field) => [field.encoding.name, encodingExpression(field)])),
      ...rules,
    },
  );
}

function encodingExpression({ encoding }: FieldPlan): string {
  const { style, explode, allowReserved, contentType } = encoding;
  return call(core('Encoding'), [], {
    style: optional(style),
    explode: style === 'deepObject' ? undefined : optional(explode),
    allow_reserved: optional(allowReserved),
    content_type: optional(contentType),
  });
}

function parameterExpression(context: Context, plan: ParameterPlan): string {
  const { parameter, content, style, explode, isScalar, type, allowsEmpty, onClient } = plan;
  const { name, allowReserved, multiSegment } = parameter;
  const kind = core(LOCATIONS[parameter.in]);
  if (content) return call(kind, [quote(name)], { content: contentExpression(context, content) });
  return call(kind, [quote(name)], {
    style: optional(style),
    explode: isScalar ? undefined : optional(explode),
    allow_reserved: optional(allowReserved),
    multi_segment: optional(multiSegment || undefined),
    allows_empty: optional(allowsEmpty || undefined),
    type: needsType(context, type) ? typeReference(context, type, 'sent') : undefined,
    client_key: optional(onClient?.key),
    required: optional(onClient?.required || undefined),
  });
}

/**
 * Most values write themselves. A mapped type may have its own way, bounds need checking, and a
 * dict must become its model.
 */
function needsType({ options, mappings, index, widening }: Context, use: TypeUse): boolean {
  let found = widening?.takesDicts(use) ?? false;
  walkUse(use, (own) => {
    const named = own.kind === 'ref' ? index.get(own.id) : undefined;
    const target = named?.kind === 'alias' ? named.type : own;
    found ||= options.constraints && (target.constraints !== undefined || named !== undefined);
    found ||= !!(mappings.ofFormat(target, {}) ?? (named && mappings.ofSchema(named)));
    found ||= named?.inputOf !== undefined;
  });
  return found;
}

function pagingExpression(
  pagination: Pagination,
  parameters: ParameterPlan[],
  identifiers: string[],
): string {
  const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
  const { nextHeader, method, backward } = pagination;
  const place = (keys?: string[]): string | undefined => keys && list(keys.map(quote));
  const argumentOf = (wanted?: string): string | undefined =>
    identifiers[
      parameters.findIndex(
        ({ parameter: { name, in: location } }) => name === wanted && location === parameter?.in,
      )
    ];
  return call(core('Paging'), [quote(snakeCase(style))], {
    argument: optional(argumentOf(parameter?.name)),
    body_key: parameter?.in === 'body' ? quote(parameter.name) : undefined,
    items: items.length > 0 ? place(items) : undefined,
    next: place(next),
    next_header: optional(nextHeader),
    by_get: method && 'True',
    backward: optional(argumentOf(backward?.parameter) ?? backward?.parameter),
    previous: place(backward?.next),
    has_more: place(hasMore),
    id: place(id),
    start: optional(start),
    total: place(total),
    total_pages: place(totalPages),
  });
}
