import type { Call } from './core.js';
import { DecodingError } from './errors.js';
import { execute } from './execute.js';
import { successOf } from './response.js';
import type { ApiSuccess, Responding, Success } from './status.js';
import { isObject, valueAt } from './values.js';

/** The items of all pages. Each loop starts afresh, and fetches a page only when it gets there. */
export interface Paginated<Item, Responses> extends AsyncIterable<Item>, Responding<Responses> {
  /** From the first page, or from an earlier page's `next`. */
  pages(from?: PagePosition): AsyncIterable<ApiPage<Item, Responses>>;
}

export type ApiPage<Item, Responses> = ApiSuccess<Responses> & {
  items: Item[];
  /** Undefined on the last page. */
  next: PagePosition | undefined;
};

/** Where a page starts. It is plain data, to keep and pass back as it is. */
export interface PagePosition {
  value: unknown;
  /** How many items came before it. */
  itemCount: number;
}

/** Places in a response are lists of keys. */
export interface ApiPaging {
  style: PagingStyle;
  /** The name of what picks the page. */
  parameter?: string;
  /** Where that goes: the query by default. */
  in?: 'query' | 'headers' | 'body';
  /** By default the body is the list. */
  items?: readonly string[];
  /** The next cursor or URL. */
  next?: readonly string[];
  /** In place of `next`: the header that holds it. */
  nextHeader?: string;
  /** For the later pages of a URL or link, in place of the operation's. */
  method?: 'GET';
  /** For a caller who starts from the other end. */
  backward?: { parameter: string; next?: readonly string[] };
  hasMore?: readonly string[] | undefined;
  /** The place of the id within an item: `id` by default. */
  id?: readonly string[];
  /** The first page or offset: 1 and 0 by default. */
  start?: number;
  total?: readonly string[];
  totalPages?: readonly string[];
}

export type PagingStyle = (first: Call, paging: ApiPaging) => AsyncIterable<unknown>;

export type AnyPage = Success & { items: unknown[] };

/** Gives the value that picks the next page, or nothing after the last. */
type Advance = (page: AnyPage, call: Call, itemCount: number) => unknown;

export function walkPages(first: Call, paging: ApiPaging, advance: Advance) {
  async function* pages(from?: PagePosition): AsyncIterable<AnyPage & { next: unknown }> {
    let call = from ? moveTo(first, paging, from.value) : first;
    let itemCount = from?.itemCount ?? 0;
    const seen = new Set([String(positionOf(call, paging) ?? '')]);
    for (;;) {
      const success = successOf(await execute(call));
      const fail = (problem: string) => new DecodingError(call.info, success.response, '', problem);
      const items = valueAt(success.data, paging.items ?? []) ?? [];
      if (!Array.isArray(items)) throw fail("the page's items are not a list");
      const page = { ...success, items };
      itemCount += items.length;

      // Worked out first, since the caller may change the page.
      const isLast = valueAt(page.data, paging.hasMore) === false;
      const next = isLast ? '' : (advance(page, call, itemCount) ?? '');
      const key = isObject(next) ? call.codec.stringify(next) : String(next);
      const hasNext = next !== '' && !seen.has(key);
      yield { ...page, next: hasNext ? { value: next, itemCount } : undefined };
      if (next === '') return;
      if (!hasNext) throw fail('the next page is one that it gave before');
      seen.add(key);
      call = moveTo(call, paging, next);
    }
  }

  return {
    pages,
    async *[Symbol.asyncIterator]() {
      for await (const page of pages()) yield* page.items;
    },
  };
}

export function positionOf(call: Call, { parameter, in: place = 'query' }: ApiPaging): unknown {
  return parameter === undefined ? call.link : valueAt(call.args, [place, parameter]);
}

function moveTo(
  call: Call,
  { parameter, in: place = 'query', method }: ApiPaging,
  position: unknown,
): Call {
  if (parameter === undefined) {
    const linked = { ...call, link: String(position) };
    if (!method) return linked;
    return { ...linked, operation: { ...call.operation, method }, info: { ...call.info, method } };
  }
  const values = { ...(call.args[place] as object | undefined), [parameter]: position };
  return { ...call, args: { ...call.args, [place]: values } };
}
