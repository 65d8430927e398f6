import {
  type ClientPlan,
  type ClientSettings,
  type ContentPlan,
  constantCase,
  type FieldPlan,
  type OperationPlan,
  type Pagination,
  type ParameterPlan,
  pascalCase,
  type SecurityScheme,
  type ServerPlan,
  type TypeIndex,
  type TypeUse,
} from 'sdkpress/pack';
import { type EntryView, entriesOf, literal, type Parts, quote, runtime, slice } from './syntax.js';

const FORMATS: Record<string, string> = {
  binary: 'BYTES',
  sse: 'EVENTS',
  'sse-text': 'TEXT_EVENTS',
  jsonl: 'LINES',
  'json-seq': 'SEQUENCE',
};

/** A static that tells the runtime about an operation, or about the API. */
export interface DescriptorView {
  identifier: string;
  /** Its type. */
  expression: string;
  /** The fields that take one line each. */
  entries: EntryView[];
  /** The fields that are lists, with a line for each element. */
  lists: { key: string; elements: string[] }[];
  /** The constant that has its other fields. */
  base?: string;
}

const variant = (type: string, name: string) => `${runtime(type)}::${pascalCase(name)}`;
const some = (code: string | undefined) => code && `Some(${code})`;
const text = (value: string | undefined) => (value === undefined ? undefined : quote(value));
const texts = (values: string[]) => slice(values.map(quote));
const flag = (value: unknown) => !!value && 'true';
const securityCode = (alternatives: string[][]) => slice(alternatives.map(texts));

function listsOf(lists: Record<string, string[]>): DescriptorView['lists'] {
  return Object.entries(lists).map(([key, elements]) => ({ key, elements }));
}

/** `choices` has the media types of each type of body. */
export function operationDescriptor(
  identifier: string,
  plan: OperationPlan,
  choices: ContentPlan[][],
  index: TypeIndex,
): DescriptorView {
  const { operation, defaultServer, security, stream } = plan;
  const { id, method, path, fixedQuery, server, pagination } = operation;
  const entries = entriesOf({
    id: quote(id),
    method: quote(method),
    path: quote(path),
    fixed_query: text(fixedQuery),
    server: server && serverCode(server),
    default_server: defaultServer && serverCode(defaultServer),
    security: security && some(securityCode(security)),
    stream: stream && some(contentCode(stream.body)),
    stream_flag: some(text(stream?.flag)),
    paging: pagination && pagingCode(pagination, needsItems(plan, pagination, index)),
  });
  const responses = plan.responses.filter(({ success, matters }) =>
    success ? !stream?.isOnly : matters,
  );
  const lists = listsOf({
    parameters: plan.parameters.flatMap(parameterCode),
    bodies: choices.flatMap((contents, at) =>
      contents.map((content) => contentCode(content, { choice: at > 0 && String(at) })),
    ),
    responses: responses.map(({ status, body, whenEmpty }) =>
      contentCode(body, { status: quote(status), or_empty: flag(whenEmpty) }),
    ),
    alternatives: plan.alternatives.map(({ body }) => contentCode(body)),
  }).filter(({ elements }) => elements.length > 0);
  return { identifier, expression: runtime('Operation'), entries, lists, base: 'USUAL' };
}

function contentCode(content: ContentPlan | undefined, parts: Parts = {}): string {
  if (!content) return literal('Content', parts, 'NOTHING');
  const { codec, mediaType, fields, acceptsText, refuses, errors } = content;
  const own = {
    media_type: text(mediaType),
    fields: fields.length > 0 && slice(fields.map(fieldCode)),
    or_text: flag(acceptsText),
    refuses: refuses.length > 0 && texts(refuses),
    error_event: flag(errors?.event),
    error_key: errors?.key && variant('ErrorKey', errors.key),
  };
  return literal('Content', { ...parts, ...own }, FORMATS[codec] ?? constantCase(codec));
}

function fieldCode({
  encoding: { name, style, explode, allowReserved, contentType },
}: FieldPlan): string {
  const parts = {
    name: quote(name),
    style: style && some(variant('Style', style)),
    explode: flag(explode),
    allow_reserved: flag(allowReserved),
    content_type: text(contentType),
  };
  return literal('Field', parts, Object.values(parts).every(Boolean) ? undefined : 'USUAL');
}

