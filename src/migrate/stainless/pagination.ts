import { isDeepStrictEqual } from 'node:util';
import type { JsonValue } from '../../json.js';
import { Findings } from '../../model/findings.js';
import type { Operation } from '../../model/operation-model.js';
import { Page } from '../../model/pagination/page.js';
import { resolvePagination } from '../../model/pagination/resolve.js';
import type { PaginationSetting } from '../../model/settings.js';
import type { TypeIndex } from '../../model/uses.js';
import { objectOrEmpty } from '../../parse/tree.js';
import type { Migration } from '../migration.js';
import type { Setting } from '../setting.js';
import type { StainlessMethod } from './resources.js';

interface Field {
  /** Dotted. Within an item, it starts at the item. */
  path: string;
  purpose?: string;
  header?: string;
  type?: JsonValue;
}

interface Scheme {
  name?: string;
  request: Field[];
  /** Absent for a scheme that has one page only. */
  setting?: PaginationSetting;
}

const STYLES: Record<string, PaginationSetting['style'] | undefined> = {
  cursor: 'cursor',
  cursor_id: 'lastId',
  cursor_url: 'nextUrl',
  offset: 'offset',
  page_number: 'page',
  fake_page: undefined,
};

/** For a field that is given no purpose, the names that say it. */
const USUAL_NAMES: Record<string, RegExp> = {
  next_cursor_param: /^(next_?)?(cursor|page(_?token)?|(starting_?)?after)$/i,
  next_cursor_id_param: /^((starting_?)?after(_?id)?|cursor)$/i,
  offset_count_param: /^(offset|skip|start)$/i,
  page_number_param: /^page(_?(number|num|index))?$/i,
  next_cursor_field: /(^|\.)(next_?(cursor|page(_?token)?)|cursor|next|last_?id)$/i,
  cursor_url_field: /(^|\.)next(_?page)?(_?(url|link))?$/i,
  has_next_page: /(^|\.)has_?(more|next(_?page)?)$/i,
  offset_total_count_field: /(^|\.)total(_?count)?$/i,
  total_page_count_field: /(^|\.)(total_?pages|last_?page)$/i,
};

/** Gives each list the first scheme that fits it, where ours would find another way or none. */
export function readPagination(
  migration: Migration,
  methods: StainlessMethod[],
  list: Setting,
): void {
  const schemes = list.items().map(readScheme);
  const { model, index } = migration.view();
  const now = new Map(model.operations.map((own) => [own.pointer, own]));
  let count = 0;
  for (const { pointer = '', setting, name } of methods) {
    const [operation, paginated] = [now.get(pointer), setting?.at('paginated')];
    const wish = paginated?.take();
    if (!operation) continue;
    if (wish === false) {
      if (operation.pagination) migration.pagination[operation.id] = false;
      continue;
    }
    const named = schemes.filter((scheme) => typeof wish !== 'string' || scheme.name === wish);
    if (named.length === 0 && typeof wish === 'string')
      paginated?.fail('names no scheme under "pagination"', 'Correct the name.');
    if (wish === undefined && !/^list($|_)/.test(name)) continue;
    const fit = named.map((scheme) => fitOf(scheme, operation, index)).find(Boolean);
    if (fit && !fit.isDetected) migration.pagination[operation.id] = fit.setting;
    if (fit || operation.pagination) count++;
    else if (wish) paginated?.leave('Its scheme does not fit. Describe it under `pagination`.');
  }
  if (count > 0) migration.carried.push(`Lists with pages: ${count}`);
}

function fitOf(
  { request, setting }: Scheme,
  operation: Operation,
  index: TypeIndex,
): { setting: PaginationSetting; isDetected: boolean } | undefined {
  const page = new Page(operation, index);
  const takes = ({ path }: Field): boolean => page.inputs.some(({ name }) => name === path);
  if (!setting || !request.every(takes)) return undefined;
  const findings = new Findings();
  const resolved = resolvePagination(operation, setting, index, findings);
  const isValid = [...findings.general, ...findings.of(operation.pointer)].length === 0;
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  const isDetected = isDeepStrictEqual(plain(resolved), plain(operation.pagination));
  return isValid ? { setting, isDetected } : undefined;
}

function readScheme(scheme: Setting): Scheme {
  const type = scheme.at('type').requiredText();
  if (!Object.hasOwn(STYLES, type))
    scheme
      .at('type')
      .fail('is no kind of pagination that is known', `Use ${Object.keys(STYLES).join(', ')}.`);
  for (const key of ['description', 'param_location']) scheme.at(key).take();
  const [request = [], response = []] = ['request', 'response'].map((key) =>
    fieldsOf(scheme.at(key).take()),
  );
  const [name, style] = [scheme.at('name').text(), STYLES[type]];
  const find = (fields: Field[], purpose: string): Field | undefined =>
    fields.find((own) => own.purpose === purpose) ??
    fields.find((own) => !own.purpose && USUAL_NAMES[purpose]?.test(own.path));
  const parameter = (purpose: string): string | undefined => find(request, purpose)?.path;
  const place = (purpose: string): string | undefined => {
    const field = find(response, purpose);
    return field?.header ? undefined : field?.path;
  };
  const next = (purpose: string): Partial<PaginationSetting> => ({
    next: place(purpose),
    nextHeader: find(response, purpose)?.header,
  });
  const list = find(response, 'items') ?? response.find((own) => own.type === 'array');
  const [backward, previous] = [parameter('previous_cursor_param'), place('previous_cursor_field')];
  const isLink = find(response, 'cursor_url_field')?.header?.toLowerCase() === 'link';
  const keys: Record<string, Partial<PaginationSetting>> = {
    cursor: {
      parameter: parameter('next_cursor_param'),
      ...next('next_cursor_field'),
      ...(backward && previous && { backward, previous }),
    },
    lastId: {
      parameter: parameter('next_cursor_id_param'),
      backward: parameter('previous_cursor_id_param'),
      id: place('cursor_item_id'),
    },
    nextUrl: isLink ? { style: 'link' } : next('cursor_url_field'),
    offset: {
      parameter: parameter('offset_count_param'),
      total: place('offset_total_count_field'),
    },
    page: {
      parameter: parameter('page_number_param'),
      totalPages: place('total_page_count_field'),
    },
  };
  const setting = style && {
    style,
    items: list?.path,
    hasMore: place('has_next_page'),
    ...keys[style],
  };
  return { name, request, setting: setting && JSON.parse(JSON.stringify(setting)) };
}

function fieldsOf(properties: JsonValue | undefined, prefix = ''): Field[] {
  return Object.entries(objectOrEmpty(properties)).flatMap(([key, value]) => {
    const schema = objectOrEmpty(value);
    const {
      purpose,
      from_header: header,
      is_top_level_array: isBody,
    } = objectOrEmpty(schema['x-stainless-pagination-property']);
    const field = {
      path: isBody ? '' : prefix + key,
      purpose: typeof purpose === 'string' ? purpose : undefined,
      header: typeof header === 'string' ? header : undefined,
      type: schema.type,
    };
    return [
      field,
      ...fieldsOf(schema.properties, `${field.path}.`),
      ...fieldsOf(objectOrEmpty(schema.items).properties).filter((own) => own.purpose),
    ];
  });
}
