import type { AlternativePlan, ContentPlan, OperationPlan, ResponsePlan } from 'sdkpress/pack';
import { type ElementView, formatFields } from './contents.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { FieldView } from './objects.js';
import { keyed, type Parts, quote } from './syntax.js';

/** A struct that is declared for one operation. */
export interface StructView<Field = FieldView> {
  identifier: string;
  fields: Field[];
  doc: string[];
}

export interface Outcome {
  /** What the plain method returns beside its error. */
  expression?: string;
  /** The struct for successes that have different bodies. */
  result?: StructView;
  responses: ElementView[];
}

export function outcomeOf(context: Context, plan: OperationPlan, stem: string): Outcome {
  // A method that streams takes its type from the stream.
  const successes = plan.stream?.isOnly ? [] : plan.successes;
  const mayLack = plan.mayBeEmpty || successes.some(({ body }) => body?.type.nullable);
  const { kind, first } = context.plan.outcome(plan, (body) =>
    returned(context, body, mayLack, true),
  );
  const result =
    kind === 'choice' && successes.length > 0 ? resultStruct(context, successes, stem) : undefined;
  const listed = plan.responses.filter((response) =>
    response.success ? successes.includes(response) : response.matters,
  );
  const only = first && successes.length > 0 ? returned(context, first.body, mayLack) : undefined;
  return {
    expression: result ? `*${result.identifier}` : only,
    result,
    responses: listed.map((response) => {
      const { status, success, body } = response;
      const field = result && success && body && quote(fieldOf(response));
      return keyed({
        status: quote(status),
        field,
        ...(body && readFields(context, body, success)),
        orEmpty: response.whenEmpty && 'true',
      });
    }),
  };
}

/** What a sibling for another media type returns, and the `contentSpec` that it decodes. */
export function alternativeOf(
  context: Context,
  { body }: AlternativePlan,
  { mayBeEmpty }: OperationPlan,
): { expression: string; content: ElementView } {
  return {
    expression: returned(context, body, mayBeEmpty || !!body.type.nullable),
    content: keyed(readFields(context, body, true)),
  };
}

function fieldOf({ status }: ResponsePlan): string {
  return `Status${status}`;
}

function resultStruct(context: Context, successes: ResponsePlan[], stem: string): StructView {
  const identifier = context.names.claim(`${stem}Result`, `${stem}CallResult`);
  const lead = `${identifier} has the body in the field for the response's status. The others are nil.`;
  const fields = successes.flatMap((success) => {
    if (!success.body) return [];
    const expression = returned(context, success.body, true);
    return { identifier: fieldOf(success), expression, doc: docOf(context, success.response) };
  });
  return { identifier, fields, doc: docOf(context, {}, { lead }) };
}

function readFields({ types }: Context, body: ContentPlan, success: boolean): Parts {
  const isValue = body.kind === 'value';
  return {
    model: isValue && `(*${types.bare(body.type)})(nil)`,
    nullable: isValue && success && body.type.nullable && 'true',
    ...formatFields(body),
  };
}

/** Structs come back by pointer, and so does whatever else may be missing and has no nil. */
function returned({ types }: Context, body: ContentPlan, mayLack: boolean, expand = false): string {
  if (body.kind === 'bytes') return '*DownloadStream';
  if (body.kind === 'text') return mayLack ? '*string' : 'string';
  const kind = types.resolve(body.type)?.kind ?? 'object';
  const isPointer = kind === 'object' || kind === 'union' || (mayLack && !types.hasNil(body.type));
  return (isPointer ? '*' : '') + types.bare(body.type, expand);
}
