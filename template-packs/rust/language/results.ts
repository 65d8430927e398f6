import type { ContentPlan, NameScope, OperationPlan, ResponsePlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { runtime } from './syntax.js';
import { isLarge } from './unions.js';

/** They are part of the SDKs' surface, so a name is never changed or added. */
const STATUS_NAMES = new Map(
  `200:Ok 201:Created 202:Accepted 204:NoContent 206:PartialContent 207:MultiStatus 2XX:Success
  301:MovedPermanently 302:Found 304:NotModified 3XX:Redirection 400:BadRequest 401:Unauthorized
  402:PaymentRequired 403:Forbidden 404:NotFound 405:MethodNotAllowed 406:NotAcceptable
  408:RequestTimeout 409:Conflict 410:Gone 412:PreconditionFailed 413:ContentTooLarge
  415:UnsupportedMediaType 422:UnprocessableContent 423:Locked 429:TooManyRequests 4XX:ClientError
  500:InternalServerError 501:NotImplemented 502:BadGateway 503:ServiceUnavailable
  504:GatewayTimeout 5XX:ServerError default:Other`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

export interface CaseView {
  identifier: string;
  /** `200`, `4XX` or `default`. */
  status: string;
  /** The type of its body. Absent if it has none. */
  expression?: string;
  doc: string[];
}

/** An enum with a variant for each status. */
export interface StatusEnumView {
  identifier: string;
  cases: CaseView[];
  /** Whether a variant is a stream, which can be neither cloned nor compared. */
  streams: boolean;
}

export interface Results {
  /** What awaiting the call gives. */
  output: string;
  /** The type of its error bodies. */
  error: string;
  /** The enum for successes that have different bodies. */
  successes?: StatusEnumView;
  /** The enum of its documented error bodies. */
  failures?: StatusEnumView;
}

export function bodyType({ types }: Context, { kind, type }: ContentPlan, expand = false): string {
  if (kind === 'bytes') return runtime('Download');
  if (kind === 'text') return 'String';
  const value = types.of(type, expand);
  return kind === 'value' ? value : `${runtime(kind === 'events' ? 'Events' : 'Items')}<${value}>`;
}

/** For a body that a success may lack. */
export function optionalType(context: Context, body: ContentPlan): string {
  const expression = bodyType(context, body);
  return expression.startsWith('Option<') ? expression : `Option<${expression}>`;
}

export function resultsOf(
  context: Context,
  plan: OperationPlan,
  stem: string,
  scope: NameScope,
): Results {
  const typed = plan.failures.filter(({ body }) => body);
  const failures =
    typed.length > 0 ? statusEnum(context, scope.claim(`${stem}Error`), typed) : undefined;
  const error = failures?.identifier ?? runtime('Untyped');
  if (plan.stream?.isOnly) return { output: bodyType(context, plan.stream.body), error, failures };
  const { kind, first } = context.plan.outcome(plan, (body) => bodyType(context, body, true));
  if (!first) return { output: '()', error, failures };
  if (kind !== 'choice') {
    const output = (kind === 'optional' ? optionalType : bodyType)(context, first.body);
    return { output, error, failures };
  }
  const successes = statusEnum(context, scope.claim(`${stem}Output`), plan.successes);
  return { output: successes.identifier, error, successes, failures };
}

function statusEnum(
  context: Context,
  identifier: string,
  responses: ResponsePlan[],
): StatusEnumView {
  const typeOf = (body: ContentPlan, { success, whenEmpty }: ResponsePlan): string => {
    if (body.kind !== 'value') return bodyType(context, body);
    const bare = context.types.bare(body.type);
    const held = isLarge(context, body) ? `Box<${bare}>` : bare;
    const isOptional = success && whenEmpty === 'null' && context.types.isNullable(body.type);
    return isOptional ? `Option<${held}>` : held;
  };
  const cases = responses.map((response) => ({
    identifier: STATUS_NAMES.get(response.status) ?? `Status${response.status.toLowerCase()}`,
    status: response.status,
    expression: response.body && typeOf(response.body, response),
    doc: docOf(context, response.response),
  }));
  const streams = responses.some(({ body }) => body && (body.isSequence || body.kind === 'bytes'));
  return { identifier, cases, streams };
}
