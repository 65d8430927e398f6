import type { Credentials } from './auth.js';
import type { RequestBody } from './content.js';
import type { Call } from './core.js';
import { documentedFor } from './documented.js';
import { InvalidRequestError } from './errors.js';
import type { ApiRequest, HeaderValues } from './options.js';
import { escapeFor, inlineValue, namedPairs, verbatim } from './parameters.js';
import { encodeBody } from './request-body.js';
import { requestUrl } from './request-url.js';
import { isInBrowser } from './transport.js';
import { baseUrlOf, joinUrl, originOf } from './url.js';
import { own, presentEntries } from './values.js';

/** The part of a request that is the same on every attempt. */
export interface Draft {
  url: string;
  /** Later ones win. */
  headers: (HeaderValues | undefined)[];
  cookies: string[];
  body: RequestBody | null;
  /** Whether the body can be sent only once. */
  once: boolean | undefined;
  /** Whether a next link leads to another origin than the API's. */
  foreign: boolean;
}

export async function validateArgs({ core, args, info }: Call): Promise<void> {
  try {
    await core.options.validateRequest?.(args, info);
  } catch (cause) {
    throw new InvalidRequestError(info, cause);
  }
}

export async function draftRequest(given: Call): Promise<Draft> {
  const { core, operation, info, link } = given;
  try {
    const call = { ...given, args: operation.withShared?.(given) ?? given.args };
    const url = link ?? (operation.url ?? requestUrl)(call);
    const body = encodeBody(call);
    return {
      url,
      headers: [
        usualHeaders(call),
        core.options.headers,
        { accept: call.alternative, 'content-type': body?.mediaType },
        ...headerParameters(call),
      ],
      cookies: cookieParameters(call),
      body: (await body?.body) ?? null,
      once: body?.once,
      foreign: !!link && originOf(link) !== originOf(baseUrlOf(call)),
    };
  } catch (cause) {
    throw new InvalidRequestError(info, cause);
  }
}

function usualHeaders({ core: { api }, operation, info }: Call): HeaderValues {
  const keyed = /^(POST|PATCH)$/.test(info.method) ? api.idempotency : undefined;
  return {
    accept: documentedFor(operation).accept,
    // In a browser, it would cost each call a preflight request, or fail it.
    'user-agent': isInBrowser() ? undefined : api.userAgent,
    ...(keyed && { [keyed.header]: keyed.key() }),
  };
}

/** Adds one attempt's credentials to a draft. */
export function assemble(call: Call, draft: Draft, credentials: Credentials): ApiRequest {
  const { info } = call;
  const headers = new Headers();
  try {
    for (const values of [...draft.headers, credentials.headers, call.options.headers]) {
      for (const name in values) setHeader(headers, name, values[name]);
    }
    const cookies = [...draft.cookies, ...credentials.cookies];
    if (cookies.some((cookie) => cookie.includes(';'))) throw new Error('a cookie holds a ";"');
    if (cookies.length) {
      setHeader(headers, 'cookie', [headers.get('cookie') ?? [], cookies].flat().join('; '));
    }
  } catch (cause) {
    throw new InvalidRequestError(info, cause);
  }
  // A next link may repeat the key that the last request had.
  const added = credentials.query.filter((pair) => !draft.url.split(/[?&]/).includes(pair));
  const url = added.length ? joinUrl(draft.url, '', added) : draft.url;
  return { operation: info, method: info.method, url, headers, body: draft.body };
}

function setHeader(headers: Headers, name: string, value: string | null | undefined): void {
  if (value === null) headers.delete(name);
  else if (value !== undefined) {
    // Headers would trim some line breaks in silence, and quote the value when refusing others.
    if (/[^\t -~\x80-\xff]/.test(value)) {
      throw new Error(`the header "${name}" holds a line break or a bad character`);
    }
    headers.set(name, value);
  }
}

function headerParameters({ operation, args, codec }: Call): HeaderValues[] {
  return presentEntries(args.headers).map(([name, value]) => {
    const rule = own(operation.parameters?.headers, name) ?? {};
    return { [name]: inlineValue(name, value, rule, codec, verbatim) };
  });
}

function cookieParameters({ operation, args, codec }: Call): string[] {
  return presentEntries(args.cookies).flatMap(([name, value]) => {
    const rule = own(operation.parameters?.cookies, name) ?? {};
    const encode = rule.style === 'cookie' ? verbatim : escapeFor(rule);
    return namedPairs(name, value, rule, codec, encode).map((pair) => pair.join('='));
  });
}
