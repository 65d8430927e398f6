import type { Scheme } from './auth.js';
import type { ApiOperation, OperationInfo, RequestArgs, Security, Server } from './operation.js';
import type { BaseClientOptions, RequestOptions } from './options.js';
import type { Codec } from './shape.js';
import type { Table } from './values.js';

/** What the spec says about all operations. */
export interface ApiDescription {
  server?: Server;
  /** Those that a client can pick by name. */
  servers?: Table<Server>;
  schemes?: Table<Scheme>;
  /** For the operations that have none of their own. */
  security?: Security;
  /** Whether a credential for any other scheme is refused. */
  strictAuth?: true;
  userAgent?: string | undefined;
  /** Where POST and PATCH get a key, and what makes one. */
  idempotency?: { header: string; key(): string };
  /** Makes the server's message fit for an error's text. */
  errorMessage?(message: string, call: Call, sent: Sent): string;
  /** Rewrites the fields of a query or a form. */
  brackets?(fields: Table<unknown>): Table<unknown>;
  env?: Environment;
}

/** The names of the environment variables that stand in for options. */
export interface Environment {
  read(api: ApiDescription, options: BaseClientOptions): BaseClientOptions;
  baseUrl?: string;
  /** By scheme. */
  auth?: Table<string>;
}

/** What an attempt sent that may be secret. */
export interface Sent {
  headers: Headers;
  secrets: readonly unknown[];
}

/** A client without its methods. */
export interface ClientCore {
  readonly api: ApiDescription;
  readonly options: BaseClientOptions;
}

export function createCore(api: ApiDescription, given: BaseClientOptions = {}): ClientCore {
  const options = api.env?.read(api, given) ?? given;
  // Hidden, so that printing a client does not print its credentials.
  return Object.defineProperty({ api, options }, 'options', { enumerable: false });
}

/** One use of an operation. */
export interface Call {
  core: ClientCore;
  operation: ApiOperation;
  info: OperationInfo;
  codec: Codec;
  args: RequestArgs;
  options: RequestOptions;
  /** The functions under which `isApiError` knows this call's errors. */
  methods: readonly unknown[];
  /** A next link, which replaces the URL that the arguments would make. */
  link?: string;
  /** Whether the stream is wanted, where the operation offers another body too. */
  streaming?: boolean;
  /** The media type that is wanted in place of the usual one. */
  alternative?: string;
  /** Whether the response is wanted unread. */
  raw?: boolean;
  /** The last attempt's response, with the text that was read of it. */
  received?: { response: Response; text: string };
}

const plainCodec: Codec = {
  parse: (text) => JSON.parse(text),
  stringify: (value) => JSON.stringify(value),
  toWire: (value) => value,
};

export function createCall(
  core: ClientCore,
  operation: ApiOperation,
  args: unknown,
  options: RequestOptions | undefined,
  methods: readonly unknown[] = [],
): Call {
  const { name, id = name, method, path, codec = plainCodec } = operation;
  const info = { id, method, path };
  return { core, operation, info, codec, args: args ?? {}, options: options ?? {}, methods };
}
