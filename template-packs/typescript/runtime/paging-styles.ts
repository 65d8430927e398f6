import type { Call } from './core.js';
import { type AnyPage, type ApiPaging, type PagingStyle, positionOf, walkPages } from './paging.js';
import { requestUrl } from './request-url.js';
import { escapeHeaderUrl, resolveUrl } from './url.js';
import { isPresent, valueAt } from './values.js';

export const byCursor: PagingStyle = (first, paging) => {
  // `hasMore` speaks of the pages after this one.
  const rule = goesBackward(first, paging)
    ? { ...paging, ...paging.backward, hasMore: undefined }
    : paging;
  return walkPages(first, rule, ({ data, headers }) =>
    rule.next ? valueAt(data, rule.next) : headers.get(rule.nextHeader ?? ''),
  );
};

export const byLastId: PagingStyle = (first, paging) => {
  const isBackward = goesBackward(first, paging);
  return walkPages(first, { ...paging, ...(isBackward && paging.backward) }, ({ data, items }) => {
    const hasMore = !paging.hasMore || valueAt(data, paging.hasMore);
    return hasMore
      ? valueAt(items[isBackward ? 0 : items.length - 1], paging.id ?? ['id'])
      : undefined;
  });
};

export const byPage: PagingStyle = (first, paging) =>
  walkPages(first, paging, ({ data, items }, call, itemCount) => {
    const { start = 1 } = paging;
    const next = numberOf(call, paging, start) + 1;
    const isLast =
      reaches(next - start, data, paging.totalPages) || reaches(itemCount, data, paging.total);
    return isLast || !items.length ? undefined : likeFirst(next, first, paging);
  });

export const byOffset: PagingStyle = (first, paging) =>
  walkPages(first, paging, ({ data, items }, call) => {
    const { start = 0 } = paging;
    const next = numberOf(call, paging, start) + items.length;
    const isLast = reaches(next - start, data, paging.total);
    return isLast || !items.length ? undefined : likeFirst(next, first, paging);
  });

export const byNextUrl: PagingStyle = (first, paging) =>
  walkPages(first, paging, (page, call) => {
    const { next, nextHeader } = paging;
    const header = nextHeader && escapeHeaderUrl(page.headers.get(nextHeader) ?? '');
    return linkFrom(header ?? valueAt(page.data, next), page, call);
  });

export const byLink: PagingStyle = (first, paging) =>
  walkPages(first, paging, (page, call) =>
    linkFrom(escapeHeaderUrl(nextLinkOf(page.headers.get('link') ?? '') ?? ''), page, call),
  );

/** With both parameters set, the caller wants the range between them. */
function goesBackward(first: Call, paging: ApiPaging): boolean {
  const isSet = (rule: ApiPaging) => isPresent(positionOf(first, rule));
  return !isSet(paging) && isSet({ ...paging, ...paging.backward });
}

function numberOf(call: Call, paging: ApiPaging, start: number): number {
  return Number(positionOf(call, paging) ?? start);
}

/** In a JSON body, it matters whether the number is written as a string. */
function likeFirst(position: number, first: Call, paging: ApiPaging): number | string {
  return typeof positionOf(first, paging) === 'string' ? String(position) : position;
}

/** Some servers give -1 for a total that they do not know. */
function reaches(count: number, data: unknown, place: readonly string[] | undefined): boolean {
  const total = Number(valueAt(data, place) ?? -1);
  return total >= 0 && count >= total;
}

function linkFrom(reference: unknown, { response }: AnyPage, call: Call): string | undefined {
  if (typeof reference !== 'string' || !reference) return undefined;
  const args = call.operation.withShared?.(call) ?? call.args;
  return resolveUrl(reference, response.url || (call.link ?? requestUrl({ ...call, args })));
}

/** RFC 8288. Commas and semicolons may also stand within a URL or a quoted value. */
function nextLinkOf(header: string): string | undefined {
  const links = header.matchAll(/<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)/g);
  for (const [, url, rest = ''] of links) {
    const parameters = [...rest.matchAll(/([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))/g)];
    const [, , quoted, bare] = parameters.find(([, key]) => key?.toLowerCase() === 'rel') ?? [];
    if (/(^|\s)next(\s|$)/i.test(quoted ?? bare ?? '')) return url;
  }
  return undefined;
}