/** Nothing for a parameter that is written in the usual way for its place. */
function parameterCode({
  parameter,
  style,
  content,
  allowsEmpty,
  onClient,
}: ParameterPlan): string[] {
  const explodes = parameter.in !== 'path' && parameter.in !== 'header';
  const parts = {
    style: style && variant('Style', style),
    explode:
      !content &&
      style !== 'deepObject' &&
      parameter.explode !== explodes &&
      String(parameter.explode),
    allow_reserved: flag(parameter.allowReserved),
    multi_segment: flag(parameter.multiSegment),
    allow_empty: flag(allowsEmpty),
    content: content && some(`&${contentCode(content)}`),
    on_client: onClient && some(`(${quote(onClient.key)}, ${onClient.required})`),
  };
  if (!Object.values(parts).some(Boolean)) return [];
  const base = `at(${variant('Place', parameter.in)})`;
  return [literal('Parameter', { name: quote(parameter.name), ...parts }, base)];
}

/** Whether every success requires each key on the way to a page's items. */
function needsItems(
  { successes }: OperationPlan,
  { items }: Pagination,
  index: TypeIndex,
): boolean {
  const requires = (use: TypeUse, [key, ...rest]: string[]): boolean => {
    const property = key === undefined ? undefined : index.property(use, key);
    if (!property?.required || property.type.nullable) return false;
    return rest.length === 0 || requires(property.type, rest);
  };
  return successes.every(({ body }) => !body || requires(body.type, items));
}

function pagingCode(pagination: Pagination, isRequired: boolean): string {
  const { style, parameter, backward, id, start = style === 'page' ? 1 : 0 } = pagination;
  const place = (keys: string[] | undefined) => keys && some(texts(keys));
  const parts = {
    style: style !== 'cursor' && variant('PagingStyle', style),
    parameter: parameter && some(`(${variant('Place', parameter.in)}, ${quote(parameter.name)})`),
    items: pagination.items.length > 0 && texts(pagination.items),
    needs_items: flag(isRequired),
    next: place(pagination.next),
    next_header: text(pagination.nextHeader),
    by_get: flag(pagination.method),
    backward: some(text(backward?.parameter)),
    previous: place(backward?.next),
    has_more: place(pagination.hasMore),
    id: id && id.join() !== 'id' && texts(id),
    start: start !== 0 && String(start),
    total: place(pagination.total),
    total_pages: place(pagination.totalPages),
  };
  return literal('Paging', parts, 'CURSOR');
}

function serverCode({ url, variables }: ServerPlan, name = ''): string {
  const defaults = slice(variables.map((own) => `(${quote(own.name)}, ${quote(own.default)})`));
  return literal('Server', { name: quote(name), url: quote(url), defaults });
}

export function apiDescriptor(plan: ClientPlan, settings: ClientSettings): DescriptorView {
  const variables = new Map(settings.authVariables.map((own) => [own.scheme, own.variable]));
  const entries = entriesOf({
    user_agent: quote(settings.userAgent),
    server: plan.server ? serverCode(plan.server) : literal('Server', {}, 'NONE'),
    security: securityCode(plan.security),
    unlisted_security: securityCode(plan.unlistedSecurity()),
    parameters: texts(plan.clientParameters.map(({ key }) => key)),
    idempotency_header: quote(settings.idempotencyHeader ?? ''),
    base_url_variable: quote(settings.baseUrlVariable ?? ''),
    error_messages: String(settings.errorMessages),
    strict_auth: String(settings.strictAuth),
    brackets: String(settings.brackets),
  });
  const lists = listsOf({
    servers: plan.servers.map((server) => serverCode(server, server.name)),
    schemes: plan.schemes.map((scheme) =>
      literal('Scheme', {
        name: quote(scheme.name),
        kind: schemeKind(scheme),
        variable: quote(variables.get(scheme.name) ?? ''),
      }),
    ),
  });
  return { identifier: 'API', expression: runtime('Api'), entries, lists };
}

function schemeKind(scheme: SecurityScheme): string {
  const kind = `${runtime('SchemeKind')}::`;
  switch (scheme.kind) {
    case 'apiKey':
      return `${kind}Key(${variant('Place', scheme.in)}, ${quote(scheme.parameter)})`;
    case 'http':
      return `${kind}Http(${quote(scheme.scheme)})`;
    case 'oauth2': {
      const { tokenUrl = '', refreshUrl = '' } = scheme;
      return `${kind}OAuth2 { token_url: ${quote(tokenUrl)}, refresh_url: ${quote(refreshUrl)} }`;
    }
    default:
      return kind + (scheme.kind === 'basic' ? 'Basic' : 'Bearer');
  }
}
