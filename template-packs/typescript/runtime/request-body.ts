import { isFileContent } from './binary.js';
import { type Details, detailsOf, type Encoded, type Encoder } from './content.js';
import type { Call } from './core.js';
import { json } from './json.js';
import { essenceOf } from './media-types.js';
import { isObject, own, presentEntries } from './values.js';

/** The body to send, if any, with `mediaType` as its whole Content-Type. */
export function encodeBody(call: Call): Encoded | undefined {
  const { operation, args, codec, options, link } = call;
  const { extraBody } = options;
  const value = withStreamFlag(call) ?? (extraBody ? {} : args.body);
  const offers = [operation.body ?? (extraBody ? json : [])].flat().map(detailsOf);
  if (/^(GET|HEAD)$/.test(operation.method)) {
    if (extraBody && !link) throw new Error(`${operation.method} has no body for \`extraBody\``);
    return undefined;
  }
  if (value === undefined || !offers.length) return undefined;

  const { contentType } = args;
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

  const encoded = encodeFields(call, offer, codec.toWire(value, offer.shape));
  const mediaType = [contentType, offer.mediaType, encoded.mediaType, offer.format.mediaType].find(
    (candidate) => candidate && !candidate.includes('*'),
  );
  const boundary = encoded.boundary ? `; boundary=${encoded.boundary}` : '';
  return { ...encoded, mediaType: mediaType + boundary };
}

function encodeFields(
  { core, options, codec }: Call,
  offer: Details<Encoder>,
  given: unknown,
): Encoded {
  const { format, fields } = offer;
  const { extraBody } = options;
  const isRecord = isObject(given) && !Array.isArray(given) && !isFileContent(given);
  if (extraBody && !isRecord) throw new Error('`extraBody` needs a body that is an object');
  const value = extraBody && isRecord ? { ...given, ...extraBody } : given;
  const { brackets } = core.api;
  if (!brackets || !isRecord || !format.hasFields) return format.encode(value, codec, fields);
  // A field with a media type of its own is written whole.
  const entries = presentEntries(value as object).flatMap(([name, field]) =>
    Object.entries(
      own(fields, name)?.contentType ? { [name]: field } : brackets({ [name]: field }),
    ),
  );
  return format.encode(Object.fromEntries(entries), codec, fields);
}

/** The method that was called decides whether the server streams, whatever the body says. */
function withStreamFlag({ operation: { streamFlag }, args: { body }, streaming }: Call): unknown {
  if (streamFlag === undefined) return body;
  const isSettable = isObject(body) ? streaming || streamFlag in body : streaming && !body;
  return isSettable ? { ...(body as object), [streamFlag]: streaming } : body;
}
