import { isObject } from '../../json.js';
import { suggest } from '../../nearest.js';
import type { Findings } from '../findings.js';
import type { Operation, Pagination } from '../operation-model.js';
import type { PaginationSetting } from '../settings.js';
import type { TypeIndex } from '../uses.js';
import { detectBackward, detectPagination, firstValue } from './detect.js';
import { Page } from './page.js';

const STYLES = ['cursor', 'lastId', 'page', 'offset', 'nextUrl', 'link'];
const PLACES = ['items', 'next', 'previous', 'hasMore', 'total', 'totalPages'] as const;
const KEYS = ['style', 'parameter', 'nextHeader', 'method', 'backward', 'id', 'start', ...PLACES];

/** An operation's paging: from the config, else from `x-pagination`, else by detection. */
export function resolvePagination(
  operation: Operation,
  configured: PaginationSetting | false | undefined,
  index: TypeIndex,
  findings: Findings,
): Pagination | undefined {
  const setting = configured ?? operation.extensions?.['x-pagination'];
  if (setting === false) return undefined;
  if (setting !== undefined) {
    const result = fromSetting(new Page(operation, index), setting);
    if (!Array.isArray(result)) return result;
    const [problem, fix] = result;
    const message = `The pagination of "${operation.id}" ${problem}.`;
    // Other tools use `x-pagination` too, so only the user's own config can be an error.
    if (configured) findings.error('invalid-pagination', operation.pointer, message, fix);
    else findings.warn('invalid-pagination', `${operation.pointer}/x-pagination`, message, fix);
  }
  if (!['GET', 'QUERY', 'POST'].includes(operation.method)) return undefined;
  // A link does not say whether the next page takes the same method and body.
  return detectPagination(new Page(operation, index), operation.method !== 'GET');
}

type Problem = [problem: string, fix: string];

function fromSetting(page: Page, value: unknown): Pagination | Problem {
  if (!isObject(value) || !STYLES.includes(String(value.style))) {
    return ['has no known style', `Set "style" to one of ${STYLES.join(', ')}.`];
  }
  for (const [key, setting] of Object.entries(value)) {
    if (!KEYS.includes(key)) return [`has the unknown key "${key}"`, suggest(key, KEYS)];
    const type = key === 'start' ? 'number' : 'string';
    if (typeof setting !== type)
      return [`has a "${key}" that is not a ${type}`, 'Correct its value.'];
  }
  const setting = value as Partial<PaginationSetting> as PaginationSetting;
  const { style } = setting;
  for (const key of PLACES) {
    const dotted = setting[key];
    if (dotted === undefined || page.at(dotted)) continue;
    return [
      `has ${key}: ${dotted}, which is not in the response`,
      'Give a dotted path from the top of the JSON body.',
    ];
  }
  const pathOf = (dotted?: string): string[] | undefined =>
    dotted === undefined ? undefined : page.at(dotted)?.path;
  const list = setting.items === undefined ? page.list() : page.at(setting.items);
  const itemType = list && page.itemType(list);
  if (!list || !itemType)
    return ['finds no list in the response', 'Set "items" to its dotted path.'];
  const problem = checkStyleKeys(setting);
  if (problem) return problem;
  const pagination: Pagination = {
    style,
    items: list.path,
    itemType,
    next: pathOf(setting.next),
    nextHeader: setting.nextHeader,
    method: setting.method,
    hasMore: pathOf(setting.hasMore),
    total: pathOf(setting.total),
    totalPages: pathOf(setting.totalPages),
  };
  if (style === 'nextUrl' || style === 'link') return pagination;

  const input = page.inputs.find(({ name }) => name === setting.parameter);
  if (!input) {
    const names = page.inputs.map(({ name }) => name);
    return [
      `has no parameter "${setting.parameter ?? ''}"`,
      suggest(setting.parameter ?? '', names),
    ];
  }
  pagination.parameter = { name: input.name, in: input.in };
  if (style === 'lastId') {
    const id = setting.id ?? 'id';
    const isUnion = page.index.resolve(itemType).kind === 'union';
    pagination.id = isUnion ? id.split('.') : page.at(id, itemType)?.path;
    if (!pagination.id) return [`finds no "${id}" in an item`, 'Set "id" to its dotted path.'];
  } else if (style !== 'cursor') {
    pagination.start = setting.start ?? firstValue(page, input, style === 'page' ? 1 : 0);
  }
  const { backward } = setting;
  if (backward === undefined) return { ...pagination, backward: detectBackward(page, pagination) };
  const beside = page.inputs.filter((other) => other.in === input.in).map(({ name }) => name);
  if (!beside.includes(backward))
    return [`has no parameter "${backward}"`, suggest(backward, beside)];
  return { ...pagination, backward: { parameter: backward, next: pathOf(setting.previous) } };
}

/** The styles that each of these keys is for. */
const STYLES_OF_KEYS: [keyof PaginationSetting, string[]][] = [
  ['nextHeader', ['cursor', 'nextUrl']],
  ['method', ['nextUrl', 'link']],
  ['backward', ['cursor', 'lastId']],
  ['previous', ['cursor']],
];

function checkStyleKeys(setting: PaginationSetting): Problem | undefined {
  const { style, next, nextHeader, method, backward, previous } = setting;
  for (const [key, styles] of STYLES_OF_KEYS) {
    if (setting[key] !== undefined && !styles.includes(style))
      return [`has "${key}", which is only for ${styles.join(' and ')}`, 'Remove it.'];
  }
  if (next !== undefined && nextHeader !== undefined)
    return ['has both "next" and "nextHeader"', 'Remove one.'];
  if ((style === 'cursor' || style === 'nextUrl') && (next ?? nextHeader) === undefined) {
    const fix = 'Set "next" to its dotted path, or "nextHeader" to its header.';
    return ['does not say where the next page is', fix];
  }
  if (nextHeader !== undefined && !/^[\w!#$%&'*+.^`|~-]+$/.test(nextHeader))
    return ['has a "nextHeader" that is no header name', 'Correct it.'];
  if (method !== undefined && method !== 'GET')
    return ['has a "method" other than GET', "Remove it, to keep the operation's own."];
  if (style === 'cursor' && (backward === undefined) !== (previous === undefined))
    return ['has only one of "backward" and "previous"', 'Set both.'];
  return undefined;
}
