/** How to page through an operation's results. Places in a response are dotted paths. */
export interface PaginationSetting {
  style: 'cursor' | 'lastId' | 'page' | 'offset' | 'nextUrl' | 'link';
  /** The parameter or top-level body field that picks the page. Not for `nextUrl` and `link`. */
  parameter?: string;
  /** Where the list is. By default the body itself, or else its only list. */
  items?: string;
  /** Where the next cursor (`cursor`) or the next page's URL (`nextUrl`) is. */
  next?: string;
  /** In place of `next`: the response header that holds it. */
  nextHeader?: string;
  /** For `nextUrl` and `link`: fetches later pages by GET, not by the operation's own method. */
  method?: 'GET';
  /** For `cursor` and `lastId`: the parameter from which a caller goes backwards. */
  backward?: string;
  /** For `cursor`: where the cursor for `backward` is. */
  previous?: string;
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

/** Which operations an SDK has. Types that the rest do not use are dropped. */
export interface FilterSettings {
  /** Keeps what any of `tags`, `paths` and `operations` matches; `methods` and `deprecated` narrow that. */
  include?: OperationMatch;
  /** Drops what any of its keys matches. */
  exclude?: OperationMatch;
}

export interface OperationMatch {
  tags?: string[];
  /** Path prefixes, or globs with `*`, `**` and `?`. */
  paths?: string[];
  /** Operation ids, or globs for them. */
  operations?: string[];
  methods?: string[];
  deprecated?: boolean;
}

export interface GroupingSettings {
  /** `hybrid`, the default, tries `custom`, then `tag`, then `path`. */
  strategy?: 'hybrid' | 'tag' | 'path' | 'custom' | 'none';
  /** Left out of names that come from a path. By default groups skip the likes of `/api/v1`. */
  stripPrefixes?: string[];
  /**
   * How many path segments make nested groups. 1 by default.
   * @minimum 1
   */
  depth?: number;
  /** Custom groups, by name. The first that matches wins. */
  groups?: CustomGroups;
  /** Lets a nested group's `paths` leave out its parent's `stripPrefix`. On in edition 2. */
  relativePatterns?: boolean;
  /** Nests a tag's group in that of its `parent` (OpenAPI 3.2). */
  nestTags?: boolean;
  /** The group of operations that get no other. By default they are methods of the client. */
  fallback?: string;
  /** A group with fewer operations folds into the fallback, or into its parent if it has one. */
  minSize?: number;
}

export interface CustomGroups {
  [name: string]: string | string[] | CustomGroup;
}

export interface CustomGroup {
  /** Path prefixes, or globs with `*`, `**` and `?`. */
  paths?: string | string[];
  description?: string;
  /** The name of its class, exactly. */
  className?: string;
  /** Left out of its method names that come from a path. */
  stripPrefix?: string;
  /** Nested groups, which are tried before its own `paths`. */
  groups?: CustomGroups;
}

export interface NamingSettings {
  /**
   * Where method names come from. `operationId` falls back to `path`. `resource` nests groups by
   * path and names methods by role. `auto` does so where the spec has no names of its own.
   * The default is `operationId`, and in edition 2 `auto`.
   */
  strategy?: 'operationId' | 'path' | 'rest' | 'resource' | 'auto';
  /** Makes one type of inline schemas that are equal but for their prose. On in edition 2. */
  shareTypes?: boolean;
  /** Names an inline schema by its title, or a few words of its place. On in edition 2. */
  shortNames?: boolean;
  /** Reads the names, ignore marks, paging and streams in other generators' `x-` extensions. On in edition 2. */
  extensions?: boolean;
  /** Keeps made-up names in a file in the output, so that additions rename nothing. On in edition 2. */
  lock?: boolean;
  /** With `rest`: `POST /auth/login` is `auth.login`, not `auth.loginAuth`. On in edition 2. */
  bareActions?: boolean;
  /** Set to false to keep a leading tag and FastAPI's suffix in names from an `operationId`. */
  cleanUp?: boolean;
  /** Method names, or groups and names, by `operationId` or by `METHOD /path`. */
  operations?: Record<string, string | OperationAlias>;
  /** Type names, by type id: the schema's key, or else the name that was made up for it. */
  types?: Record<string, string>;
  /** In a TypeScript or JavaScript config: returns a method's name, or nothing for the usual one. */
  operationName?: (operation: OperationFacts) => string | undefined;
  /** In a TypeScript or JavaScript config: returns a schema's name, or nothing for the usual one. */
  typeName?: (schemaName: string) => string | undefined;
}

export interface OperationAlias {
  /** Such as `chat.completions`. Empty for the client itself. */
  group?: string;
  name?: string;
}

export interface OperationFacts {
  id: string;
  operationId?: string;
  method: string;
  path: string;
  tags: string[];
  /** The id of its group. */
  group?: string;
  /** The name that it would have. */
  name: string;
}

/** How some kinds of schema are read. Each is on in edition 2. */
export interface SchemaSettings {
  /** A number that may come as text is a number, not a union of the two. */
  numericText?: boolean;
  /** The keys of a map have the enum that `propertyNames` gives. */
  typedKeys?: boolean;
  /** A `$dynamicRef` has the type that the schema which uses it gives. */
  generics?: boolean;
  /** A field of a multipart body that has no type is a file. */
  typelessFiles?: boolean;
}

/** The settings that change the view-model. A whole API or one target may set them. */
export interface ModelSettings {
  filter?: FilterSettings;
  grouping?: GroupingSettings;
  naming?: NamingSettings;
  schemas?: SchemaSettings;
  /** By operation id. `false` turns off what was detected. */
  pagination?: Record<string, PaginationSetting | false>;
  /** `lenient` makes the required fields of replies optional. A list does so for these type ids. */
  responses?: 'strict' | 'lenient' | string[];
}

/** A target's own `include`, `exclude` or key of `grouping` replaces its API's; aliases add up. */
export function combineSettings(api: ModelSettings, target: ModelSettings = {}): ModelSettings {
  const [apiNaming, targetNaming] = [api.naming, target.naming];
  return {
    filter: { ...api.filter, ...target.filter },
    grouping: { ...api.grouping, ...target.grouping },
    naming: {
      ...apiNaming,
      ...targetNaming,
      operations: { ...apiNaming?.operations, ...targetNaming?.operations },
      types: { ...apiNaming?.types, ...targetNaming?.types },
    },
    schemas: { ...api.schemas, ...target.schemas },
    pagination: { ...api.pagination, ...target.pagination },
    responses: target.responses ?? api.responses,
  };
}
