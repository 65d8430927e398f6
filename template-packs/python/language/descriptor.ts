import {
  type Content,
  type FieldEncoding,
  type Operation,
  type Pagination,
  type Parameter,
  type Response,
  type Server,
  snakeCase,
  type TypeUse,
  walkUse,
} from 'sdkpress/pack';
import { hasNullableBody, isStream } from './arguments.js';
import type { BodyRole, Context } from './context.js';
import { typeExpression } from './expressions.js';
import { core } from './symbols.js';
import { call, dictionary, list, optional, quote } from './syntax.js';

/** The runtime's class for each format, and the media type that it assumes. */
const FORMATS: Record<Content['format'], [name: string, mediaType: string]> = {
  json: ['Json', 'application/json'],
  form: ['Form', 'application/x-www-form-urlencoded'],
  multipart: ['Multipart', 'multipart/form-data'],
  text: ['Text', 'text/plain'],
  binary: ['Binary', 'application/octet-stream'],
  sse: ['Events', 'text/event-stream'],
  jsonl: ['JsonLines', 'application/jsonl'],
  'json-seq': ['JsonSeq', 'application/json-seq'],
};

const LOCATIONS: Record<Parameter['in'], string> = {
  path: 'PathParam',
  query: 'QueryParam',
  querystring: 'QueryString',
  header: 'HeaderParam',
  cookie: 'CookieParam',
};

/** The body that a response gives. An error is read whole, so a stream of errors is text. */
export function decodedContent(
  { method }: Operation,
  { status, success, content }: Response,
): Content | undefined {
  if (!content) return undefined;
  if (isStream(content.format)) {
    return success ? content : { ...content, format: 'text', type: { kind: 'string' } };
  }
  if (method === 'HEAD' || status === '204' || status === '205') return undefined;
  return content.format === 'multipart' ? { ...content, format: 'binary' } : content;
}

export function serverExpression({ url, variables }: Server): string {
  const defaults = dictionary(variables.map((own) => [own.name, quote(own.default)]));
  return call(core('Server'), [quote(url), defaults]);
}

export function securityExpression(alternatives: string[][]): string {
  return list(alternatives.map((names) => list(names.map(quote))));
}

/** The keyword arguments of an operation's `Operation(…)`, without those at their default. */
export function descriptorFields(
  context: Context,
  operation: Operation,
  identifiers: Map<Parameter, string>,
  { security, unwrap }: { security?: string[][]; unwrap?: string },
): { key: string; expression: string }[] {
  const { server, body, responses, stream, pagination } = operation;
  const fields = {
    server: server && serverExpression(server),
    security: security && securityExpression(security),
    parameters: dictionary(
      [...identifiers].map(([own, identifier]) => [identifier, parameterExpression(context, own)]),
    ),
    body: body && list(body.contents.map((own) => contentExpression(context, own))),
    nullable_body: hasNullableBody(context, operation) ? 'True' : undefined,
    responses: dictionary(
      responses.map((response) => {
        const content = decodedContent(operation, response);
        const role = response.success ? 'success' : 'error';
        return [response.status, content ? contentExpression(context, content, role) : 'None'];
      }),
    ),
    stream: stream?.sibling ? contentExpression(context, stream.content, 'success') : undefined,
    stream_flag: optional(stream?.flag),
    paging: pagination && pagingExpression(pagination, identifiers),
    unwrap: optional(unwrap),
  };
  return Object.entries(fields).flatMap(([key, expression]) =>
    expression === undefined ? [] : { key, expression },
  );
}

function typeReference(context: Context, use: TypeUse, role: BodyRole): string | undefined {
  if (use.kind === 'any') return undefined;
  const { shapeOf } = context.dialect;
  const type = shapeOf ? shapeOf(use, role) : typeExpression(context, use, {});
  return type && `lambda: ${type}`;
}

function contentExpression(context: Context, content: Content, role: BodyRole = 'sent'): string {
  const { format, mediaType, type, eventData, encodings = [] } = content;
  const [name, usual] = FORMATS[format];
  return call(
    core(format === 'sse' && eventData === 'text' ? 'TextEvents' : name),
    [format === 'binary' ? undefined : typeReference(context, type, role)],
    {
      media_type: mediaType === usual ? undefined : quote(mediaType),
      fields: dictionary(encodings.map((own) => [own.name, encodingExpression(own)])),
    },
  );
}

function encodingExpression({ style, explode, allowReserved, contentType }: FieldEncoding): string {
  return call(core('Encoding'), [], {
    style: optional(style),
    explode: style === 'deepObject' ? undefined : optional(explode),
    allow_reserved: optional(allowReserved),
    content_type: optional(contentType),
  });
}

function parameterExpression(context: Context, parameter: Parameter): string {
  const { name, content, style, explode, allowReserved, type } = parameter;
  const kind = core(LOCATIONS[parameter.in]);
  if (content) return call(kind, [quote(name)], { content: contentExpression(context, content) });
  const isScalar = !['array', 'tuple', 'map', 'object', 'union', 'any'].includes(
    context.index.resolve(type).kind,
  );
  const usualStyle = parameter.in === 'path' || parameter.in === 'header' ? 'simple' : 'form';
  const isUsual = style === 'deepObject' || explode === (style === 'form' || style === 'cookie');
  return call(kind, [quote(name)], {
    style: style === usualStyle ? undefined : quote(style),
    explode: isScalar || isUsual ? undefined : optional(explode),
    allow_reserved: optional(allowReserved),
    type: needsType(context, type) ? typeReference(context, type, 'sent') : undefined,
  });
}

/** Most values write themselves. A mapped type may have its own way, and bounds need checking. */
function needsType({ options, mappings, index }: Context, use: TypeUse): boolean {
  let found = false;
  walkUse(use, (own) => {
    const named = own.kind === 'ref' ? index.get(own.id) : undefined;
    const target = named?.kind === 'alias' ? named.type : own;
    found ||= options.constraints && (target.constraints !== undefined || named !== undefined);
    found ||= !!(mappings.ofFormat(target, {}) ?? (named && mappings.ofSchema(named)));
    found ||= named?.inputOf !== undefined;
  });
  return found;
}

function pagingExpression(pagination: Pagination, identifiers: Map<Parameter, string>): string {
  const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
  const place = (keys?: string[]): string | undefined => keys && list(keys.map(quote));
  const [, argument] =
    [...identifiers].find(([own]) => own.name === parameter?.name && own.in === parameter.in) ?? [];
  return call(core('Paging'), [quote(snakeCase(style))], {
    argument: optional(argument),
    body_key: parameter?.in === 'body' ? quote(parameter.name) : undefined,
    items: items.length > 0 ? place(items) : undefined,
    next: place(next),
    has_more: place(hasMore),
    id: place(id),
    start: optional(start),
    total: place(total),
    total_pages: place(totalPages),
  });
}
