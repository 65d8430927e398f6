/** All that a handler knows about an operation. The type arguments are for the compiler only. */
export interface Mock<Params = unknown, Body = unknown, Responses = unknown> {
  operation: {
    method: string;
    /** The path template, which may end in a literal query. */
    path: string;
    parameters?: { path?: PathRules };
    body?: object;
    responses: object;
    codec?: {
      parse(text: string, shape: never): unknown;
      toWire(value: unknown, shape: never): unknown;
      stringify(value: unknown): string;
    };
    readonly '~types'?: { responses: Responses };
  };
  /** Its own server, which may be relative to the API's. */
  server?: string;
  /** Paths of other operations that its own would match too, and that go first. */
  except?: readonly string[];
  /** The status that it answers with by default. */
  status: number;
  /** By `200`, `4XX` or `default`. Null stands for a status that has no body. */
  replies: Readonly<Record<string, MockBody | null>>;
  lastPage?: LastPage;
  /** Whether `request.json()` gives the body as the SDK has it, and not as the wire does. */
  decodesBody?: boolean;
  readonly '~types'?: { params: Params; body: Body };
}

export type PathRules = Readonly<Record<string, { multiSegment?: boolean; allowsEmpty?: boolean }>>;

/** For an operation that pages. Places in a body are lists of keys. */
export interface LastPage {
  /** The values that say that no page follows. A field without one is left out. */
  ends: readonly { at: readonly string[]; value?: unknown }[];
  /** What picks a page. Any value but `start` gets no items. */
  position?: {
    name: string;
    in: 'query' | 'header' | 'body';
    start?: number;
    items: readonly string[];
  };
}

export interface MockBody {
  format: 'json' | 'text' | 'binary' | 'form' | 'sse' | 'sse-text' | 'jsonl' | 'json-seq';
  /** By default, that of JSON. */
  mediaType?: string;
  /** The default value as it is on the wire; of a stream, one item. */
  example?: unknown;
  /** Or else what makes it as the SDK has it; of a stream, a list of items or of events' data. */
  fake?: (() => unknown) | undefined;
}

type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** What to give for a result that the client returns as `Value`. */
type ResultOf<Value> = Value extends { blob(): Promise<Blob>; stream: unknown }
  ? Blob | ArrayBuffer | Uint8Array | ReadableStream | string
  : Value extends AsyncIterable<infer Item>
    ? Items<
        Item extends { event: string; id: string | undefined; data: infer Data }
          ? { event?: string; id?: string; data: Data }
          : Item
      >
    : Value;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Range<First extends string> = NumberOf<`${First}${Digit}${Digit}`>;
type Listed<Key> = Key extends `${infer First}XX` ? Range<First> : Key;

/** The statuses that one key stands for, less those that a more exact key has. */
type StatusOf<Key, Keys> = Key extends 'default'
  ? Exclude<Range<'3' | '4' | '5'>, Listed<Keys>>
  : Key extends string
    ? Exclude<Listed<Key>, Keys>
    : Key;

/** Without `result`, the body is the status's default one. A success needs no `status`. */
export type Reply<Responses> = {
  [Key in keyof Responses]: {
    result?: ResultOf<Responses[Key]>;
    headers?: Record<string, string> | Headers;
  } & (`${Key & (string | number)}` extends `2${string}`
    ? { status?: StatusOf<Key, keyof Responses> }
    : { status: StatusOf<Key, keyof Responses> });
}[keyof Responses];

export interface ResolverInfo<Params, Body> {
  request: Omit<Request, 'json'> & { json(): Promise<Body> };
  /** The path's parameters, percent-decoded. */
  params: Params;
  cookies: Record<string, string>;
}

/** It returns nothing to leave the request to the next handler. */
export type Resolver<Params, Body, Responses> = (
  info: ResolverInfo<Params, Body>,
) => Resolved<Responses> | Promise<Resolved<Responses>>;

type Resolved<Responses> = Reply<Responses> | Response | undefined;

/** A value as JSON has it. */
export type JsonOf<Value> = Value extends Date
  ? string
  : Value extends bigint
    ? number
    : Value extends object
      ? { [Key in keyof Value]: JsonOf<Value[Key]> }
      : Value;

/** The body among an operation's arguments, in its default media type. */
export type BodyOf<Args> = Args extends { contentType: string }
  ? never
  : Args extends { body?: infer Body }
    ? Exclude<Body, undefined>
    : never;
