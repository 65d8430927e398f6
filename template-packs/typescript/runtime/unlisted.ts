import { type ApiPromise, start } from './call.js';
import { type Call, type ClientCore, createCall } from './core.js';
import { json } from './json.js';
import type { ApiOperation, Security } from './operation.js';
import type { RequestOptions } from './options.js';
import { queryOf } from './request-url.js';
import { jsonOrText } from './text.js';
import { baseUrlOf, joinUrl, originOf } from './url.js';
import type { Table } from './values.js';

/** The options of `request`. */
export interface UnlistedRequestOptions extends RequestOptions {
  /** A list repeats its name, and an object gives `name[key]=value`. */
  query?: Table<unknown> | undefined;
  /** Sent as JSON. */
  body?: unknown;
}

/** What `request` returns. Nothing checks that the reply is a `Data`. */
export type UnlistedPromise<Data> = ApiPromise<Data, { '2XX': Data }>;

/** Calls a route that the spec lacks. */
export function callUnlisted<Data>(
  core: ClientCore,
  security: Security,
  method: string,
  target: string,
  { query, body, ...options }: UnlistedRequestOptions = {},
): UnlistedPromise<Data> {
  const operation: ApiOperation = {
    name: 'request',
    method: method.toUpperCase(),
    // Errors show it, and a query or a user name may hold a secret.
    path: target.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//'),
    url: (call) => unlistedUrl(call, target),
    security,
    body: json,
    responses: { '2XX': { format: jsonOrText, whenEmpty: 'absent' } },
  };
  const extraQuery = { ...query, ...options.extraQuery };
  return start(createCall(core, operation, { body }, { ...options, extraQuery }));
}

function unlistedUrl(call: Call, target: string): string {
  const { method } = call.info;
  if (!/^[A-Z-]+$/.test(method)) throw new Error('that is not an HTTP method');
  if (call.args.body !== undefined && /^(GET|HEAD)$/.test(method)) {
    throw new Error(`${method} has no body`);
  }
  const base = baseUrlOf(call);
  if (!/^(\/\/|[a-z][\w+.-]*:\/\/)/i.test(target)) return joinUrl(base, target, queryOf(call));
  if (originOf(target) !== originOf(base)) {
    throw new Error("`request` takes a path, or a URL with the base URL's origin");
  }
  return joinUrl(target, '', queryOf(call));
}
