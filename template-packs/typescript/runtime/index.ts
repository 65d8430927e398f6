// What generated code uses. The part that an SDK's users may rely on is in public.ts.
export { basicAuth, cookieKey, headerKey, httpAuth, queryKey } from './auth.js';
export { binary } from './binary.js';
export { bracketedFields } from './brackets.js';
export { call, callAlternative, callStream, paginate } from './call.js';
export { filledFromClient } from './client-parameters.js';
export { type ApiDescription, type ClientCore, createCall, createCore } from './core.js';
export { readEnvironment } from './environment.js';
export { fromFlatArguments } from './flat-arguments.js';
export { form } from './form.js';
export { ApiGroup, coreIn } from './group.js';
export { randomIdempotencyKey } from './idempotency.js';
export { json } from './json.js';
export { jsonl, jsonSeq } from './json-lines.js';
export type { PlainData } from './mapped.js';
export { maskedServerMessage } from './masking.js';
export { multipart } from './multipart.js';
export { oauth2 } from './oauth.js';
export type { ApiOperation, NoArgs, WithoutField } from './operation.js';
export type { BaseClientOptions } from './options.js';
export type { ApiPaging } from './paging.js';
export { byCursor, byLastId, byLink, byNextUrl, byOffset, byPage } from './paging-styles.js';
export * from './public.js';
export { requestUrl } from './request-url.js';
export type { ApiShape } from './shape.js';
export { shapeCodec } from './shape-codec.js';
export {
  githubSignatures,
  standardSignatures,
  stripeSignatures,
  verifiedBody,
  type WebhookHeaders,
  type WebhookOptions,
  WebhookSignatureError,
} from './signatures.js';
export { sse, sseText } from './sse.js';
export { nullsCodec } from './structure.js';
export { jsonOrText, jsonString, text } from './text.js';
export { callUnlisted } from './unlisted.js';
export { verifiedEventOf } from './webhook.js';
export { withWireNames } from './wire-keys.js';
