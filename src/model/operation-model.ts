import type { JsonValue } from '../json.js';
import type { TypeUse } from './type-model.js';
import type { Server, SpecNode } from './view-model.js';

export interface Operation extends SpecNode {
  /** The `operationId`, or `METHOD /path` when that is missing or repeated. Config uses it. */
  id: string;
  /** The method's name: camelCase, and unique in its group. It may start with a digit. */
  name: string;
  /** camelCase and unique in the whole API, for functions and for types named after it. */
  uniqueName: string;
  /** The id of its group. Absent for a method of the client itself. */
  group?: string;
  /** As sent: `GET`, `QUERY`, or a key of `additionalOperations`. */
  method: string;
  /** The path template, without a literal query or fragment. `\`, controls and a lone `%` are escaped. */
  path: string;
  /** The literal query in the spec's path, without its `?`. */
  fixedQuery?: string;
  summary?: string;
  docsUrl?: string;
  tags: string[];
  /** Path parameters in the path's order, then the others in the spec's. */
  parameters: Parameter[];
  /** Never present on GET and HEAD. */
  body?: RequestBody;
  /** Exact statuses, then ranges, then `default`. At least one is a success. */
  responses: Response[];
  /** Alternatives, each a list of schemes that go together. An empty one makes auth optional. */
  security: SecurityRequirement[][];
  /** Whether the spec demands auth although `security` does not, for lack of declared schemes. */
  undeclaredSecurity?: boolean;
  /** Its own server, where that is not one of the API's. */
  server?: Server;
  /** The API's server that it lists, where that is not the first. A given base URL still wins. */
  defaultServer?: Server;
  pagination?: Pagination;
  stream?: Stream;
}

export interface Group extends SpecNode {
  /** The names from the top group down to this one, joined by dots. */
  id: string;
  /** camelCase, and unique among its siblings and its parent's methods. */
  name: string;
  /** PascalCase and unique among all groups, for its class and its file. */
  uniqueName: string;
  /** The name that the config gives its class, to be used as it is. */
  className?: string;
  /** The id of the group that holds it. */
  parent?: string;
  /** The ids of the groups that it holds. */
  groups: string[];
  /** The ids of its operations. */
  operations: string[];
}

export type ParameterStyle =
  | 'simple'
  | 'label'
  | 'matrix'
  | 'form'
  | 'cookie'
  | 'spaceDelimited'
  | 'pipeDelimited'
  | 'tabDelimited'
  | 'deepObject';

export interface Parameter extends SpecNode {
  /** The name on the wire. */
  name: string;
  in: 'path' | 'query' | 'querystring' | 'header' | 'cookie';
  required: boolean;
  type: TypeUse;
  /** With defaults filled in. `tabDelimited` is Swagger's `tsv`. */
  style: ParameterStyle;
  explode: boolean;
  allowReserved?: boolean;
  /** For a path parameter: whether its slashes stay, while all else is encoded as usual. */
  multiSegment?: boolean;
  /** For a path parameter: whether the spec allows an empty value. */
  allowEmpty?: boolean;
  /** When present, the value is written as this content and `style` does not apply. */
  content?: Content;
  /** For documentation: a client never sends it. */
  default?: JsonValue;
  examples?: JsonValue[];
}

export interface RequestBody extends SpecNode {
  required: boolean;
  /** One for each media type, the default first. */
  contents: Content[];
}

export type StreamFormat = 'sse' | 'jsonl' | 'json-seq';

export interface Content extends SpecNode {
  /** As written. It may have parameters, or be a range such as `image/*`. */
  mediaType: string;
  /** How a value becomes bytes. */
  format: 'json' | 'form' | 'multipart' | 'text' | 'binary' | StreamFormat;
  /** The value's type. For a stream format: one item's, or one event's `data`. */
  type: TypeUse;
  /** For `sse`: whether an event's `data` is JSON to decode, or text. */
  eventData?: 'json' | 'text';
  /** For `sse`: whether the spec describes an event named `error`. */
  hasErrorEvent?: boolean;
  /** For `form` and `multipart`: the fields that have a rule of their own. */
  encodings?: FieldEncoding[];
  examples?: JsonValue[];
}

/** Has `style` and `explode`, or else says what its value is sent as. */
export interface FieldEncoding {
  /** The field's name on the wire. */
  name: string;
  style?: ParameterStyle;
  explode?: boolean;
  allowReserved?: boolean;
  /** The media type to send: the first concrete one that the spec lists. */
  contentType?: string;
  /** Whether every media type that the spec lists is one of bytes. */
  isFile?: boolean;
}

export interface Response extends SpecNode {
  /** `200`, `4XX` or `default`. A `default` that stands for success is given as `2XX`. */
  status: string;
  /** Whether it is a 2xx. */
  success: boolean;
  /** What the plain method decodes. Absent when there is no body. */
  content?: Content;
  /** The other media types on offer. */
  alternatives: Content[];
  headers: Parameter[];
}

export interface SecurityRequirement {
  /** The name of one of `securitySchemes`. */
  scheme: string;
  scopes: string[];
}

/** Places in a response are lists of keys; an empty list is the body itself. */
export interface Pagination {
  style: 'cursor' | 'lastId' | 'page' | 'offset' | 'nextUrl' | 'link';
  /** What picks the page. Absent for `nextUrl` and `link`. */
  parameter?: { name: string; in: 'query' | 'header' | 'body' };
  items: string[];
  itemType: TypeUse;
  /** The next cursor or URL. */
  next?: string[];
  /** In place of `next`: the response header that holds the next cursor or URL. */
  nextHeader?: string;
  /** For `nextUrl` and `link`: that later pages are fetched by GET, with no body. */
  method?: 'GET';
  /** For `cursor` and `lastId`: how a caller who starts from the other end goes on. */
  backward?: BackwardPaging;
  hasMore?: string[];
  /** For `lastId`: the place of the id within an item. */
  id?: string[];
  /** For `page` and `offset`: the value that the server assumes when none is sent. */
  start?: number;
  total?: string[];
  totalPages?: string[];
  /** Whether the first release did not find it, so that no interface may require its method. */
  late?: boolean;
}

export interface BackwardPaging {
  /** Such as `ending_before`. It is in the same place as the usual parameter. */
  parameter: string;
  /** For `cursor`: the place of the cursor for it. `lastId` takes the first item's id. */
  next?: string[];
}

export interface Stream {
  /** The status of the response that streams. */
  status: string;
  content: Content;
  /** Whether another body is on offer too, so that a `…Stream` sibling gives the stream. */
  sibling: boolean;
  /** The boolean body field that the streaming method sets and the plain one does not take. */
  flag?: string;
  /** Whether each item holds a `result` or an `error`, as those of grpc-gateway do. */
  wrapped?: boolean;
  /** Whether the first release did not find it, so that no interface may require its method. */
  late?: boolean;
}

/** A request that the API sends: a webhook, or a callback of one of its operations. */
export interface Webhook extends SpecNode {
  /** camelCase, and unique among webhooks. */
  name: string;
  /** Its key under `webhooks` or `callbacks`. */
  key: string;
  /** For a callback: the id of the operation that sets it up. */
  callbackOf?: string;
  method: string;
  summary?: string;
  tags: string[];
  parameters: Parameter[];
  /** The payload. */
  body?: RequestBody;
}
