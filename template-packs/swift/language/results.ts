import { type Content, type Operation, pascalCase, type Response } from 'sdkpress/pack';
import { FORMATS, isStream, mediaLiteral } from './arguments.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { optionalOf, typeExpression } from './expressions.js';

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

export function plainResult(context: Context, operation: Operation): Result {
  const responses = operation.responses.filter(({ success }) => success);
  const bodies = responses.map((response) => {
    const content = contentOf(operation, response);
    return content && bodyOf(context, content);
  });
  const [first, ...others] = bodies.filter((body) => body !== undefined);
  const lines = (
    value: (body: Body | undefined, status: string) => string | undefined,
  ): SuccessView[] =>
    responses.map(({ status }, at) => ({
      status,
      format: bodies[at]?.format,
      value: value(bodies[at], status),
    }));
  if (!first) return { expression: 'Void', successes: lines(() => undefined), isStream: false };

  if (others.every(({ expression }) => expression === first.expression)) {
    const { isStream } = first;
    const expression =
      isStream || !bodies.includes(undefined) ? first.expression : optionalOf(first.expression);
    const empty = isStream ? 'APIStream([])' : 'nil';
    const same = expression === first.expression ? undefined : '$0';
    return { expression, successes: lines((body) => (body ? same : empty)), isStream };
  }

  const caseOf = (status: string): string => CASES[status] ?? `status${status}`;
  const fix = `Pin another name in the config: naming: { operations: { ${JSON.stringify(operation.id)}: yourName } }`;
  const wanted = `${pascalCase(operation.uniqueName)}Result`;
  const choice: ChoiceView = {
    identifier: context.names.besideTypes(wanted, operation.pointer, fix),
    cases: responses.map((response, at) => ({
      identifier: caseOf(response.status),
      expression: bodies[at]?.expression,
      doc: docOf(context, response, 4),
    })),
    isHashable: bodies.every((body) => !body || body.isValue),
  };
  const successes = lines((body, status) => `.${caseOf(status)}${body ? '($0)' : ''}`);
  return { expression: choice.identifier, successes, isStream: false, choice };
}

/** What the `…Stream` sibling gives. */
export function streamResult(context: Context, status: string, content: Content): Result {
  const { expression, format } = bodyOf(context, content);
  return { expression, successes: [{ status, format }], isStream: true };
}

export function failureViews(context: Context, operation: Operation): FailureView[] {
  const failures = operation.responses
    .filter(({ success }) => !success)
    .map((response): FailureView => {
      const { status } = response;
      const content = contentOf(operation, response);
      if (content?.format !== 'json' && content?.format !== 'text') return { status };
      return { status, label: content.format, expression: typeExpression(context, content.type) };
    });
  const isCovered = ({ status }: FailureView): boolean =>
    failures.some(
      (own) => own.label && (own.status === 'default' || own.status === `${status[0]}XX`),
    );
  return failures.filter((failure) => failure.label || isCovered(failure));
}

function contentOf({ method }: Operation, { status, content }: Response): Content | undefined {
  return method === 'HEAD' || status === '204' || status === '205' ? undefined : content;
}

function bodyOf(context: Context, content: Content): Body {
  const { format, eventData } = content;
  const made = (name: string, ...args: (string | undefined | false)[]): string =>
    `.${name}(${args.filter(Boolean).join(', ')})`;
  const media = (as: Content['format']): string | undefined =>
    mediaLiteral({ ...content, format: as });
  if (format === 'binary' || format === 'multipart') {
    return {
      expression: 'APIDownload',
      format: made('download', media('binary')),
      isStream: false,
      isValue: false,
    };
  }
  if (format === 'form') {
    return {
      expression: 'String',
      format: made('text', 'String.self', media('text')),
      isStream: false,
      isValue: true,
    };
  }
  const type = typeExpression(context, content.type);
  const item = format === 'sse' ? `ServerSentEvent<${type}>` : type;
  const streams = isStream(content);
  return {
    expression: streams ? `APIStream<${item}>` : type,
    format: made(
      FORMATS[format][0],
      `${type}.self`,
      mediaLiteral(content),
      eventData === 'text' && 'isText: true',
    ),
    isStream: streams,
    isValue: !streams,
  };
}
