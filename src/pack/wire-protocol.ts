// What the harness and a driver say to each other. docs/wire-suite.md explains each field.

import type { ViewModel } from '../model/view-model.js';

export interface Job {
  version: 1;
  /** The path of each spec, by the name that cases use. */
  specs: Record<string, string>;
  /** Config keys for the specs that need any, by the same name. */
  settings: Record<string, object>;
  /** Pack options likewise. */
  options: Record<string, object>;
  /** Variables for the driver's process. */
  env: Record<string, string>;
  cases: DriverCase[];
}

/** What the default export of a pack's driver is given. */
export interface WireJob {
  version: 1;
  /** The working folder, which has a folder for each SDK. */
  folder: string;
  /** By the name that cases use. */
  sdks: Record<string, WireSdk>;
  /** Which of the pack's `styles` this run is for. */
  style?: string;
  cases: DriverCase[];
}

export interface WireSdk {
  output: string;
  /** The options that it was generated with. */
  options: Record<string, unknown>;
  model: ViewModel;
  /** What the pack's templates saw. */
  view: object;
}

export interface DriverCase {
  id: string;
  spec: string;
  client: ClientOptions;
  concurrent: boolean;
  calls: Call[];
}

export interface CallOptions {
  baseUrl?: string;
  headers?: Record<string, string>;
  timeout?: number;
  retries?: number;
  retryUnsafe?: boolean;
}

export interface Extras {
  extraQuery?: Record<string, unknown>;
  extraBody?: Record<string, unknown>;
}

export interface ClientOptions extends CallOptions {
  server?: string;
  parameters?: Record<string, string>;
  serverVariables?: Record<string, string>;
  auth?: Record<string, Credential>;
  extensions?: Extension[];
}

export type Credential =
  | string
  | { callback: string[] }
  | { username: string; password: string }
  | { clientId: string; clientSecret?: string; scopes?: string[]; refreshToken?: string };

export type Extension =
  | 'requestInterceptor'
  | 'responseInterceptor'
  | 'logger'
  | 'validator'
  | 'transformer'
  | 'transport';

export interface Call {
  /** Absent for the modes `request` and `webhook`. */
  op?: string;
  mode:
    | 'plain'
    | 'withResponse'
    | 'paginated'
    | 'stream'
    | 'alternative'
    | 'raw'
    | 'field'
    | 'request'
    | 'webhook';
  as?: string;
  field?: string;
  route?: string;
  secrets?: string[];
  tolerance?: number;
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  headers?: Record<string, unknown>;
  cookies?: Record<string, unknown>;
  querystring?: unknown;
  body?: unknown;
  contentType?: string;
  bodyFrom?: number;
  options?: CallOptions & Extras;
  take?: number;
  cancel?: number;
}

export interface Outcome {
  case: string;
  call: number;
  value?: unknown;
  variant?: string;
  status?: number;
  headers?: Record<string, string>;
  items?: unknown[];
  download?: { bytes: string; fileName?: string };
  error?: Failure;
  log?: string[];
}

export interface Failure {
  kind:
    | 'http'
    | 'connection'
    | 'timeout'
    | 'decoding'
    | 'invalidRequest'
    | 'cancelled'
    | 'signature'
    | 'other';
  message?: string;
  status?: number;
  side?: 'client' | 'server';
  headers?: Record<string, string>;
  body?: string;
  data?: unknown;
  json?: unknown;
  serverMessage?: string;
  requestId?: string;
}
