import { errorDetailsOf } from './error-details.js';
import type { OperationInfo } from './operation.js';
import type { DocumentedError, Responding } from './status.js';

/** `Error` with its second argument, which the types of ES2021 lack. */
export const CausedError: new (message: string, options?: { cause: unknown }) => Error = Error;

/**
 * Every failure of a call but its cancellation. Messages quote no URL query, header value or body,
 * since any of them may hold a secret, unless the SDK was generated with `errorMessages`.
 */
export abstract class ApiError extends CausedError {
  abstract readonly kind: 'http' | 'connection' | 'timeout' | 'decoding' | 'invalidRequest';
  readonly operation: OperationInfo;

  constructor(operation: OperationInfo, problem: string, options?: { cause: unknown }) {
    super(`${operation.method} ${operation.path}: ${problem}`, options);
    this.operation = operation;
  }
}

/** The server answered with a status other than 2xx. */
export class HttpError<Status = number, Data = unknown> extends ApiError {
  override readonly name = 'HttpError';
  readonly kind = 'http';
  readonly status: Status;
  readonly headers: Headers;
  /** The body as it came. */
  readonly text: string;
  /** The decoded body, if the spec documents one for this status and it decodes. */
  readonly data: Data;
  /** The body parsed, if it is JSON, whether or not the spec documents it. */
  readonly json: unknown;
  /** What the server said is wrong, if the body has one of the usual shapes. */
  readonly serverMessage: string | undefined;
  /** The server's id for the request, which its support may ask for. */
  readonly requestId: string | undefined;
  /** Whether the status is 4xx. */
  readonly isClientError: boolean;
  /** Whether the status is 5xx. */
  readonly isServerError: boolean;

  constructor(
    operation: OperationInfo,
    { status, headers }: Response,
    text: string,
    data: Data,
    quote?: (serverMessage: string) => string,
  ) {
    const { json, serverMessage, requestId } = errorDetailsOf(headers, text);
    super(
      operation,
      `HTTP status ${status}${quote && serverMessage ? `: ${quote(serverMessage)}` : ''}`,
    );
    this.json = json;
    this.serverMessage = serverMessage;
    this.requestId = requestId;
    this.status = status as Status;
    this.headers = headers;
    this.text = text;
    this.data = data;
    this.isClientError = status >= 400 && status < 500;
    this.isServerError = status >= 500;
    // A printed error then shows the masked message, and not the body that may repeat a secret.
    for (const key of quote ? ['text', 'data', 'json', 'serverMessage'] : []) {
      Object.defineProperty(this, key, { enumerable: false });
    }
  }
}

/** The server could not be reached, or the connection broke. */
export class ConnectionError extends ApiError {
  override readonly name = 'ConnectionError';
  readonly kind = 'connection';
}

export class TimeoutError extends ApiError {
  override readonly name = 'TimeoutError';
  readonly kind = 'timeout';
}

/** The server reported success, but its answer is not what the spec describes. */
export class DecodingError extends ApiError {
  override readonly name = 'DecodingError';
  readonly kind = 'decoding';
  readonly status: number;
  readonly headers: Headers;
  /** The body, or the item of a stream, that could not be decoded. */
  readonly text: string;

  constructor(operation: OperationInfo, response: Response, text: string, cause: unknown) {
    super(operation, `cannot decode the body: ${messageOf(cause)}`, { cause });
    this.status = response.status;
    this.headers = response.headers;
    this.text = text;
  }
}

/** The arguments or options cannot make a request, so none was sent. */
export class InvalidRequestError extends ApiError {
  override readonly name = 'InvalidRequestError';
  readonly kind = 'invalidRequest';

  constructor(operation: OperationInfo, cause: unknown) {
    super(operation, messageOf(cause), { cause });
  }
}

/** The whole family. Narrow it on `kind`. */
export type AnyApiError =
  HttpError | ConnectionError | TimeoutError | DecodingError | InvalidRequestError;

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** For each error that is as the spec describes it, the methods whose types describe it. */
export const documentedBy = new WeakMap<object, readonly unknown[]>();

/** Whether this is any error of the SDK's. */
export function isApiError(error: unknown): error is AnyApiError;
/** Whether this is an HTTP error from that method, with a status and body that the spec documents. */
export function isApiError<Responses>(
  error: unknown,
  method: (...args: never[]) => Responding<Responses>,
): error is DocumentedError<Responses>;
export function isApiError(error: unknown, method?: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  // `errors.filter(isApiError)` passes an index here.
  return typeof method !== 'function' || !!documentedBy.get(error)?.includes(method);
}
