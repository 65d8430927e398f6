import type { Content, Decoder } from './content.js';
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
}

/** What a `…Stream` method returns. */
export type StreamPromise<Item, Responses> = ApiPromise<
  ItemStream<Item>,
  Omit<Responses, SuccessKey> & { '2XX': ItemStream<Item> }
>;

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
  const failures = Object.entries(operation.responses).filter(([status]) => status[0] !== '2');
  const responses = { ...Object.fromEntries(failures), '2XX': stream };
  const streaming = createCall(core, { ...operation, responses }, args, options, methods);
  return start({ ...streaming, streaming: true });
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

function start<Data, Responses>(request: Call, unwrap?: string): ApiPromise<Data, Responses> {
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
  return Object.assign(plain, { result, withResponse }) as ApiPromise<Data, Responses>;
}
