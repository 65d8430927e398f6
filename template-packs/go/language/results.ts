import type { Content, Operation, Response } from 'sdkpress/pack';
import { type ElementView, formatFields } from './contents.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { FieldView } from './objects.js';
import { keyed, quote } from './syntax.js';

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

type Reading = 'json' | 'text' | 'binary';

function readingOf({ format }: Content): Reading {
  if (format === 'json') return format;
  return format === 'text' || format === 'form' ? 'text' : 'binary';
}

export function outcomeOf(context: Context, operation: Operation, stem: string): Outcome {
  const { responses, method, stream } = operation;
  const onlyStreams = stream && !stream.sibling;
  const bodyOf = ({ content, status, success }: Response): Content | undefined => {
    if (!success) return content && readingOf(content) !== 'binary' ? content : undefined;
    return method === 'HEAD' || status === '204' || status === '205' ? undefined : content;
  };
  const successes = onlyStreams ? [] : responses.filter(({ success }) => success);
  const bodies = successes.flatMap((response) => {
    const content = bodyOf(response);
    return content ? { response, content } : [];
  });
  const mayLack =
    bodies.length < successes.length || bodies.some((own) => own.content.type.nullable);
  const kinds = new Set(bodies.map(({ content }) => returned(context, content, mayLack, true)));
  const fieldOf = ({ status }: Response): string => `Status${status}`;

  let result: StructView | undefined;
  if (kinds.size > 1) {
    const identifier = context.names.claim(`${stem}Result`, `${stem}CallResult`);
    const lead = `${identifier} has the body in the field for the response's status. The others are nil.`;
    const fields = bodies.map(({ response, content }) => ({
      identifier: fieldOf(response),
      expression: returned(context, content, true),
      doc: docOf(context, response),
    }));
    result = { identifier, fields, doc: docOf(context, {}, { lead }) };
  }
  // A failure without a body is listed only to keep a wider one's type from it.
  const hasWider = responses.some(
    (own) => !own.success && !/^\d+$/.test(own.status) && bodyOf(own),
  );
  const listed = responses.filter((own) => (own.success ? !onlyStreams : bodyOf(own) || hasWider));
  const [first] = bodies;
  return {
    expression: result
      ? `*${result.identifier}`
      : first && returned(context, first.content, mayLack),
    result,
    responses: listed.map((response) => {
      const content = bodyOf(response);
      const field = result && response.success && content && quote(fieldOf(response));
      const read = content && readFields(context, content, response.success);
      return { code: keyed({ status: quote(response.status), field, ...read }) };
    }),
  };
}

function readFields({ types }: Context, content: Content, success: boolean) {
  const reading = readingOf(content);
  const isJson = reading === 'json';
  return {
    model: isJson && `(*${types.bare(content.type)})(nil)`,
    nullable: isJson && success && content.type.nullable && 'true',
    ...formatFields(content, reading),
  };
}

/** Structs come back by pointer, and so does whatever else may be missing and has no nil. */
function returned({ types }: Context, content: Content, mayLack: boolean, expand = false): string {
  const reading = readingOf(content);
  if (reading === 'binary') return '*DownloadStream';
  if (reading === 'text') return mayLack ? '*string' : 'string';
  const kind = types.resolve(content.type)?.kind ?? 'object';
  const isPointer =
    kind === 'object' || kind === 'union' || (mayLack && !types.hasNil(content.type));
  return (isPointer ? '*' : '') + types.bare(content.type, expand);
}
