import { only } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import type { BackwardPaging, Pagination } from '../operation-model.js';
import type { Field, Input, Page } from './page.js';

type Rule = Omit<Pagination, 'items' | 'itemType'>;

/** Every name that a rule below takes for an input has one of these words. */
const ANY_INPUT = /cursor|token|marker|after|next|page|offset|skip|startat/;
const CURSOR_INPUT =
  /^((next|start|page|pagination|continuation)?cursor|(next)?(page|pagination|continuation)token|nexttoken|marker|after|startingafter|next|page|offset)$/;
const NEXT_CURSOR =
  /(^|\.)(next(page)?(cursor|token|marker|offset)|nextpage|endcursor|aftercursor|continuationtoken|paginationtoken|cursors?\.(next|after)|next\.(after|cursor|offset))$/;
const PLAIN_CURSOR = /(^|\.)(cursor|next|after|marker|offset)$/;
const NEXT_URL =
  /(^|\.)((odata)?next(page)?(url|uri|link|href)|links\.next|next\.(href|url|link))$/;
const LAST_ID_INPUT = /^(startingafter|after|afterid)$/;
const FORWARD_INPUT = /after/;
const BACKWARD_INPUT = /^(endingbefore|before|beforeid|beforecursor)$/;
const PREVIOUS_CURSOR = /(^|\.)(prev(ious)?cursor|startcursor|beforecursor|before)$/;
const HAS_MORE = /(^|\.)(hasmore|hasnext|hasnextpage|hasmoreresults|istruncated)$/;

/** The style of paging that an operation's names and types leave no doubt about. */
export function detectPagination(page: Page, needsInput: boolean): Pagination | undefined {
  if (needsInput && !page.inputs.some(({ name }) => ANY_INPUT.test(looseName(name))))
    return undefined;
  const list = page.list();
  const itemType = list && page.itemType(list);
  if (!list || !itemType) return undefined;
  const usual = byCursor(page) ?? byLastId(page, list) ?? byUrl(page) ?? byNumber(page);
  const rule = usual ? unlessDeprecated(page, usual) : byLateRules(page, list);
  if (!rule || (needsInput && !rule.parameter)) return undefined;
  return { ...rule, backward: detectBackward(page, rule), items: list.path, itemType };
}

function byLateRules(page: Page, list: Field): Rule | undefined {
  const rule = byMentionedLink(page) ?? byOnlyId(page, list);
  return rule && { ...rule, late: true };
}

function unlessDeprecated(page: Page, rule: Rule): Rule {
  const parameter = page.inputs.find(({ name }) => name === rule.parameter?.name);
  return (parameter?.deprecated && byMentionedLink(page)) || rule;
}

/** GitHub says where its cursors come from, but does not always list the header. */
function byMentionedLink(page: Page): Rule | undefined {
  const mentions = ({ name, description = '' }: Input): boolean =>
    ANY_INPUT.test(looseName(name)) && /\blink\W{0,2} header/i.test(description);
  return page.inputs.some(mentions) ? { style: 'link' } : undefined;
}

/**
 * With no `has_more`, `after` must be of a named type that only an item's `id` has. Beside a
 * `before`, the list could be in either order.
 */
function byOnlyId(page: Page, list: Field): Rule | undefined {
  const parameter = input(page, LAST_ID_INPUT, 'string', 'integer');
  const item = page.itemType(list);
  const type = item && page.index.resolve(item);
  if (parameter?.type.kind !== 'ref' || type?.kind !== 'object') return undefined;
  if (page.inputs.some(({ name }) => BACKWARD_INPUT.test(looseName(name)))) return undefined;
  const { id } = parameter.type;
  const alike = type.properties.filter(({ type: use }) => use.kind === 'ref' && use.id === id);
  return only(alike)?.name === 'id'
    ? { style: 'lastId', parameter: parameterOf(parameter), id: ['id'], hasMore: hasMore(page) }
    : undefined;
}

/** The parameter from which a caller goes the other way, if the response gives a value for it. */
export function detectBackward(page: Page, { style, parameter }: Rule): BackwardPaging | undefined {
  if (!parameter || !FORWARD_INPUT.test(looseName(parameter.name))) return undefined;
  const opposite = input(page, BACKWARD_INPUT, 'string', 'integer');
  if (opposite?.in !== parameter.in) return undefined;
  if (style === 'lastId') return { parameter: opposite.name };
  const previous = style === 'cursor' ? page.find(PREVIOUS_CURSOR, 'string') : undefined;
  return previous && { parameter: opposite.name, next: previous.path };
}

