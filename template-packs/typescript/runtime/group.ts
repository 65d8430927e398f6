import {
  type ApiAlternativePromise,
  type ApiPromise,
  call,
  callAlternative,
  callStream,
  paginate,
  type StreamPromise,
} from './call.js';
import type { Content, Decoder } from './content.js';
import type { ClientCore } from './core.js';
import type { ApiOperation } from './operation.js';
import type { RequestOptions } from './options.js';
import type { ApiPaging, Paginated } from './paging.js';

/** The base of the client and its groups. Members start with `_`, which no operation's name does. */
export class ApiGroup {
  protected readonly _core: ClientCore;

  constructor(core: ClientCore) {
    this._core = core;
  }

  protected _call<Data, Args, Responses>(
    operation: ApiOperation<Args, Responses>,
    args: NoInfer<Args> | undefined,
    options?: RequestOptions,
  ): ApiPromise<Data, Responses> {
    return call(this._core, operation, args, options, methodsOf(this, operation.name));
  }

  protected _stream<Item, Args, Responses>(
    operation: ApiOperation<Args, Responses>,
    stream: Content<Decoder>,
    args: NoInfer<Args> | undefined,
    options?: RequestOptions,
    name = `${operation.name}Stream`,
  ): StreamPromise<Item, Responses> {
    const methods = methodsOf(this, operation.name, name);
    return callStream(this._core, operation, stream, args, options, methods);
  }

  protected _alternative<Data, Args, Responses>(
    operation: ApiOperation<Args, Responses>,
    content: Content<Decoder>,
    args: NoInfer<Args> | undefined,
    options: RequestOptions | undefined,
    name: string,
  ): ApiAlternativePromise<Data, Responses> {
    const methods = methodsOf(this, operation.name, name);
    return callAlternative(this._core, operation, content, args, options, methods);
  }

  protected _paginate<Item, Args, Responses>(
    operation: ApiOperation<Args, Responses>,
    paging: ApiPaging,
    args: NoInfer<Args> | undefined,
    options?: RequestOptions,
    name = `${operation.name}Paginated`,
  ): Paginated<Item, Responses> {
    const methods = methodsOf(this, operation.name, name);
    return paginate(this._core, operation, paging, args, options, methods);
  }
}

/** Read from the instance, so that a subclass's overrides are the methods that errors know. */
function methodsOf(group: ApiGroup, ...names: string[]): unknown[] {
  return names.map((name) => Reflect.get(group, name));
}

/** The core of a client, for standalone functions. They may be given just its options instead. */
export function coreIn(client: object): ClientCore | undefined {
  // Not `instanceof`, which would put the class in every bundle.
  return (client as { _core?: ClientCore })._core;
}
