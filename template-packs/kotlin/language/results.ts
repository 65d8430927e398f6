import {
  type Codec,
  type ContentPlan,
  imported,
  NameScope,
  type OperationPlan,
  pascalCase,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type Statement, statement } from './statements.js';
import { call, quote } from './syntax.js';

/** The function of `BodyReader` for each codec. A form is never a reply. */
const READERS: Partial<Record<Codec, string>> = {
  json: 'json',
  text: 'text',
  binary: 'download',
  sse: 'events',
  'sse-text': 'textEvents',
  jsonl: 'jsonLines',
  'json-seq': 'jsonSequence',
};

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

export function readingOf({ types, layout }: Context, body: ContentPlan): Reading {
  const { kind, codec, type, mediaType } = body;
  const isTyped = kind === 'value' || (body.isSequence && codec !== 'sse-text');
  const args = isTyped ? [types.serializer(type)] : [];
  if (mediaType !== undefined) args.push(quote(mediaType));
  const reader = call(`${layout.runtime('BodyReader')}.${READERS[codec]}`, args, 16);
  if (kind === 'bytes') return { expression: layout.runtime('Download'), reader };
  const value = isTyped ? types.of(type) : 'String';
  const item = kind === 'events' ? `${layout.runtime('ServerSentEvent')}<${value}>` : value;
  return { expression: body.isSequence ? flowOf(item) : value, reader };
}

/** What the plain method returns, and how each documented response is read. */
export function outcomeOf(context: Context, plan: OperationPlan): Outcome {
  const outcome = successesOf(context, plan);
  for (const { status, body, matters } of plan.failures) {
    const reader = body ? [readingOf(context, body).reader] : [];
    if (matters) outcome.statements.push(statement('failure', [quote(status), ...reader]));
  }
  return outcome;
}

function successesOf(context: Context, plan: OperationPlan): Outcome {
  const { operation } = plan;
  const success = (status: string, reader: string): Statement =>
    statement('success', [quote(status), reader]);
  const empty = (value: string): string =>
    `${context.layout.runtime('BodyReader')}.empty(${value})`;
  const { kind, first } = context.plan.outcome(plan, (body) => readingOf(context, body).expression);
  const cases = plan.successes.map(({ response, status, body }) => ({
    response,
    status,
    reading: body && readingOf(context, body),
  }));
  if (kind !== 'choice') {
    const type = first?.expression ?? 'Unit';
    const statements = cases.map(({ status, reading }) =>
      success(status, reading?.reader ?? empty(first ? 'null' : 'Unit')),
    );
    return {
      expression: kind === 'optional' && !type.endsWith('?') ? `${type}?` : type,
      statements,
    };
  }

  const identifier = context.names.claim(`${pascalCase(operation.uniqueName)}Result`);
  const expression = imported(identifier, context.layout.packages.interfaces);
  const scope = new NameScope();
  const result: ResultView = { identifier, cases: [] };
  const statements = cases.map(({ response, status, reading }) => {
    const name = context.names.nested(scope, `Status${status}`);
    result.cases.push({
      identifier: name,
      expression: reading?.expression,
      doc: docOf(context, response),
    });
    return success(
      status,
      reading
        ? `${reading.reader}.map { ${expression}.${name}(it) }`
        : empty(`${expression}.${name}`),
    );
  });
  return { expression, statements, result };
}
