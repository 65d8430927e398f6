import {
  constantCase,
  type NameScope,
  type Operation,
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

export interface MethodView {
  kind: MethodKind;
  identifier: string;
  suspends: boolean;
  /** Without the last one, `options`. */
  args: ArgumentView[];
  /** What it returns. */
  expression: string;
  /** Whether its arguments need a line each. */
  isLong: boolean;
  /** The expression that implements it. */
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

/** A plain method and its siblings. */
export function methodViews(
  context: Context,
  operation: Operation,
  family: MethodFamily,
  scope: NameScope,
): MethodView[] {
  const { name, describer, args, expression } = family;
  const { stream, pagination, deprecated = false } = operation;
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
  const withResponse = (data: string): string =>
    `${context.layout.runtime('TypedResponse')}<${data}>`;
  const link = `[${escapeKeyword(name)}]`;

  const method = (
    kind: MethodKind,
    suffix: string,
    result: string,
    runner: string,
    given: string[],
    note?: string,
  ): MethodView => {
    const identifier = suffix ? scope.claim(name + suffix) : escapeKeyword(name);
    const tags = note ? [] : parameterDocs(context, args);
    const text = docOf(context, note ? { description: note } : operation);
    return {
      kind,
      identifier,
      suspends: runner === 'call' || runner === 'respond',
      args,
      expression: result,
      isLong: SIGNATURE_FRAME + identifier.length + argsWidth + width(result) > COLUMNS,
      code: call(`http.${runner}`, [...given, 'options'], 8),
      deprecated,
      doc: text.length > 0 && tags.length > 0 ? [...text, '', ...tags] : [...text, ...tags],
    };
  };

  const methods = [
    method('call', '', expression, stream && !stream.sibling ? 'stream' : 'call', [described]),
    method(
      'respond',
      'WithResponse',
      withResponse(expression),
      'respond',
      [described],
      `Like ${link}, with the status and headers.`,
    ),
  ];
  if (pagination) {
    const { itemType } = pagination;
    const given = [described, context.types.serializer(itemType), pagingRule(context, pagination)];
    const note = `The items of every page of ${link}, each page fetched when it is needed.`;
    methods.push(
      method('paginate', 'Paginated', flowOf(context.types.of(itemType)), 'paginate', given, note),
    );
  }
  if (stream?.sibling) {
    const { expression: flow, reader } = readingOf(context, stream.content);
    const streaming = `.${call('streaming', [reader], 17)}`;
    const fits = width(described + streaming) + 13 <= COLUMNS || described.includes('\n');
    const given = [described + (fits ? streaming : `\n${streaming}`.replaceAll('\n', '\n    '))];
    methods.push(
      method(
        'stream',
        'Stream',
        flow,
        'stream',
        given,
        `Like ${link}, with the answer as a stream.`,
      ),
      method(
        'streamRespond',
        'StreamWithResponse',
        withResponse(flow),
        'respond',
        given,
        `Like ${link}, with the status, the headers and a stream to collect once.`,
      ),
    );
  }
  return methods;
}

function pagingRule({ layout }: Context, pagination: Pagination): string {
  const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
  const settings = named({
    ...(parameter && { [parameter.in]: quote(parameter.name) }),
    items: items.length > 0 && stringList(items),
    next: next && stringList(next),
    hasMore: hasMore && stringList(hasMore),
    id: id && stringList(id),
    start: start !== undefined && String(Math.trunc(start)),
    total: total && stringList(total),
    totalPages: totalPages && stringList(totalPages),
  });
  return call(
    layout.runtime('PagingRule'),
    [`${layout.runtime('PagingStyle')}.${constantCase(style)}`, ...settings],
    13,
  );
}
