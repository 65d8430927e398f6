"""A call, with all its attempts."""

from __future__ import annotations

from .auth import authorize
from .backend import settled
from .call import Call
from .details import secrets_in
from .errors import ApiConnectionError
from .exchange import exchange
from .messages import Request, Response
from .request import Credentials, Draft
from .responses import Outcome, settle
from .retry import retry_delay
from .urls import origin_of


async def execute(call: Call) -> Outcome:
    """Makes a call. It returns whatever the status."""
    core = call.core
    with call.preparing():
        draft = Draft(call)
    retried = 0
    renewed = False
    while True:
        credentials, leases = (
            (Credentials(), []) if draft.foreign else await authorize(call, execute)
        )
        with call.preparing():
            request = draft.assemble(credentials)
        for intercept in core.options.get("request_interceptors", ()):
            other = await settled(intercept(request), core.backend)
            request = other or request

        try:
            response = await _attempt(call, request, draft)
        except ApiConnectionError:
            delay = retry_delay(call, retried, request, None)
            if delay is None or draft.once:
                raise
        else:
            if leases and _refuses_credentials(response, request):
                for lease in leases:
                    lease.expire()
                if not (renewed or draft.once):
                    renewed = True
                    continue
            delay = retry_delay(call, retried, request, response)
            if delay is None or draft.once:
                given = [*core.auth.values(), *credentials.secrets]
                is_quoted = core.api.error_messages and not response.ok
                secrets = secrets_in(given, request.headers) if is_quoted else None
                return await settle(call, response, secrets)
        retried += 1
        core.log(f"Retrying {call.operation.id} in {delay:.2f} s")
        await core.backend.sleep(delay)


async def _attempt(call: Call, request: Request, draft: Draft) -> Response:
    core = call.core
    received = response = await exchange(call, request, draft)
    try:
        for intercept in core.options.get("response_interceptors", ()):
            other = await settled(intercept(response, request), core.backend)
            response = other or response
    except BaseException:
        await received.close()
        raise
    if response.source is not received.source:
        await received.close()
    return response


def _refuses_credentials(response: Response, request: Request) -> bool:
    # After a redirect to another origin, a 401 says nothing: they did not go there.
    origin = origin_of(response.url or request.url)
    return response.status == 401 and origin == origin_of(request.url)
