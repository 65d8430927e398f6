import { isObject, type JsonObject, type JsonValue } from '../../json.js';
import { objectOrEmpty } from '../../parse/tree.js';
import type { PaginationSetting } from '../settings.js';

/** What `x-pagination` would say in place of another generator's extension. */
export function vendorPagination(
  operation: JsonObject,
  document: JsonObject,
): JsonObject | false | undefined {
  const { 'x-speakeasy-pagination': speakeasy, 'x-ms-pageable': azure } = operation;
  const own = operation['x-fern-pagination'];
  const fern = own === true ? document['x-fern-pagination'] : own;
  if (fern === false || objectOrEmpty(azure).nextLinkName === null) return false;
  const setting = isObject(fern)
    ? fromFern(fern)
    : isObject(speakeasy)
      ? fromSpeakeasy(speakeasy)
      : isObject(azure)
        ? fromAzure(azure)
        : undefined;
  return setting && JSON.parse(JSON.stringify(setting));
}

/** `$response.meta.next`, `$.meta.next` and `$['meta'].next` are all `meta.next`. */
function dotted(value: JsonValue | undefined): string | undefined {
  if (typeof value !== 'string') return undefined;
  return value.replace(/\[['"](.*?)['"]\]/g, '.$1').replace(/^\$(request|response)?\.?/, '');
}

function fromFern(fern: JsonObject): PaginationSetting | undefined {
  const items = dotted(fern.results);
  if (fern.next_uri) return { style: 'nextUrl', items, next: dotted(fern.next_uri) };
  if (fern.cursor)
    return {
      style: 'cursor',
      items,
      parameter: dotted(fern.cursor),
      next: dotted(fern.next_cursor),
    };
  const parameter = dotted(fern.offset);
  if (parameter === undefined) return undefined;
  // Fern's `offset` counts items where a `step` is given, and pages otherwise.
  const isPage = /page/i.test(parameter) || !(fern.step || /offset|skip|start/i.test(parameter));
  const hasMore = dotted(fern['has-next-page']);
  return { style: isPage ? 'page' : 'offset', items, parameter, hasMore };
}

function fromSpeakeasy({ type, inputs, outputs }: JsonObject): PaginationSetting | undefined {
  const input = (role: string): string | undefined =>
    dotted(
      [inputs]
        .flat()
        .map(objectOrEmpty)
        .find((own) => own.type === role)?.name,
    );
  const { results, nextCursor, nextUrl, numPages } = objectOrEmpty(outputs);
  const items = dotted(results);
  if (type === 'url') return { style: 'nextUrl', items, next: dotted(nextUrl) };
  if (type === 'cursor') {
    const [parameter, next] = [input('cursor'), dotted(nextCursor)];
    const [, list, id] = /^(.*)\[(?:-1:?|\(@\.length ?- ?1\))\]\.(.+)$/.exec(next ?? '') ?? [];
    return id
      ? { style: 'lastId', items: items ?? list, parameter, id }
      : { style: 'cursor', items, parameter, next };
  }
  if (type !== 'offsetLimit') return undefined;
  return input('page')
    ? { style: 'page', items, parameter: input('page'), totalPages: dotted(numPages) }
    : { style: 'offset', items, parameter: input('offset') };
}

function fromAzure({
  itemName = 'value',
  nextLinkName,
  operationName,
}: JsonObject): PaginationSetting {
  // The link is fetched by GET, unless another operation is named for it.
  const method = operationName ? undefined : 'GET';
  return { style: 'nextUrl', items: dotted(itemName), next: dotted(nextLinkName), method };
}
