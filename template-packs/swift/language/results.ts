import {
  type AlternativePlan,
  type ContentPlan,
  type OperationPlan,
  pascalCase,
  type ResponsePlan,
  type StreamPlan,
} from 'sdkpress/pack';
import { CODECS, mediaLiteral } from './arguments.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { optionalOf, typeExpression } from './expressions.js';
import { list, quote } from './syntax.js';

/** One line of a call that says how a 2xx is read. */
export interface SuccessView {
  /** `200` or `2XX`. */
  status: string;
  /** A `ResponseFormat`. There is none without a body. */
  format?: string;
  /** With a format, what makes the result from the body, `$0`. Without, the result itself. */
  value?: string;
}

export interface FailureView {
  status: string;
  /** `json` or `text`, if it has a typed body. */
  label?: string;
  expression?: string;
  /** The list of the keys that its body must have, although its type would do without them. */
  nullableKeys?: string;
}

/** The enum that an operation with several kinds of success returns. */
export interface ChoiceView {
  identifier: string;
  cases: { identifier: string; expression?: string; doc: string[] }[];
  isHashable: boolean;
}

export interface Result {
  expression: string;
  successes: SuccessView[];
  isStream: boolean;
  choice?: ChoiceView;
}

interface Body {
  expression: string;
  format: string;
  isStream: boolean;
  isValue: boolean;
}

const CASES: Record<string, string> = {
  200: 'ok',
  201: 'created',
  202: 'accepted',
  203: 'nonAuthoritative',
  204: 'noContent',
  205: 'resetContent',
  206: 'partialContent',
  207: 'multiStatus',
  '2XX': 'other',
};

export function plainResult(context: Context, plan: OperationPlan): Result {
  const { operation, successes: responses } = plan;
  const outcome = context.plan.outcome(plan, (body) => bodyOf(context, body).expression);
  const bodies = responses.map(({ body, whenEmpty }) => body && bodyOf(context, body, whenEmpty));
  const first = bodies.find((body) => body !== undefined);
  const lines = (
    value: (body: Body | undefined, response: ResponsePlan) => string | undefined,
  ): SuccessView[] =>
    responses.map((response, at) => ({
      status: response.status,
      format: bodies[at]?.format,
      value: value(bodies[at], response),
    }));
  if (!first) return { expression: 'Void', successes: lines(() => undefined), isStream: false };

  if (outcome.kind !== 'choice') {
    const { isStream } = first;
    const expression =
      isStream || outcome.kind === 'one' ? first.expression : optionalOf(first.expression);
    const empty = isStream ? 'APIStream([])' : 'nil';
    const same = expression === first.expression ? undefined : '$0';
    const successes = lines((body, { whenEmpty }) => {
      if (!body) return empty;
      return whenEmpty === 'absent' ? undefined : same;
    });
    return { expression, successes, isStream };
  }

  const caseOf = (status: string): string => CASES[status] ?? `status${status}`;
  const fix = `Pin another name in the config: naming: { operations: { ${JSON.stringify(operation.id)}: yourName } }`;
  const wanted = `${pascalCase(operation.uniqueName)}Result`;
  const choice: ChoiceView = {
    identifier: context.names.besideTypes(wanted, operation.pointer, fix),
    cases: responses.map((response, at) => ({
      identifier: caseOf(response.status),
      expression: bodies[at]?.expression,
      doc: docOf(context, response.response, 4),
    })),
    isHashable: bodies.every((body) => !body || body.isValue),
  };
  const bodiless = responses.find(({ body }) => !body);
  const successes = lines((body, { status, whenEmpty }) =>
    whenEmpty === 'absent' && bodiless
      ? `$0.map(${choice.identifier}.${caseOf(status)}) ?? .${caseOf(bodiless.status)}`
      : `.${caseOf(status)}${body ? '($0)' : ''}`,
  );
  return { expression: choice.identifier, successes, isStream: false, choice };
}

/** What the `…Stream` sibling gives. */
export function streamResult(context: Context, { status, body }: StreamPlan): Result {
  const { expression, format } = bodyOf(context, body);
  return { expression, successes: [{ status, format }], isStream: true };
}

/** What a sibling for another media type gives. */
export function alternativeResult(context: Context, { body }: AlternativePlan): Result {
  const { expression, format } = bodyOf(context, body);
  return { expression, successes: [{ status: '2XX', format }], isStream: false };
}

export function failureViews(context: Context, { failures }: OperationPlan): FailureView[] {
  return failures
    .filter(({ matters }) => matters)
    .map(({ status, body, requiredKeys }) => {
      if (!body) return { status };
      const isNullable = (key: string): boolean =>
        !!context.index.property(body.type, key)?.type.nullable;
      const keys = body.codec === 'json' ? requiredKeys.filter(isNullable) : [];
      return {
        status,
        label: CODECS[body.codec],
        expression: typeExpression(context, body.type),
        nullableKeys: keys.length > 0 ? list(keys.map(quote)) : undefined,
      };
    });
}

function bodyOf(context: Context, body: ContentPlan, whenEmpty?: ResponsePlan['whenEmpty']): Body {
  const { kind, codec, isSequence: isStream, refuses } = body;
  const refusal = refuses.length > 0 ? `.refusing(${refuses.map(quote).join(', ')})` : '';
  const made = (name: string, ...args: (string | undefined | false)[]): string =>
    `.${name}(${args.filter(Boolean).join(', ')})${refusal}`;
  if (kind === 'bytes') {
    const format = made('download', mediaLiteral(body));
    return { expression: 'APIDownload', format, isStream, isValue: false };
  }
  const type = typeExpression(context, body.type);
  const item = kind === 'events' ? `ServerSentEvent<${type}>` : type;
  return {
    expression: isStream ? `APIStream<${item}>` : type,
    format: made(
      CODECS[codec],
      `${whenEmpty === 'absent' ? optionalOf(type) : type}.self`,
      mediaLiteral(body),
      codec === 'sse-text' && 'isText: true',
      body.acceptsText && 'acceptsText: true',
      whenEmpty && 'mayBeEmpty: true',
      errorSigns(body),
    ),
    isStream,
    isValue: !isStream,
  };
}

/** The argument that says which items of a stream are errors, unless the runtime assumes those. */
function errorSigns({ kind, errors }: ContentPlan): string | undefined {
  if (!errors || (errors.key === 'always' && errors.event === (kind === 'events')))
    return undefined;
  const key = errors.key && { always: '.key', alone: '.onlyKey' }[errors.key];
  return `errors: ${list([errors.event && '.event', key].flatMap((sign) => sign || []))}`;
}
