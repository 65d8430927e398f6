import { detailsOf, type Encoded } from './content.js';
import type { Call } from './core.js';
import { essenceOf } from './media-types.js';
import { isObject } from './values.js';

/** The body to send, if any, with `mediaType` as its whole Content-Type. */
export function encodeBody(call: Call): Encoded | undefined {
  const { operation, args, codec } = call;
  const value = withStreamFlag(call);
  if (!operation.body || value === undefined || /^(GET|HEAD)$/.test(operation.method)) {
    return undefined;
  }

  const { contentType } = args;
  const offers = [operation.body].flat().map(detailsOf);
  const offerOf = (wanted: string) =>
    offers.find(({ mediaType }) => essenceOf(mediaType) === essenceOf(wanted));
  const forFiles = offers.find(({ format }) => format.isNeededFor?.(value));
  const offer =
    contentType && offers.length > 1
      ? (offers.find(({ mediaType }) => mediaType === contentType) ??
        offerOf(contentType) ??
        offerOf(contentType.replace(/\/.*\+/, '/*+')) ??
        offerOf(contentType.replace(/\/.*/, '/*')) ??
        offerOf('*/*'))
      : (forFiles ?? offers[0]);
  if (!offer) throw new Error(`the body cannot be sent as "${contentType}"`);

  const encoded = offer.format.encode(codec.toWire(value, offer.shape), codec, offer.fields);
  const mediaType = [contentType, offer.mediaType, encoded.mediaType, offer.format.mediaType].find(
    (candidate) => candidate && !candidate.includes('*'),
  );
  const boundary = encoded.boundary ? `; boundary=${encoded.boundary}` : '';
  return { ...encoded, mediaType: mediaType + boundary };
}

/** The method that was called decides whether the server streams, whatever the body says. */
function withStreamFlag({ operation: { streamFlag }, args: { body }, streaming }: Call): unknown {
  if (streamFlag === undefined) return body;
  const isSettable = isObject(body) ? streaming || streamFlag in body : streaming && !body;
  return isSettable ? { ...(body as object), [streamFlag]: streaming } : body;
}
