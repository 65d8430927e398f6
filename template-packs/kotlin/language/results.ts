import {
  type Content,
  imported,
  NameScope,
  type Operation,
  pascalCase,
  type Response,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type Statement, statement } from './statements.js';
import { call, quote } from './syntax.js';

const READERS = {
  json: ['json', 'application/json'],
  sse: ['events', 'text/event-stream'],
  jsonl: ['jsonLines', 'application/jsonl'],
  'json-seq': ['jsonSequence', 'application/json-seq'],
} as const;

/** A type, and the runtime's `BodyReader` that gives it. */
export interface Reading {
  expression: string;
  reader: string;
}

/** The sealed type of an operation whose successes have different bodies. */
export interface ResultView {
  identifier: string;
  cases: { identifier: string; expression?: string; doc: string[] }[];
}

export interface Outcome {
  expression: string;
  statements: Statement[];
  result?: ResultView;
}

export function flowOf(item: string): string {
  return `${imported('Flow', 'kotlinx.coroutines.flow')}<${item}>`;
}

export function readingOf(
  { types, layout }: Context,
  { format, type, mediaType, eventData }: Content,
): Reading {
  const reader = (name: string, usual: string, ...args: string[]): string =>
    call(
      `${layout.runtime('BodyReader')}.${name}`,
      mediaType === usual ? args : [...args, quote(mediaType)],
      16,
    );
  const event = (data: string): string => `${layout.runtime('ServerSentEvent')}<${data}>`;
  if (format === 'text' || format === 'form')
    return { expression: 'String', reader: reader('text', 'text/plain') };
  if (format === 'binary' || format === 'multipart') {
    return {
      expression: layout.runtime('Download'),
      reader: reader('download', 'application/octet-stream'),
    };
  }
  if (format === 'sse' && eventData !== 'json') {
    return {
      expression: flowOf(event('String')),
      reader: reader('textEvents', 'text/event-stream'),
    };
  }
  const [name, usual] = READERS[format];
  const own = types.of(type);
  const expression = format === 'json' ? own : flowOf(format === 'sse' ? event(own) : own);
  return { expression, reader: reader(name, usual, types.serializer(type)) };
}

/** What the plain method returns, and how each documented response is read. */
export function outcomeOf(context: Context, operation: Operation): Outcome {
  const outcome = successesOf(context, operation);
  const failures = operation.responses.filter(({ success }) => !success);
  const isTyped = ({ content }: Response): boolean =>
    content?.format === 'json' || content?.format === 'text';
  for (const response of failures) {
    const { status, content } = response;
    // A status without a body is listed only to keep a wider one's type from it.
    const isCovered = (other: Response): boolean =>
      other !== response && isTyped(other) && ['default', `${status[0]}XX`].includes(other.status);
    if (content && isTyped(response))
      outcome.statements.push(
        statement('failure', [quote(status), readingOf(context, content).reader]),
      );
    else if (failures.some(isCovered))
      outcome.statements.push(statement('failure', [quote(status)]));
  }
  return outcome;
}

function successesOf(context: Context, operation: Operation): Outcome {
  const { stream, responses, method } = operation;
  const success = (status: string, reader: string): Statement =>
    statement('success', [quote(status), reader]);
  const empty = (value: string): string =>
    `${context.layout.runtime('BodyReader')}.empty(${value})`;
  if (stream && !stream.sibling) {
    const { expression, reader } = readingOf(context, stream.content);
    return { expression, statements: [success(stream.status, reader)] };
  }

  const cases = responses
    .filter((response) => response.success)
    .map((response) => {
      const { status, content } = response;
      const hasBody = content && method !== 'HEAD' && status !== '204' && status !== '205';
      return { response, status, reading: hasBody ? readingOf(context, content) : undefined };
    });
  const [only, ...others] = new Set(cases.flatMap(({ reading }) => reading?.expression ?? []));
  if (others.length === 0) {
    const mayLack = only && !only.endsWith('?') && cases.some(({ reading }) => !reading);
    const statements = cases.map(({ status, reading }) =>
      success(status, reading?.reader ?? empty(only ? 'null' : 'Unit')),
    );
    return { expression: mayLack ? `${only}?` : (only ?? 'Unit'), statements };
  }

  const identifier = context.names.claim(`${pascalCase(operation.uniqueName)}Result`);
  const expression = imported(identifier, context.layout.packages.interfaces);
  const scope = new NameScope();
  const result: ResultView = { identifier, cases: [] };
  const statements = cases.map(({ response, status, reading }) => {
    const own = context.names.nested(scope, `Status${status}`);
    result.cases.push({
      identifier: own,
      expression: reading?.expression,
      doc: docOf(context, response),
    });
    return success(
      status,
      reading
        ? `${reading.reader}.map { ${expression}.${own}(it) }`
        : empty(`${expression}.${own}`),
    );
  });
  return { expression, statements, result };
}