function input(page: Page, pattern: RegExp, ...kinds: string[]): Input | undefined {
  return page.inputs.find(
    ({ name, type, in: location }) =>
      location !== 'header' && pattern.test(looseName(name)) && page.is(type, ...kinds),
  );
}

function parameterOf({ name, in: location }: Input): Pagination['parameter'] {
  return { name, in: location };
}

function hasMore(page: Page): string[] | undefined {
  return page.find(HAS_MORE, 'boolean')?.path;
}

function looksLikeUrl({ type, property, path }: Field): boolean {
  const hints = [property?.description, ...(property?.examples ?? [])].join(' ');
  const format = 'format' in type ? type.format : undefined;
  return (
    /^ur[il]/.test(format ?? '') ||
    /\bUR[IL]\b|^\s*https?:/i.test(hints) ||
    /link/i.test(path.join())
  );
}

function byCursor(page: Page): Rule | undefined {
  const next = page.find(NEXT_CURSOR, 'string') ?? page.find(PLAIN_CURSOR, 'string');
  if (!next) return undefined;
  const isVague = /^(next|nextpage)$/.test(looseName(next.path.at(-1) ?? ''));
  if (isVague && looksLikeUrl(next)) return undefined;
  const stem = looseName(next.path.at(-1) ?? '').replace(/^next(?=.)/, '');
  const parameter =
    input(page, new RegExp(`^(next)?${stem}$`), 'string') ?? input(page, CURSOR_INPUT, 'string');
  if (!parameter) return undefined;
  return {
    style: 'cursor',
    parameter: parameterOf(parameter),
    next: next.path,
    hasMore: hasMore(page),
  };
}

function byLastId(page: Page, list: Field): Rule | undefined {
  const parameter = input(page, LAST_ID_INPUT, 'string', 'integer');
  const item = page.itemType(list);
  const more = hasMore(page);
  if (!parameter || !item || !more) return undefined;
  const hasId = page.index
    .leaves(item)
    .every((type) => type.kind === 'object' && type.properties.some(({ name }) => name === 'id'));
  return hasId
    ? { style: 'lastId', parameter: parameterOf(parameter), id: ['id'], hasMore: more }
    : undefined;
}

function byUrl(page: Page): Rule | undefined {
  const vague = page.find(/(^|\.)next(page)?$/, 'string');
  const next = page.find(NEXT_URL, 'string') ?? (vague && looksLikeUrl(vague) ? vague : undefined);
  if (next) return { style: 'nextUrl', next: next.path };
  const hasLink = page.response?.headers.some(({ name }) => name.toLowerCase() === 'link');
  if (hasLink) return { style: 'link' };
  // With no input that a `next` string could be passed to, it can only be a URL.
  return vague &&
    !input(page, /cursor|token|after|marker|^start|^from/, 'string', 'integer') &&
    vague.path.at(-1) === 'next'
    ? { style: 'nextUrl', next: vague.path }
    : undefined;
}

function byNumber(page: Page): Rule | undefined {
  const numbered = input(page, /^(page|pagenumber|pagenum|pageno|pageindex)$/, 'integer', 'number');
  if (numbered) {
    return {
      style: 'page',
      parameter: parameterOf(numbered),
      start: firstValue(page, numbered, 1),
      hasMore: hasMore(page),
      totalPages: page.find(/(^|\.)(totalpages|pagecount|numpages)$/, 'integer', 'number')?.path,
    };
  }
  const offset = input(page, /^(offset|skip|pageoffset|startat)$/, 'integer', 'number');
  if (!offset || !input(page, /limit|top|take|size|count|max|perpage/, 'integer', 'number'))
    return undefined;
  return {
    style: 'offset',
    parameter: parameterOf(offset),
    start: firstValue(page, offset, 0),
    hasMore: hasMore(page),
    total: page.find(/(^|\.)total(count|entries|items|results|records)?$/, 'integer', 'number')
      ?.path,
  };
}

/** The number of the first page or item, which APIs count from 0 or from 1. */
export function firstValue(page: Page, { type, default: stated }: Input, usual: number): number {
  const minimum = page.index.resolve(type);
  const lowest = 'constraints' in minimum ? minimum.constraints?.minimum : undefined;
  return [stated, lowest].find((value): value is 0 | 1 => value === 0 || value === 1) ?? usual;
}
