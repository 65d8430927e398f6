import type { OperationPlan, Pagination, ServerPlan } from 'sdkpress/pack';
import { type ElementView, formatFields } from './contents.js';
import type { Arguments } from './params.js';
import { type EntryView, keyed, quote, stringList } from './syntax.js';

/** A variable that tells the runtime about an operation, or about the API. */
export interface DescriptorView {
  identifier: string;
  /** Its type. */
  expression: string;
  /** The fields that take one line each. */
  entries: EntryView[];
  /** The fields that are lists. */
  lists: { key: string; expression: string; elements: ElementView[] }[];
}

export function descriptorView(
  identifier: string,
  expression: string,
  entries: Record<string, string | false | undefined>,
  lists: DescriptorView['lists'],
): DescriptorView {
  return {
    identifier,
    expression,
    entries: Object.entries(entries).flatMap(([key, code]) => (code ? { key, code } : [])),
    lists: lists.filter(({ elements }) => elements.length > 0),
  };
}

export function operationDescriptor(
  identifier: string,
  { operation, defaultServer, security, body, stream }: OperationPlan,
  { encoded, bodies }: Arguments,
  responses: ElementView[],
): DescriptorView {
  const { id, method, path, fixedQuery, server, pagination } = operation;
  const entries = {
    id: quote(id),
    method: quote(method),
    path: quote(path),
    fixedQuery: fixedQuery && quote(fixedQuery),
    server: server && serverCode(server),
    defaultServer: defaultServer && serverCode(defaultServer),
    security: security && securityCode(security),
    optionalBody: body && !body.required && 'true',
    stream: stream && `contentSpec{${keyed(formatFields(stream.body)).code}}`,
    streamFlag: stream?.flag && quote(stream.flag),
    paging: pagination && pagingCode(pagination),
  };
  const lists = Object.entries({ encoded, bodies, responses }).map(([key, elements]) => ({
    key,
    expression: 'contentSpec',
    elements,
  }));
  return descriptorView(identifier, 'operationSpec', entries, lists);
}

export function serverCode(server: ServerPlan): string {
  return `serverSpec{${serverElement(server).code}}`;
}

export function serverElement({ url, variables }: ServerPlan, name?: string): ElementView {
  const pairs = variables.map((own) => `${quote(own.name)}: ${quote(own.default)}`).sort();
  const defaults = pairs.length > 0 && `map[string]string{${pairs.join(', ')}}`;
  return keyed({ name: name && quote(name), url: quote(url), defaults });
}

export function securityCode(alternatives: string[][]): string {
  return `[][]string{${alternatives.map(stringList).join(', ')}}`;
}

function pagingCode(pagination: Pagination): string {
  const { style, parameter, backward, start = style === 'page' ? 1 : 0 } = pagination;
  const place = (keys: string[] | undefined) => !!keys?.length && `[]string${stringList(keys)}`;
  const fields = keyed({
    style: quote(style),
    in: parameter && quote(parameter.in),
    parameter: parameter && quote(parameter.name),
    items: place(pagination.items),
    next: place(pagination.next),
    nextHeader: pagination.nextHeader && quote(pagination.nextHeader),
    method: pagination.method && quote(pagination.method),
    backward: backward && quote(backward.parameter),
    previous: place(backward?.next),
    hasMore: place(pagination.hasMore),
    id: style === 'lastId' && place(pagination.id ?? ['id']),
    start: start !== 0 && String(start),
    total: place(pagination.total),
    totalPages: place(pagination.totalPages),
  });
  return `pagingSpec{${fields.code}}`;
}
