import { only } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import type { Operation, Pagination, Response } from '../operation-model.js';
import type { Property, TypeUse } from '../type-model.js';
import type { TypeIndex } from '../uses.js';

/** A place in a response body. */
export interface Field {
  path: string[];
  type: TypeUse;
  property?: Property;
}

/** A parameter or top-level body field that could pick a page. */
export interface Input {
  name: string;
  in: NonNullable<Pagination['parameter']>['in'];
  type: TypeUse;
  default?: unknown;
}

const LIST_NAMES = ['data', 'items', 'results', 'values', 'value', 'records', 'entries', 'content'];
const NOT_THE_LIST = /^(errors?|warnings?|messages|_?links|included|unreachable|facets|sort)$/i;
const ABOUT_THE_PAGE =
  /total|count|next|prev|first|last|more|pag|limit|offset|size|cursor|token|marker|link|meta|kind|etag|object|status|success|^ok$|truncated|incomplete|odata|start|self|href|ur[il]/i;
const MAX_OTHER_FIELDS = 3;
const MAX_DEPTH = 3;

/** The request and the successful response of an operation, as paging sees them. */
export class Page {
  readonly response: Response | undefined;
  readonly inputs: Input[];
  readonly index: TypeIndex;
  readonly #body: TypeUse | undefined;

  constructor(operation: Operation, index: TypeIndex) {
    this.index = index;
    this.response = only(operation.responses.filter((own) => own.success && own.content));
    const content = this.response?.content;
    this.#body = content?.format === 'json' ? content.type : undefined;
    const sent = operation.body?.contents[0];
    const body = sent && index.resolve(sent.type);
    this.inputs = [
      ...operation.parameters.flatMap(({ name, in: location, type, default: fallback }) =>
        location === 'query' || location === 'header'
          ? [{ name, in: location, type, default: fallback }]
          : [],
      ),
      ...(body?.kind === 'object' ? body.properties : []).map(
        ({ name, type, default: fallback }): Input => ({
          name,
          in: 'body',
          type,
          default: fallback,
        }),
      ),
    ];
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
    const fields = this.#children(from);
    const lists = fields.filter((field) => this.itemType(field));
    const envelope = fields.find(({ path }) => /^(data|result|_embedded)$/.test(path.join()));
    const named = only(lists.filter((field) => LIST_NAMES.includes(keyOf(field).toLowerCase())));
    if (named) return named;
    // A record that happens to have one list is not a page of that list.
    const others = fields.filter(
      (field) => !lists.includes(field) && !ABOUT_THE_PAGE.test(keyOf(field)),
    );
    const likely = only(lists.filter((field) => !NOT_THE_LIST.test(keyOf(field))));
    if (likely) return others.length > MAX_OTHER_FIELDS ? undefined : likely;
    return envelope ? this.list(envelope) : only(lists);
  }

  itemType({ type }: Field): TypeUse | undefined {
    const resolved = this.index.resolve(type);
    return resolved.kind === 'array' ? resolved.items : undefined;
  }

  /** The shallowest field of one of these kinds whose path, loosely written, matches. */
  find(pattern: RegExp, ...kinds: string[]): Field | undefined {
    const root = this.at('');
    let level = root ? this.#children(root) : [];
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const found = level.find(
        (field) =>
          pattern.test(field.path.map(looseName).join('.')) && this.is(field.type, ...kinds),
      );
      if (found) return found;
      level = level.filter(isPagingHolder).flatMap((field) => this.#children(field));
    }
    return undefined;
  }

  is(use: TypeUse, ...kinds: string[]): boolean {
    return this.index.leaves(use).every((type) => kinds.includes(type.kind));
  }

  #children(field: Field): Field[] {
    return this.#propertiesOf(field.type).map((property) => ({
      path: [...field.path, property.name],
      type: property.type,
      property,
    }));
  }

  #propertiesOf(use: TypeUse): Property[] {
    const type = this.index.resolve(use);
    return type.kind === 'object' ? type.properties : [];
  }
}

function keyOf({ path }: Field): string {
  return path.at(-1) ?? '';
}

function isPagingHolder(field: Field): boolean {
  return /meta|pag|link|cursor|info|^(next|data|result)$/.test(looseName(keyOf(field)));
}
