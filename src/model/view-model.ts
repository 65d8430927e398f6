import type { JsonValue } from '../json.js';
import type { Group, Operation, Webhook } from './operation-model.js';
import type { NamedType } from './type-model.js';

export const VIEW_MODEL_VERSION = 1;

/** An API as templates see it: flat, language-neutral and the same for every OpenAPI version. */
export interface ViewModel {
  /** The version of this format. New fields do not change it. */
  version: typeof VIEW_MODEL_VERSION;
  api: ApiInfo;
  servers: Server[];
  /** Sorted by name. A spec that declares none gets an optional `bearerAuth`. */
  securitySchemes: SecurityScheme[];
  /** Sorted by name. */
  types: NamedType[];
  /** Sorted by path, then by method. */
  operations: Operation[];
  /** Sorted by id, so a parent comes before its children. */
  groups: Group[];
  /** Webhooks and callbacks, sorted by name. */
  webhooks: Webhook[];
}

/** What every node that stands for a place in the spec has. */
export interface SpecNode {
  /** A JSON pointer into the spec, once its files are bundled and it is in OpenAPI 3 layout. */
  pointer: string;
  /** The node's `x-` keys. Absent when it has none. */
  extensions?: Record<string, JsonValue>;
  description?: string;
  deprecated?: boolean;
}

export interface ApiInfo extends SpecNode {
  title: string;
  version: string;
  summary?: string;
  /** The licence's SPDX identifier, or else its name. */
  license?: string;
  docsUrl?: string;
}

export interface Server extends SpecNode {
  /** As written: it may be relative, and may hold `{variables}`. */
  url: string;
  /** `url` with each variable at its default. */
  defaultUrl: string;
  name?: string;
  variables: ServerVariable[];
}

export interface ServerVariable {
  name: string;
  default: string;
  /** The allowed values; empty when any will do. */
  values: string[];
  description?: string;
}

export type SecurityScheme = PlainScheme | HttpScheme | ApiKeyScheme | OAuthScheme;

interface SchemeBase extends SpecNode {
  /** The scheme's key in the spec, by which credentials are given. */
  name: string;
  /** Whether it stands in for the schemes of a spec that declares none. */
  implied?: boolean;
}

export interface PlainScheme extends SchemeBase {
  kind: 'bearer' | 'basic' | 'mutualTls';
}

/** An `Authorization` scheme other than bearer and basic. */
export interface HttpScheme extends SchemeBase {
  kind: 'http';
  /** The word before the credential in the header. */
  scheme: string;
}

export interface ApiKeyScheme extends SchemeBase {
  kind: 'apiKey';
  in: 'header' | 'query' | 'cookie';
  /** The name of the header, query parameter or cookie. */
  parameter: string;
}

/** OAuth 2 or OpenID Connect. */
export interface OAuthScheme extends SchemeBase {
  kind: 'oauth2';
  /** The names of its flows, such as `clientCredentials`. */
  flows: string[];
  /** Where client credentials are exchanged for a token. */
  tokenUrl?: string;
  /** Where a refresh token is exchanged for a token. */
  refreshUrl?: string;
  scopes: string[];
}
