import {
  type Content,
  imported,
  NameScope,
  type Operation,
  type Parameter,
  sortedBy,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context, Scope } from './context.js';
import { alternatives, literals, modelName, typeExpression, union } from './expressions.js';
import { builtin, core } from './symbols.js';

/** A keyword argument of a method. */
export interface ArgumentView {
  identifier: string;
  expression: string;
  /** Its default. Absent when it is required. */
  initial?: string;
  description?: string;
  /** The parameter that it sets, unless it is `body`, `content_type` or `request_options`. */
  parameter?: Parameter;
}

const OURS = ['body', 'content_type', 'request_options', 'raise_for_status', 'client', 'kwargs'];

/** Parameters that clash with each other or with ours take their location as a suffix. */
export function parameterNames(
  { names, options }: Context,
  { parameters, body }: Operation,
): Map<Parameter, string> {
  const ours = OURS.filter(
    (name) =>
      (body || (name !== 'body' && name !== 'content_type')) &&
      (options.functions || name !== 'client'),
  );
  const wanted = new Map(parameters.map((own) => [own, names.snake(own.name, 'param')]));
  const counts = new Map(ours.map((name) => [name, 1]));
  for (const name of wanted.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const clashing = parameters.filter((own) => counts.get(wanted.get(own) ?? '') !== 1);
  const scope = new NameScope({ reserved: counts.keys(), separator: '_' });
  for (const own of sortedBy(clashing, ({ name }) => name)) {
    wanted.set(own, scope.claim(`${wanted.get(own)?.replace(/_$/, '')}_${own.in}`));
  }
  return wanted;
}

/** The required ones first. */
export function argumentViews(
  context: Context,
  operation: Operation,
  identifiers: Map<Parameter, string>,
  scope: Scope,
): ArgumentView[] {
  const views = [...identifiers].map(([parameter, identifier]): ArgumentView => {
    const members = accepted(context, parameter.type, scope);
    // The client can supply these headers itself, so no call has to.
    const isSupplied =
      parameter.in === 'header' && /^(accept|authorization)$/i.test(parameter.name);
    const { required, description } = parameter;
    return required && !isSupplied
      ? { identifier, expression: union(members), description, parameter }
      : {
          identifier,
          expression: union([...members, 'None']),
          initial: 'None',
          description,
          parameter,
        };
  });
  views.push(...bodyArguments(context, operation, scope), {
    identifier: 'request_options',
    expression: `${core('RequestOptions')} | None`,
    initial: 'None',
  });
  return [...views.filter(({ initial }) => !initial), ...views.filter(({ initial }) => initial)];
}

/** Whether `None` is a body to send. */
export function hasNullableBody({ index }: Context, { body }: Operation): boolean {
  return (body?.contents ?? []).some(
    ({ format, type }) =>
      format === 'json' && (type.nullable || ['any', 'null'].includes(index.resolve(type).kind)),
  );
}

function bodyArguments(context: Context, operation: Operation, scope: Scope): ArgumentView[] {
  if (!operation.body) return [];
  const { contents, required, description } = operation.body;
  const members = contents.flatMap((content) => bodyMembers(context, content, scope));
  const [absent, initial] = hasNullableBody(context, operation)
    ? [core('NotGiven'), core('NOT_GIVEN')]
    : ['None', 'None'];
  const body: ArgumentView = required
    ? { identifier: 'body', expression: union(members), description }
    : { identifier: 'body', expression: union([...members, absent]), initial, description };
  const mediaTypes = contents.map(({ mediaType }) => mediaType);
  const hasRange = mediaTypes.some((mediaType) => mediaType.includes('*'));
  if (contents.length === 1 && !hasRange) return [body];
  const choices = hasRange ? [builtin('str', scope)] : literals(mediaTypes, scope);
  const expression = union([...choices, 'None']);
  return [body, { identifier: 'content_type', expression, initial: 'None' }];
}

function bodyMembers(context: Context, { format, type }: Content, scope: Scope): string[] {
  if (format === 'binary') return [core('BinaryBody')];
  if (!isStream(format)) return accepted(context, type, scope);
  const item = typeExpression(context, type, scope);
  const iterable = imported('Iterable', 'collections.abc');
  return [`${iterable}[${format === 'sse' ? `${core('ServerSentEvent')}[${item}]` : item}]`];
}

export function isStream(format: Content['format']): boolean {
  return format === 'sse' || format === 'jsonl' || format === 'json-seq';
}

/** Where a request form is wanted, the received form will do too. */
function accepted(context: Context, use: TypeUse, scope: Scope): string[] {
  const members = alternatives(context, use, scope);
  const type = use.kind === 'ref' ? context.index.get(use.id) : undefined;
  if (type?.inputOf === undefined || context.mappings.ofSchema(type)) return members;
  return [...members, modelName(context, type.inputOf, scope)];
}
