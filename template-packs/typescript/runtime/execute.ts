import { authorize } from './auth.js';
import type { Call } from './core.js';
import { ConnectionError, TimeoutError } from './errors.js';
import { type Lifetime, startLifetime } from './lifetime.js';
import type { ApiRequest } from './options.js';
import { assemble, type Draft, draftRequest, validateArgs } from './request.js';
import { type Received, receive, settle } from './response.js';
import { retryDelay } from './retry.js';
import type { Failure, Success } from './status.js';
import { send } from './transport.js';
import { originOf } from './url.js';

/** Makes a call, with all its attempts. It resolves whatever the status. */
export function execute(call: Call): Promise<Success | Failure> {
  return new Promise((resolve, reject) => {
    // An abort rejects at once, even while a hook or a replaced `fetch` ignores the signal.
    const lifetime = startLifetime(call.options.signal, reject);
    // A failure aborts too, which closes a response that nobody will read.
    attemptAll(call, lifetime).then(resolve, lifetime.abort);
  });
}

async function attemptAll(call: Call, lifetime: Lifetime): Promise<Success | Failure> {
  const { interceptors = [], logger, validateRequest } = call.core.options;
  if (validateRequest) await validateArgs(call);
  const draft = await draftRequest(call);
  let retried = 0;
  let renewed = false;

  for (;;) {
    lifetime.check();
    const credentials = await authorize(call, draft.foreign);
    let request = assemble(call, draft, credentials);
    for (const interceptor of interceptors) {
      request = ((await interceptor.request?.(request)) as typeof request | undefined) ?? request;
    }

    const outcome = await attempt(call, lifetime, request, draft);
    const response = outcome instanceof ConnectionError ? undefined : outcome.response;
    if (credentials.expire && response && refusesCredentials(response, request)) {
      credentials.expire();
      if (!renewed && !draft.once) {
        renewed = true;
        continue;
      }
    }

    const delay = draft.once ? undefined : retryDelay(call, retried++, request.headers, response);
    if (delay === undefined) {
      if (outcome instanceof ConnectionError) throw outcome;
      call.received = outcome;
      return settle(call, lifetime, outcome, { ...credentials, headers: request.headers });
    }
    logger?.debug(`Retrying ${call.info.id} in ${Math.round(delay)} ms`);
    await new Promise<void>((resume) => lifetime.after(delay, resume));
  }
}

/** After a redirect to another origin, a 401 says nothing about them: they did not go there. */
function refusesCredentials({ status, url }: Response, request: ApiRequest): boolean {
  return status === 401 && (!url || originOf(url) === originOf(request.url));
}

async function attempt(
  call: Call,
  lifetime: Lifetime,
  request: ApiRequest,
  draft: Draft,
): Promise<Received | ConnectionError> {
  const { interceptors = [], timeout: usual = 60_000 } = call.core.options;
  const { timeout = usual } = call.options;
  if (timeout > 0) {
    lifetime.after(timeout, () =>
      lifetime.abort(new TimeoutError(call.info, `no response in ${timeout} ms`)),
    );
  }
  try {
    let response = await send(call, lifetime, request, draft);
    for (const interceptor of interceptors) {
      response =
        ((await interceptor.response?.(response, request)) as Response | undefined) ?? response;
    }
    return await receive(call, lifetime, response);
  } catch (error) {
    if (error instanceof ConnectionError) return error;
    throw error;
  } finally {
    lifetime.stopTimer();
  }
}
