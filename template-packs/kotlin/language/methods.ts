import {
  constantCase,
  type MethodPlan,
  type NameScope,
  type Operation,
  type OperationPlan,
  type Pagination,
  width,
} from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context } from './context.js';
import { docOf, parameterDocs } from './docs.js';
import { escapeKeyword } from './names.js';
import { flowOf, readingOf } from './results.js';
import { COLUMNS, call, named, quote, stringList } from './syntax.js';

/** The columns of a signature that are not its name, arguments or result. */
const SIGNATURE_FRAME = '    override suspend fun (options: RequestOptions? = null):  ='.length;

export type MethodKind = 'call' | 'respond' | 'paginate' | 'stream' | 'streamRespond';

const RUNNERS = { outcome: 'call', pages: 'paginate', stream: 'stream', alternative: 'call' };

/** A sibling's comment, given a link to the plain method. */
const NOTES: Partial<Record<MethodKind, (link: string) => string>> = {
  respond: (link) => `Like ${link}, with the status and headers.`,
  paginate: (link) => `The items of every page of ${link}, each page fetched when it is needed.`,
  stream: (link) => `Like ${link}, with the answer as a stream.`,
  streamRespond: (link) =>
    `Like ${link}, with the status, the headers and a stream to collect once.`,
};

export interface MethodView {
  kind: MethodKind;
  identifier: string;
  /** The operation that it calls. */
  operation: Operation;
  suspends: boolean;
  /** Without the last one, `options`. */
  args: ArgumentView[];
  /** What it returns. */
  expression: string;
  /** Whether its arguments need a line each. */
  isLong: boolean;
  /** The function of `ApiExecutor` that it calls. */
  runner: string;
  /** The private function that describes the operation, and whether its arguments need a line each. */
  describer: string;
  describerWraps: boolean;
  /** For a stream or another media type: the call on the description that asks for it. */
  streaming?: string;
  /** The media type that it asks for in place of the plain method's. */
  alternative?: string;
  /** Whether its interface gives it a body, so that a fake need not. */
  isLate: boolean;
  /** For pages: what decodes an item, and the `PagingRule`. */
  paging?: { itemSerializer: string; rule: string };
  /** Whether the runner's arguments need a line each. */
  callWraps: boolean;
  /** All of that as one expression. */
  code: string;
  deprecated: boolean;
  doc: string[];
}

export interface MethodFamily {
  /** The plain method's name, not yet escaped. */
  name: string;
  /** The private function that describes the operation. */
  describer: string;
  args: ArgumentView[];
  /** What the plain method returns. */
  expression: string;
}

/** These of an operation's methods. */
export function methodViews(
  context: Context,
  plan: OperationPlan,
  methods: MethodPlan[],
  family: MethodFamily,
  scope: NameScope,
): MethodView[] {
  const { name, describer, args } = family;
  const { operation } = plan;
  const argsWidth = args.reduce(
    (sum, own) =>
      sum +
      width(`${own.identifier}: ${own.expression}${own.initial ? ` = ${own.initial}` : ''}, `),
    0,
  );
  const described = call(
    describer,
    args.map(({ identifier }) => identifier),
    14,
  );
  const link = `[${escapeKeyword(name)}]`;

  return methods.map((method) => {
    const { kind, value, streaming, paging } = flavourOf(context, plan, method, family, described);
    const { suffix, gives, withResponse, isLate } = method;
    const alternative = method.alternative?.body.content.mediaType;
    const identifier = suffix ? scope.claim(name + suffix) : escapeKeyword(name);
    const expression = withResponse
      ? `${context.layout.runtime('TypedResponse')}<${value}>`
      : value;
    const runner = withResponse ? 'respond' : RUNNERS[gives];
    const note = alternative
      ? alternativeNote(link, alternative, withResponse)
      : NOTES[kind]?.(link);
    const tags = note ? [] : parameterDocs(context, args);
    const text = docOf(context, note ? { description: note } : operation);
    const given = [
      described + (streaming ?? ''),
      ...(paging ? [paging.itemSerializer, paging.rule] : []),
    ];
    const code = call(`http.${runner}`, [...given, 'options'], 8);
    return {
      kind,
      identifier,
      operation,
      suspends: withResponse || gives === 'outcome' || gives === 'alternative',
      args,
      expression,
      isLong: SIGNATURE_FRAME + identifier.length + argsWidth + width(expression) > COLUMNS,
      runner,
      describer,
      describerWraps: described.includes('\n'),
      streaming,
      alternative,
      isLate,
      paging,
      callWraps: code.includes('\n'),
      code,
      deprecated: operation.deprecated ?? false,
      doc: text.length > 0 && tags.length > 0 ? [...text, '', ...tags] : [...text, ...tags],
    };
  });
}

/** What differs between the plain method and its siblings. `value` leaves `TypedResponse` aside. */
function flavourOf(
  context: Context,
  { operation: { pagination }, stream }: OperationPlan,
  { gives, withResponse, alternative }: MethodPlan,
  { expression }: MethodFamily,
  described: string,
): Pick<MethodView, 'kind' | 'streaming' | 'paging'> & { value: string } {
  if (gives === 'pages' && pagination) {
    const itemSerializer = context.types.serializer(pagination.itemType);
    const paging = { itemSerializer, rule: pagingRule(context, pagination) };
    return { kind: 'paginate', value: flowOf(context.types.of(pagination.itemType)), paging };
  }
  const kind = withResponse ? 'respond' : 'call';
  if (alternative) {
    const { expression: value, reader } = readingOf(context, alternative.body);
    return { kind, value, streaming: chained(described, 'accepting', reader) };
  }
  if (gives !== 'stream' || !stream || stream.isOnly) return { kind, value: expression };
  const { expression: value, reader } = readingOf(context, stream.body);
  const streaming = chained(described, 'streaming', reader);
  return { kind: withResponse ? 'streamRespond' : 'stream', value, streaming };
}

/** A call on the description, which starts a line of its own if it must. */
function chained(described: string, callee: string, reader: string): string {
  const tail = `.${call(callee, [reader], 17)}`;
  const fits = width(described + tail) + 13 <= COLUMNS || described.includes('\n');
  return fits ? tail : `\n${tail}`.replaceAll('\n', '\n    ');
}

function alternativeNote(link: string, mediaType: string, withResponse: boolean): string {
  const extras = withResponse ? ', and the status and headers' : '';
  return `Like ${link}, with the answer as \`${mediaType}\`${extras}.`;
}

function pagingRule({ layout }: Context, pagination: Pagination): string {
  const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
  const { nextHeader, method, backward } = pagination;
  const settings = named({
    ...(parameter && { [parameter.in]: quote(parameter.name) }),
    items: items.length > 0 && stringList(items),
    next: next && stringList(next),
    hasMore: hasMore && stringList(hasMore),
    id: id && stringList(id),
    start: start !== undefined && String(Math.trunc(start)),
    total: total && stringList(total),
    totalPages: totalPages && stringList(totalPages),
    nextHeader: nextHeader && quote(nextHeader),
    byGet: method === 'GET' && 'true',
    backward: backward && quote(backward.parameter),
    previous: backward?.next && stringList(backward.next),
  });
  return call(
    layout.runtime('PagingRule'),
    [`${layout.runtime('PagingStyle')}.${constantCase(style)}`, ...settings],
    13,
  );
}
