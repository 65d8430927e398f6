import type { RequestBody } from './content.js';
import type { OperationInfo, RequestArgs } from './operation.js';
import type { Awaitable, Table } from './values.js';

/** Null removes a header that would otherwise be sent. */
export type HeaderValues = Table<string | null | undefined>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** What can be set on the client, and again on each call. */
export interface SharedOptions {
  /** Replaces the server's URL from the spec, path included. */
  baseUrl?: string | undefined;
  headers?: HeaderValues | undefined;
  /**
   * Milliseconds for each attempt: 60,000 by default, and 0 for no limit.
   * For a stream or a download it runs until the headers arrive.
   */
  timeout?: number | undefined;
  /** How many times a failed attempt may be repeated: 2 by default. */
  retries?: number | undefined;
  /** Retries methods that are not idempotent, such as POST, which may then take effect twice. */
  retryUnsafe?: boolean | undefined;
  /** Passed on to `fetch`: `credentials`, `cache` and so on. */
  fetchOptions?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'> | undefined;
}

export interface RequestOptions extends SharedOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Query parameters that the spec lacks. Each replaces one of its name, and null removes that. */
  extraQuery?: Table<unknown> | undefined;
  /** Fields that the spec lacks, which go on top of the body's own. */
  extraBody?: Table<unknown> | undefined;
}

export interface BaseClientOptions extends SharedOptions {
  /** Credentials, by the name of their security scheme. */
  auth?: object | undefined;
  /** Picks one of the spec's servers by its name. `baseUrl` wins over it. */
  server?: string | undefined;
  /** Values of the parameters that calls may leave to the client. */
  parameters?: object | undefined;
  /** Values for the `{variables}` in the spec's server URLs. */
  serverVariables?: object | undefined;
  /** Replacements for the servers of single operations, by their URL as the spec writes it. */
  servers?: Table<string | undefined> | undefined;
  fetch?: Fetch | undefined;
  /** They run in order, on every attempt. */
  interceptors?: readonly Interceptor[] | undefined;
  /** Gets a line for each request, response and retry, without queries, headers or bodies. */
  logger?: Logger | undefined;
  /** Throw to refuse a call's arguments with an `InvalidRequestError`. */
  validateRequest?: ((args: RequestArgs, operation: OperationInfo) => unknown) | undefined;
  /** Throw to refuse a body: a success becomes a `DecodingError`, and a failure loses its `data`. */
  validateResponse?: ((data: unknown, context: ResponseContext) => unknown) | undefined;
  /** Returns what replaces a success's body, for page iterators too. It runs after validation. */
  transformResponse?: ((data: unknown, context: ResponseContext) => unknown) | undefined;
}

export interface Logger {
  debug(message: string): void;
}

export interface ApiRequest {
  readonly operation: OperationInfo;
  method: string;
  url: string;
  headers: Headers;
  body: RequestBody | null;
}

export interface Interceptor {
  /** Change the request in place, or return another. */
  request?: ((request: ApiRequest) => Replacement<ApiRequest>) | undefined;
  /** Return a response to replace this one. To look at the body, read a clone. */
  response?: ((response: Response, request: ApiRequest) => Replacement<Response>) | undefined;
}

type Replacement<T> = Awaitable<T | undefined> | Awaitable<void>;

export interface ResponseContext {
  operation: OperationInfo;
  status: number;
  headers: Headers;
  /** Whether the data is one item of a stream, not a whole body. */
  streamed: boolean;
  /** The media type that an `…As…` method asked for. */
  alternative?: string | undefined;
}
