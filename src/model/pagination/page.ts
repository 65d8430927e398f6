import { only } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import type { Operation, Pagination, Response } from '../operation-model.js';
import type { Property, TypeUse } from '../type-model.js';
import type { TypeIndex } from '../uses.js';
import { itemsOfLists } from './item-unions.js';

/** A place in a response body. */
export interface Field {
  path: string[];
  type: TypeUse;
  property?: Property;
}

interface Candidate {
  field: Field;
  loosePath: string;
}

/** A parameter or top-level body field that could pick a page. */
export interface Input {
  name: string;
  in: NonNullable<Pagination['parameter']>['in'];
  type: TypeUse;
  default?: unknown;
  description?: string;
  deprecated?: boolean;
}

const LIST_NAMES = ['data', 'items', 'results', 'values', 'value', 'records', 'entries', 'content'];
const NOT_THE_LIST = /^(errors?|warnings?|messages|_?links|included|unreachable|facets|sort)$/i;
const ABOUT_THE_PAGE =
  /total|count|next|prev|first|last|more|pag|limit|offset|size|cursor|token|marker|link|meta|kind|etag|object|status|success|^ok$|truncated|incomplete|odata|start|self|href|ur[il]/i;
const ENVELOPES = new Set(['data', 'result', '_embedded']);
const MAX_OTHER_FIELDS = 3;
const MAX_DEPTH = 3;

/** The request and the successful response of an operation, as paging sees them. */
export class Page {
  readonly response: Response | undefined;
  readonly inputs: Input[];
  readonly index: TypeIndex;
  readonly #body: TypeUse | undefined;
  #aboutPaging: Candidate[] | undefined;

  constructor(operation: Operation, index: TypeIndex) {
    this.index = index;
    this.response = only(
      operation.responses.filter((response) => response.success && response.content),
    );
    const content = this.response?.content;
    this.#body = content?.format === 'json' ? content.type : undefined;
    const sent = operation.body?.contents[0];
    const body = sent && index.resolve(sent.type);
    this.inputs = [];
    for (const parameter of operation.parameters) {
      const { name, in: location, type, default: fallback, description, deprecated } = parameter;
      if (location === 'query' || location === 'header')
        this.inputs.push({ name, in: location, type, default: fallback, description, deprecated });
    }
    for (const { name, type, default: fallback } of body?.kind === 'object' ? body.properties : [])
      this.inputs.push({ name, in: 'body', type, default: fallback });
  }

  /** The field at a dotted path. A key may itself hold dots, as `@odata.nextLink` does. */
  at(dotted: string, from: TypeUse | undefined = this.#body): Field | undefined {
    if (!from || dotted === '') return from && { path: [], type: from };
    for (const property of this.#propertiesOf(from)) {
      const { name, type } = property;
      if (dotted === name) return { path: [name], type, property };
      const rest = dotted.startsWith(`${name}.`) && this.at(dotted.slice(name.length + 1), type);
      if (rest) return { ...rest, path: [name, ...rest.path] };
    }
    return undefined;
  }

  /** The list of results, where the response leaves no doubt about which it is. */
  list(from: Field | undefined = this.at('')): Field | undefined {
    if (!from || this.itemType(from)) return from;
    const properties = this.#propertiesOf(from.type);
    const lists = properties.filter((property) => this.itemType(property));
    const named = only(lists.filter(({ name }) => LIST_NAMES.includes(name.toLowerCase())));
    if (named) return below(from, named);
    const likely = only(lists.filter(({ name }) => !NOT_THE_LIST.test(name)));
    if (likely) {
      // A record that happens to have one list is not a page of that list.
      const others = properties.filter(
        (property) => !lists.includes(property) && !ABOUT_THE_PAGE.test(property.name),
      );
      return others.length > MAX_OTHER_FIELDS ? undefined : below(from, likely);
    }
    const envelope = from.path.length === 0 && properties.find(({ name }) => ENVELOPES.has(name));
    if (envelope) return this.list(below(from, envelope));
    return lists.length === 1 ? lists[0] && below(from, lists[0]) : undefined;
  }

  /** For a body that is one of several lists, the first's, until `addItemUnions` joins them. */
  itemType({ type }: Pick<Field, 'type'>): TypeUse | undefined {
    const resolved = this.index.resolve(type);
    if (resolved.kind === 'array') return resolved.items;
    return type === this.#body ? itemsOfLists(resolved, this.index)?.[0] : undefined;
  }

  /** The shallowest field of one of these kinds whose path, loosely written, matches. */
  find(pattern: RegExp, ...kinds: string[]): Field | undefined {
    this.#aboutPaging ??= this.#fieldsAboutPaging();
    return this.#aboutPaging.find(
      ({ field, loosePath }) => pattern.test(loosePath) && this.is(field.type, ...kinds),
    )?.field;
  }

  is(use: TypeUse, ...kinds: string[]): boolean {
    return this.index.leaves(use).every((type) => kinds.includes(type.kind));
  }

  /** The top-level fields, and then those in holders such as `meta`. */
  #fieldsAboutPaging(): Candidate[] {
    const root = this.at('');
    const fields = root ? this.#children(root) : [];
    for (const field of fields) {
      if (field.path.length >= MAX_DEPTH || !isPagingHolder(field)) continue;
      for (const child of this.#children(field)) fields.push(child);
    }
    return fields.map((field) => ({ field, loosePath: field.path.map(looseName).join('.') }));
  }

  #children(field: Field): Field[] {
    return this.#propertiesOf(field.type).map((property) => below(field, property));
  }

  #propertiesOf(use: TypeUse): Property[] {
    const type = this.index.resolve(use);
    return type.kind === 'object' ? type.properties : [];
  }
}

function below({ path }: Field, property: Property): Field {
  return { path: [...path, property.name], type: property.type, property };
}

function isPagingHolder({ path }: Field): boolean {
  return /meta|pag|link|cursor|info|^(next|data|result)$/.test(looseName(path.at(-1) ?? ''));
}
