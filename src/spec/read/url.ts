import { SdkpressError } from '../../diagnostics.js';
import { limits } from '../../parse/limits.js';
import { collect, type Download, tooLarge } from './source.js';

/** Headers that the user gave, and the only origin that may see them. */
export interface Credentials {
  origin: string;
  headers: Record<string, string>;
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

/** A URL without its user, password and query, any of which can be a secret. */
export function displayUrl(url: URL): string {
  return url.origin + url.pathname;
}

export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function credentialsFor(url: URL, given: Record<string, string> = {}): Credentials {
  const headers = new Headers();
  if (url.username || url.password) {
    const pair = `${percentDecode(url.username)}:${percentDecode(url.password)}`;
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`);
  }
  for (const [name, value] of Object.entries(given)) {
    try {
      headers.set(name, value);
    } catch {
      // The original error quotes the value.
      throw failure(url, `the header "${name}" holds a character that HTTP does not allow`);
    }
  }
  return { origin: url.origin, headers: Object.fromEntries(headers) };
}

/** Fetches a document. `vet` sees where each redirect leads, and may throw to refuse it. */
export async function download(
  url: URL,
  credentials?: Credentials,
  vet?: (next: URL) => void,
): Promise<Download> {
  const controller = new AbortController();
  const giveUpAfter = (seconds: number, cause: string) =>
    setTimeout(() => controller.abort(failure(url, `${cause} ${seconds} seconds`)), seconds * 1000);
  const silence = giveUpAfter(limits.silenceSeconds, 'it timed out, with nothing received for');
  const deadline = giveUpAfter(limits.fetchSeconds, 'it timed out, still unfinished after');
  try {
    let current = url;
    for (let redirects = 0; redirects <= limits.redirects; redirects++) {
      const response = await request(current, credentials, controller.signal);
      const location = response.headers.get('location');
      if (response.status < 300 || response.status > 399 || location === null) {
        const bytes = await readBody(response, url, () => silence.refresh());
        return { url: current, name: displayUrl(url), bytes };
      }
      current = new URL(location, current);
      if (!isHttp(current)) throw failure(url, `it redirects to a ${current.protocol} URL`);
      vet?.(current);
    }
    throw failure(url, `it redirects more than ${limits.redirects} times`);
  } catch (error) {
    if (error instanceof SdkpressError) throw error;
    throw failure(url, networkCause(error), 'Check the URL, and that its server is running.');
  } finally {
    clearTimeout(silence);
    clearTimeout(deadline);
    // Frees the connections whose bodies were not read.
    controller.abort();
  }
}

function request(url: URL, credentials: Credentials | undefined, signal: AbortSignal) {
  return fetch(displayUrl(url) + url.search, {
    // By hand, because `fetch` would take custom headers along to another origin.
    redirect: 'manual',
    headers: {
      accept: 'application/json, application/yaml;q=0.9, */*;q=0.8',
      ...(url.origin === credentials?.origin && credentials.headers),
    },
    signal,
  });
}

async function readBody(response: Response, url: URL, onChunk: () => void): Promise<Uint8Array> {
  const { ok, status, statusText, headers, body } = response;
  if (!ok) {
    const fix =
      status === 401 || status === 403
        ? 'Give credentials in the config: input: { url, headers }.'
        : 'Check the URL.';
    throw failure(url, `the server answered ${status} ${statusText}`.trim(), fix);
  }
  if (Number(headers.get('content-length')) > limits.bytes) throw tooLarge(displayUrl(url));
  return body ? collect(body, displayUrl(url), onChunk) : new Uint8Array();
}

function networkCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner ? networkCause(inner) : error.message.trim();
}

function failure(url: URL, cause: string, fix?: string): SdkpressError {
  const file = displayUrl(url);
  return new SdkpressError({
    code: 'fetch-failed',
    message: `Could not fetch ${file}: ${cause}.`,
    fix,
    file,
  });
}
