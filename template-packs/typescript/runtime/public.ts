export type { AuthValue, BasicCredentials } from './auth.js';
export type { BinaryBody } from './binary.js';
export type { ApiAlternativePromise, ApiPromise, StreamPromise } from './call.js';
export type { Download } from './download.js';
export {
  type AnyApiError,
  ApiError,
  ConnectionError,
  DecodingError,
  HttpError,
  InvalidRequestError,
  isApiError,
  TimeoutError,
} from './errors.js';
export type { FileUpload } from './multipart.js';
export type { OAuthCredential, OAuthToken } from './oauth.js';
export type { OperationInfo } from './operation.js';
export type { ApiRequest, Interceptor, RequestOptions, ResponseContext } from './options.js';
export type { ApiPage, PagePosition, Paginated } from './paging.js';
export type { ServerSentEvent, ServerSentEventInput } from './sse.js';
export type { ApiResult, ApiSuccess, DocumentedError } from './status.js';
export type { ItemStream } from './stream.js';
export type { UnlistedPromise, UnlistedRequestOptions } from './unlisted.js';
