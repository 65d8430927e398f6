/** How to page through an operation's results. Places in a response are dotted paths. */
export interface PaginationSetting {
  style: 'cursor' | 'lastId' | 'page' | 'offset' | 'nextUrl' | 'link';
  /** The parameter or top-level body field that picks the page. Not for `nextUrl` and `link`. */
  parameter?: string;
  /** Where the list is. By default the body itself, or else its only list. */
  items?: string;
  /** Where the next cursor (`cursor`) or the next page's URL (`nextUrl`) is. */
  next?: string;
  /** Where a boolean says whether more pages follow. */
  hasMore?: string;
  /** For `lastId`: where an item's id is. `id` by default. */
  id?: string;
  /** For `page` and `offset`: the first value. By default the parameter's own, else 1 and 0. */
  start?: number;
  /** For `offset`: where the number of all items is. */
  total?: string;
  /** For `page`: where the number of pages is. */
  totalPages?: string;
}

export interface NamingSettings {
  /** Method names, by operation id: the `operationId`, or else `METHOD /path`. */
  operations?: Record<string, string>;
  /** Type names, by type id: the schema's key, or else the name that was made up for it. */
  types?: Record<string, string>;
}

/** The settings that shape the view-model. A whole API or one target may set them. */
export interface Shaping {
  naming?: NamingSettings;
  /** By operation id. `false` turns off what was detected. */
  pagination?: Record<string, PaginationSetting | false>;
}
