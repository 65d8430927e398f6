import {
  type Codec,
  type ContentPlan,
  constantCase,
  imported,
  NameScope,
  type OperationPlan,
  pascalCase,
  type ResponsePlan,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type Statement, statement } from './statements.js';
import { call, named, quote, stringList } from './syntax.js';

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

/** With `whenEmpty`, the reader gives null for a body of no bytes. */
export function readingOf(
  context: Context,
  body: ContentPlan,
  whenEmpty?: ResponsePlan['whenEmpty'],
): Reading {
  const { types, layout } = context;
  const { kind, codec, type, mediaType, acceptsText, refuses } = body;
  const isTyped = kind === 'value' || (body.isSequence && codec !== 'sse-text');
  const args = isTyped ? [types.serializer(whenEmpty ? { ...type, nullable: true } : type)] : [];
  if (mediaType !== undefined) args.push(quote(mediaType));
  const settings = named({
    acceptsText: acceptsText && 'true',
    emptyIsNull: whenEmpty && 'true',
    ...errorSettings(context, body),
    refuses: refuses.length > 0 && stringList(refuses),
  });
  const callee = `${layout.runtime('BodyReader')}.${READERS[codec]}`;
  const reader = call(callee, [...args, ...settings], 16);
  if (kind === 'bytes') return { expression: layout.runtime('Download'), reader };
  const value = isTyped ? types.of(type) : 'String';
  const item = kind === 'events' ? `${layout.runtime('ServerSentEvent')}<${value}>` : value;
  return { expression: body.isSequence ? flowOf(item) : value, reader };
}

/** What ends a stream with an error, where that is not what its reader assumes. */
function errorSettings(
  { layout }: Context,
  { kind, codec, errors }: ContentPlan,
): Record<string, string | false> {
  if (!errors) return {};
  const key = errors.key ?? 'never';
  const isUsual = key === (codec === 'sse-text' ? 'never' : 'always');
  return {
    errorEvent: kind === 'events' && !errors.event && 'false',
    errorKey: !isUsual && `${layout.runtime('BodyReader')}.ErrorKey.${constantCase(key)}`,
  };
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
  const cases = plan.successes.map(({ response, status, body, whenEmpty }) => ({
    response,
    status,
    whenEmpty,
    reading: body && readingOf(context, body, whenEmpty),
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
  const result: ResultView = {
    identifier,
    cases: cases.map(({ response, status, reading }) => ({
      identifier: context.names.nested(scope, `Status${status}`),
      expression: reading?.expression,
      doc: docOf(context, response),
    })),
  };
  const bodiless = `${expression}.${result.cases.find((own) => !own.expression)?.identifier}`;
  const statements = cases.map(({ status, reading, whenEmpty }, at) => {
    const name = `${expression}.${result.cases[at]?.identifier}`;
    if (!reading) return success(status, empty(name));
    const value =
      whenEmpty === 'absent' ? `if (it == null) ${bodiless} else ${name}(it)` : `${name}(it)`;
    return success(status, `${reading.reader}.map { ${value} }`);
  });
  return { expression, statements, result };
}
