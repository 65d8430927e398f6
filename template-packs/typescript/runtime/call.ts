import { type Content, type Decoder, detailsOf } from './content.js';
import { type Call, type ClientCore, createCall } from './core.js';
import { execute } from './execute.js';
import type { ApiOperation } from './operation.js';
import type { RequestOptions } from './options.js';
import type { ApiPaging, Paginated } from './paging.js';
import { successOf } from './response.js';
import type { ApiResult, ApiSuccess, Responding, SuccessKey } from './status.js';
import type { ItemStream } from './stream.js';
import { isObject } from './values.js';

/** A promise of a response's body, which can also give the rest of the response. */
export interface ApiPromise<Data, Responses> extends Promise<Data>, Responding<Responses> {
  /** The body with its status and headers. It rejects just as the plain call does. */
  withResponse(): Promise<ApiSuccess<Responses>>;
  /** The response, whatever its status. It rejects only for the other kinds of error. */
  result(): Promise<ApiResult<Responses>>;
  /** The response with its body unread and undecoded, whatever its status. */
  raw(): Promise<Response>;
}

/** What a method such as `…AsPdf` returns. */
export type ApiAlternativePromise<Data, Responses> = ApiPromise<
  Data,
  Omit<Responses, SuccessKey> & { '2XX': Data }
>;

/** What a `…Stream` method returns. */
export type StreamPromise<Item, Responses> = ApiAlternativePromise<ItemStream<Item>, Responses>;

/** `methods` are the functions under which `isApiError` is to know this call's errors. */
export function call<Data, Args, Responses>(
  core: ClientCore,
  operation: ApiOperation<Args, Responses>,
  args: NoInfer<Args> | undefined,
  options?: RequestOptions,
  methods?: readonly unknown[],
): ApiPromise<Data, Responses> {
  return start(createCall(core, operation, args, options, methods), operation.unwrap);
}

/** Calls an operation for the stream that it offers beside another body. */
export function callStream<Item, Args, Responses>(
  core: ClientCore,
  operation: ApiOperation<Args, Responses>,
  stream: Content<Decoder>,
  args: NoInfer<Args> | undefined,
  options?: RequestOptions,
  methods?: readonly unknown[],
): StreamPromise<Item, Responses> {
  const request = createCall(core, withSuccess(operation, stream), args, options, methods);
  return start({ ...request, streaming: true });
}

/** Calls an operation for another of its media types. */
export function callAlternative<Data, Args, Responses>(
  core: ClientCore,
  operation: ApiOperation<Args, Responses>,
  content: Content<Decoder>,
  args: NoInfer<Args> | undefined,
  options?: RequestOptions,
  methods?: readonly unknown[],
): ApiAlternativePromise<Data, Responses> {
  const request = createCall(core, withSuccess(operation, content), args, options, methods);
  return start({ ...request, alternative: detailsOf(content).mediaType });
}

function withSuccess(operation: ApiOperation, content: Content<Decoder>): ApiOperation {
  const failures = Object.entries(operation.responses).filter(([status]) => status[0] !== '2');
  return { ...operation, responses: { ...Object.fromEntries(failures), '2XX': content } };
}

export function paginate<Item, Args, Responses>(
  core: ClientCore,
  operation: ApiOperation<Args, Responses>,
  paging: ApiPaging,
  args: NoInfer<Args> | undefined,
  options?: RequestOptions,
  methods?: readonly unknown[],
): Paginated<Item, Responses> {
  const first = createCall(core, operation, args, options, methods);
  return paging.style(first, paging) as Paginated<Item, Responses>;
}

export function start<Data, Responses>(
  request: Call,
  unwrap?: string,
): ApiPromise<Data, Responses> {
  const outcome = execute(request);
  const plain = outcome.then((result) => {
    const { data } = successOf(result);
    return unwrap !== undefined && isObject(data) ? data[unwrap] : data;
  });
  const result = () => {
    // Whoever asks for the response will not await the plain promise as well.
    plain.catch(() => {});
    return outcome.then((settled) => settled);
  };
  const withResponse = () => result().then(successOf);
  const raw = () => {
    request.raw = true;
    // Asked for late, it may have been read already, and failed to decode.
    const rebuild = (error: unknown) => {
      if (!request.received) throw error;
      const { response, text } = request.received;
      return response.bodyUsed ? new Response(text || null, response) : response;
    };
    return result().then(rebuild, rebuild);
  };
  return Object.assign(plain, { result, withResponse, raw }) as ApiPromise<Data, Responses>;
}
