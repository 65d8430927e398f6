import type { Call } from './core.js';
import { ConnectionError, InvalidRequestError, TimeoutError } from './errors.js';
import type { Lifetime } from './lifetime.js';
import type { ApiRequest } from './options.js';
import type { Draft } from './request.js';
import { escapeHeaderUrl, originOf, resolveUrl } from './url.js';
import type { Awaitable } from './values.js';

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/** All that another origin gets. Any other header may be somebody's credential. */
const HARMLESS_HEADERS = /^(accept|content-type|range|user-agent)$/;

let forbidsCookies: boolean | undefined;

/** Only pages and their workers may not set this header. */
export function isInBrowser(): boolean {
  forbidsCookies ??= !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has(
    'cookie',
  );
  return forbidsCookies;
}

/** Sends a request and follows its redirects, since `fetch` would forward custom headers. */
export async function send(
  call: Call,
  lifetime: Lifetime,
  { method, url, headers, body }: ApiRequest,
  { foreign, once }: Draft,
): Promise<Response> {
  const { fetch: transport = fetch, fetchOptions, logger } = call.core.options;
  const extra = { ...fetchOptions, ...call.options.fetchOptions };
  // Browsers hide a redirect's target.
  const byHand = !isInBrowser() && (extra.redirect ?? 'follow') === 'follow';
  const { signal } = lifetime;

  for (let followed = 0; followed <= MOST_REDIRECTS; followed++) {
    if (foreign) headers = keepHeaders(headers, HARMLESS_HEADERS);
    const init = { method, headers, body, signal, ...extra };
    if (byHand) init.redirect = 'manual';
    if (once) Object.assign(init, { duplex: 'half' });
    logger?.debug(`${method} ${url.replace(/\?.*/, '')}`);
    const response = await overNetwork(call, lifetime, () => transport(url, init));
    const { status } = response;
    logger?.debug(`${status} from ${call.info.id}`);

    const location = byHand && REDIRECTS.includes(status) && response.headers.get('location');
    if (!location) return response;
    const next = resolveUrl(escapeHeaderUrl(location), url);
    const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
    if (!originOf(next) || (once && body && !becomesGet)) return response;

    response.body?.cancel().catch(() => {});
    if (becomesGet) {
      method = 'GET';
      body = null;
      headers = keepHeaders(headers, /^(?!content-)/);
    }
    foreign = originOf(next) !== originOf(url);
    url = next;
  }
  throw new ConnectionError(call.info, 'too many redirects');
}

/** Runs a step that uses the network. It fails only by cancellation or with an `ApiError`. */
export async function overNetwork<T>(
  call: Call,
  lifetime: Lifetime,
  step: () => Awaitable<T>,
): Promise<T> {
  try {
    lifetime.check();
    return await step();
  } catch (cause) {
    lifetime.check();
    throw transportError(call, cause);
  }
}

function transportError({ info }: Call, cause: unknown): Error {
  const code = Object(Object(cause).cause).code;
  if (/^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(code)) {
    const problem = "Node's fetch timed out; see `fetchOptions.dispatcher`";
    return new TimeoutError(info, problem, { cause });
  }
  if (cause instanceof TypeError && !code && /^(TRACE|TRACK|CONNECT)$/i.test(info.method)) {
    return new InvalidRequestError(info, 'fetch forbids this method; pass a `fetch` that sends it');
  }
  return new ConnectionError(info, 'the connection failed', { cause });
}

function keepHeaders(headers: Headers, names: RegExp): Headers {
  const kept = new Headers();
  headers.forEach((value, name) => {
    if (names.test(name)) kept.set(name, value);
  });
  return kept;
}
