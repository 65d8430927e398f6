import type { Content, Decoder, Encoder } from './content.js';
import type { Call } from './core.js';
import type { FlatLayout } from './flat-arguments.js';
import type { ParameterRule } from './parameters.js';
import type { Codec } from './shape.js';
import type { Table } from './values.js';

/** A URL as the spec writes it, with the defaults of its variables if it has any. */
export type Server = string | { url: string; variables: Table<string> };

/** Alternatives, each the names of schemes that go together. */
export type Security = readonly (readonly string[])[];

/** All that the runtime knows about one operation. Whatever is left out has its default. */
export interface ApiOperation<Args = unknown, Responses = unknown> {
  /** The name of its method. */
  name: string;
  /** What tells it from the other operations of the API, where `name` does not. */
  id?: string;
  method: string;
  /** The path template, which may end in a literal query. */
  path: string;
  /** In place of `path`, for a route that the spec lacks. */
  url?(call: Call): string;
  server?: Server;
  /** Replaces the API's server, but not a base URL that was given. */
  defaultServer?: Server;
  /** Replaces the API's own. */
  security?: Security;
  /** The parameters that are not written in the default way for their place. */
  parameters?: {
    path?: Table<ParameterRule>;
    query?: Table<ParameterRule>;
    headers?: Table<ParameterRule>;
    cookies?: Table<ParameterRule>;
  };
  /** By place, the wire's names of the parameters whose keys differ. */
  keys?: Table<Table<string>>;
  /** Gives a call's arguments under the wire's names, and with the client's `parameters`. */
  withShared?(call: Call): RequestArgs;
  /** With flat arguments: where each goes. */
  flat?: FlatLayout;
  querystring?: Content<Encoder>;
  /** One for each media type, the default first. */
  body?: Content<Encoder> | Content<Encoder>[];
  /** By `200`, `4XX` or `default`. Null stands for a documented status that has no body. */
  responses: Table<Content<Decoder> | null>;
  /** The boolean body field that asks for a stream. */
  streamFlag?: string;
  /** The property of the response body that a plain call resolves to. */
  unwrap?: string;
  /** Present whenever a shape is named anywhere above or a bigint may be sent as JSON. */
  codec?: Codec;
  /** For the compiler only. */
  readonly '~types'?: { args: Args; responses: Responses };
}

/** The arguments of any operation. */
export interface RequestArgs {
  path?: Table<unknown> | undefined;
  query?: Table<unknown> | undefined;
  querystring?: unknown;
  headers?: Table<unknown> | undefined;
  cookies?: Table<unknown> | undefined;
  contentType?: string | undefined;
  body?: unknown;
}

/** How hooks and errors identify an operation. */
export interface OperationInfo {
  readonly id: string;
  readonly method: string;
  /** The path template, such as `/pets/{petId}`. */
  readonly path: string;
}

/** The arguments of an operation that takes none. */
export type NoArgs = Record<string, never>;

/** Like `Omit`, but it keeps a union's variants apart, and named keys beside an index signature. */
export type WithoutField<Body, Field> = {
  [Key in keyof Body as Key extends Field ? never : Key]: Body[Key];
};
