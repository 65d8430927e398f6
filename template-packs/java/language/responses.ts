import { type ContentPlan, type OperationPlan, pascalCase, type ResponsePlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { jdk, nameOf, type SourceFile } from './layout.js';
import { chain, quote, type Step, steps } from './syntax.js';
import { optionalOf } from './types.js';

/** What an operation gives whose successes have several types. */
export interface ResultView extends SourceFile {
  /** Whether it names a class that is deprecated. */
  usesDeprecated: boolean;
  cases: { identifier: string; expression?: string; doc: string[] }[];
}

/** A method's result, and the steps that end its operation's description. */
export interface Returned {
  /** Absent if it gives nothing. */
  expression?: string;
  steps: Step[];
  result?: ResultView;
}

export function failureSteps(context: Context, { failures }: OperationPlan): Step[] {
  return failures
    .filter(({ matters }) => matters)
    .map(({ status, body }) => ({
      method: 'failure',
      args: [quote(status), readerOf(context, body)],
    }));
}

export function outcomeOf(context: Context, plan: OperationPlan): Returned {
  const { types, names, layout } = context;
  const before = types.deprecatedUses;
  const { kind, cases, first } = context.plan.outcome(plan, (body) => typeOf(context, body));
  const mayBeNull = ({ body }: ResponsePlan): boolean =>
    body?.kind === 'value' && types.isNullable(body.type);
  const ending = (
    expression: string | undefined,
    reader: (response: ResponsePlan) => string,
  ): Returned => ({
    expression,
    steps: cases.map(({ response }, at) => ({
      // Java infers a chain's type from its first step alone.
      method: at === 0 && cases.length > 1 && expression ? `<${expression}>success` : 'success',
      args: [quote(response.status), reader(response)],
    })),
  });
  const none = (value: string): string => `${layout.runtime('BodyReader')}.none(${value})`;
  if (kind === 'none' || (kind === 'one' && !plan.successes.some(mayBeNull)))
    return ending(first?.expression, ({ body }) => readerOf(context, body));
  if (kind !== 'choice') {
    return ending(optionalOf(first?.expression ?? ''), ({ body }) =>
      body
        ? readerOf(context, body, steps({ optional: true }))
        : none(`${jdk('Optional')}.empty()`),
    );
  }
  const place = layout.place('api', names.claim(`${pascalCase(plan.operation.uniqueName)}Result`));
  const caseOf = ({ status }: ResponsePlan): string => `${nameOf(place)}.Status${status}`;
  const empty = plan.successes.find(({ body }) => !body);
  const views = cases.map(({ response, expression }) => ({
    identifier: `Status${response.status}`,
    expression: expression && mayBeNull(response) ? optionalOf(expression) : expression,
    doc: docOf(context, response.response),
  }));
  const returned = ending(nameOf(place), (response) => {
    if (!response.body) return none(`new ${caseOf(response)}()`);
    const orIfEmpty = response.whenEmpty === 'absent' && empty && `new ${caseOf(empty)}()`;
    const map = `${caseOf(response)}::new`;
    const calls = steps({ optional: mayBeNull(response), map, orIfEmpty });
    // With a step after it, `map` has no target type to go by.
    if (orIfEmpty) calls.splice(-2, 1, { method: `<${nameOf(place)}>map`, args: [map] });
    return readerOf(context, response.body, calls);
  });
  return {
    ...returned,
    result: { ...place, cases: views, usesDeprecated: types.deprecatedUses > before },
  };
}

/** For a sibling that reads any success as one body. */
export function siblingOf(context: Context, method: string, body: ContentPlan): Returned {
  const isOptional = body.kind === 'value' && context.types.isNullable(body.type);
  const expression = typeOf(context, body);
  return {
    expression: isOptional ? optionalOf(expression) : expression,
    steps: [{ method, args: [readerOf(context, body, steps({ optional: isOptional }))] }],
  };
}

export function typeOf({ types, layout }: Context, { kind, codec, type }: ContentPlan): string {
  if (kind === 'bytes') return layout.runtime('Download');
  const value = kind === 'text' || codec === 'sse-text' ? 'String' : types.of(type);
  if (kind === 'text' || kind === 'value') return value;
  const item = kind === 'events' ? `${layout.runtime('ServerSentEvent')}<${value}>` : value;
  return `${layout.runtime('EventStream')}<${item}>`;
}

const SEQUENCES: Record<string, string> = {
  sse: 'events',
  jsonl: 'jsonLines',
  'json-seq': 'jsonSequence',
};

function readerOf(
  { types, layout }: Context,
  body: ContentPlan | undefined,
  more: Step[] = [],
): string {
  const reader = layout.runtime('BodyReader');
  if (!body) return `${reader}.none()`;
  const { kind, codec, type, mediaType, refuses, acceptsText, errors } = body;
  const start = (): string => {
    if (kind === 'value') return `json(${types.classOrCodec(type)})`;
    if (kind === 'text' || kind === 'bytes') return kind === 'text' ? 'text()' : 'download()';
    return codec === 'sse-text' ? 'textEvents()' : `${SEQUENCES[codec]}(${types.codec(type)})`;
  };
  const calls = steps({
    as: mediaType && quote(mediaType),
    refusing: refuses.length > 0 && refuses.map(quote),
    acceptingText: acceptsText,
    failingOnErrorEvent: errors?.event,
    failingOnErrorKey: errors?.key === 'always',
    failingOnLoneErrorKey: errors?.key === 'alone',
  });
  return chain(`${reader}.${start()}`, [...calls, ...more]);
}
