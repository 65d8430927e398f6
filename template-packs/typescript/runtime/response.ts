import type { Decoder, Details, TextualDecoder } from './content.js';
import type { Call, Sent } from './core.js';
import { documentedFor } from './documented.js';
import { CausedError, DecodingError, documentedBy, HttpError, messageOf } from './errors.js';
import type { Lifetime } from './lifetime.js';
import { isOtherContent, isTextualLabel } from './media-types.js';
import type { Failure, Success } from './status.js';
import { overNetwork } from './transport.js';
import { valueAt } from './values.js';

export interface Received {
  response: Response;
  /** Null where the spec documents no body, and undefined where it does not document the status. */
  content: Details<Decoder> | null | undefined;
  /** Empty for a success that streams. */
  text: string;
}

/** Reads as much of a response as the timeout covers. */
export async function receive(
  call: Call,
  lifetime: Lifetime,
  response: Response,
): Promise<Received> {
  if (call.raw && response.ok) return { response, content: null, text: '' };
  const content = contentFor(call, response);
  const format = content?.format;
  const label = labelOf(response);
  const isOther = response.ok && !!content && isOtherContent(label, content);
  const text = await overNetwork(call, lifetime, () => {
    if (isOther) return isTextualLabel(label) && !/stream/.test(label) ? response.text() : '';
    if (call.raw || (format && 'open' in format)) return response.ok ? '' : response.clone().text();
    return format?.read ? format.read(response) : response.text();
  });
  if (isOther) {
    const problem = 'this method does not read that media type';
    throw new DecodingError(call.info, response, text, mismatch(problem, label));
  }
  return { response, content, text };
}

function labelOf({ headers }: Response): string {
  return headers.get('content-type') ?? '';
}

/** Says what to do about a reply that is not as the spec describes it. */
function mismatch(cause: unknown, label: string): Error {
  const advice = `(Content-Type: ${label || 'none'}). If the spec is wrong, sdkpress mend writes an overlay`;
  return new CausedError(`${messageOf(cause)} ${advice}`, { cause });
}

function contentFor({ operation, info }: Call, { ok, status }: Response): Received['content'] {
  const { byStatus, firstSuccess } = documentedFor(operation);
  const key = byStatus.has(`${status}`) ? `${status}` : `${Math.floor(status / 100)}XX`;
  const fallback = ok ? firstSuccess : byStatus.get('default');
  const content = byStatus.has(key) ? byStatus.get(key) : fallback;
  const isEmpty = ok && (status === 204 || status === 205 || info.method === 'HEAD');
  return isEmpty && !(content && 'sequence' in content.format) ? null : content;
}

/** Turns the last attempt's response into the call's result. */
export async function settle(
  call: Call,
  lifetime: Lifetime,
  received: Received,
  sent: Sent,
): Promise<Success | Failure> {
  const { response, content, text } = received;
  const { ok, status, headers } = response;
  if (ok) return { ok, status, data: await bodyOf(call, lifetime, received), headers, response };

  const isProxyPage =
    content &&
    !content.mediaType.includes('html') &&
    headers.get('content-type')?.includes('html') &&
    /^\s*</.test(text);
  let isDocumented = content !== undefined && !isProxyPage;
  let data: unknown;
  try {
    if (isDocumented) data = await bodyOf(call, lifetime, received);
  } catch {
    isDocumented = false;
  }
  lifetime.end();
  const { errorMessage } = call.core.api;
  const quote = errorMessage && ((message: string) => errorMessage(message, call, sent));
  const error = new HttpError(call.info, response, text, data, quote);
  if (isDocumented) documentedBy.set(error, call.methods);
  return { ok, status, data, text, headers, response, error };
}

export function successOf(result: Success | Failure): Success {
  if ('error' in result) throw result.error;
  return result;
}

function bodyOf(call: Call, lifetime: Lifetime, { response, content, text }: Received): unknown {
  const { codec, info, alternative } = call;
  const label = labelOf(response);
  const { validateResponse, transformResponse } = call.core.options;

  const decodeChecked = (source: string, decode: () => unknown) => {
    try {
      // Before decoding, which would fill in a missing null.
      const sent = content?.required && JSON.parse(source);
      const missing = content?.required?.find((key) => valueAt(sent, [key]) === undefined);
      if (missing !== undefined) throw new Error(`it has no "${missing}"`);
      return decode();
    } catch (cause) {
      throw mismatch(cause, label);
    }
  };

  const accept = async (source: string, streamed: boolean, decode: () => unknown) => {
    const { status, headers } = response;
    const context = { operation: info, status, headers, streamed, alternative };
    let data: unknown;
    lifetime.check();
    try {
      data = decodeChecked(source, decode);
      if (validateResponse) await validateResponse(data, context);
    } catch (cause) {
      throw new DecodingError(info, response, source, cause);
    }
    return transformResponse && response.ok ? transformResponse(data, context) : data;
  };

  const format = content?.format;
  if (format && 'open' in format) {
    return format.open({
      operation: info,
      response,
      content,
      read: (step) => overNetwork(call, lifetime, step),
      item: (item, decoder) =>
        accept(item, true, () => decoder.decode(item, codec, content.shape, '')),
      end: lifetime.end,
    });
  }
  // The caller's signal still cancels a raw body.
  if (!call.raw) lifetime.end();
  if (!format || (text === '' && content.whenEmpty === 'absent')) return undefined;
  const source = text === '' && content.whenEmpty ? 'null' : text;
  return accept(text, false, () =>
    (format as TextualDecoder).decode(source, codec, content.shape, label),
  );
}
