import { valueAt } from './values.js';

/** Where the usual shapes of error have their message, RFC 9457's among them. */
const MESSAGE_PLACES =
  'error.message message detail detail.message detail.0.msg error_description errors.0.message errors.0.detail errors.0 error title msg Message errorMessage';

/** What can be read from any error's response, whatever the spec says of it. */
export function errorDetailsOf(headers: Headers, text: string) {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // It stays undefined.
  }
  const at = (places: string) => places.split(' ').map((place) => valueAt(json, place.split('.')));
  const firstText = (...values: unknown[]) =>
    values.find((value): value is string => typeof value === 'string' && !!value.trim())?.trim();
  const isPlain = json === undefined && /^text\/plain/i.test(headers.get('content-type') ?? '');
  const ids = [headers.get('x-request-id')];
  headers.forEach((value, name) => {
    if (/request-?id$/.test(name)) ids.push(value);
  });
  return {
    json,
    serverMessage: firstText(isPlain ? text : json, ...at(MESSAGE_PLACES)),
    requestId: firstText(...ids, headers.get('x-correlation-id'), ...at('request_id requestId')),
  };
}
