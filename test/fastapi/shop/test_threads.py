"""Handlers and verifiers that are not `async`."""

import asyncio
import threading

import httpx
import pytest
from fastapi import FastAPI, HTTPException
from server.replies import Ok
from server.runtime import server as api

ANY_JSON = api.Answer(api.Content("application/json", "json", lambda: object))
SCHEMES = {"key": api.Scheme("verify", "header", "X-Key")}

pytestmark = pytest.mark.anyio
plain_or_threaded = pytest.mark.parametrize("decorate", [lambda own: own, api.threaded])


@pytest.fixture
def anyio_backend():
    return "asyncio"


def client_of(cls, **rest):
    operation = api.Operation("handle", "GET", "/", responses={"200": ANY_JSON}, **rest)
    app = FastAPI()
    api.add_routes(app, [api.Router(cls, operation)], api.Guard(SCHEMES, cls))
    transport = httpx.ASGITransport(app)
    return httpx.AsyncClient(transport=transport, base_url="http://127.0.0.1")


@plain_or_threaded
async def test_a_request_that_blocks_holds_up_no_other(decorate):
    both = threading.Barrier(2, timeout=10)

    class Handlers:
        @decorate
        def verify(self, credential, scopes):
            return both.wait() >= 0

        @decorate
        def handle(self):
            return Ok(both.wait())

    async with client_of(Handlers, security=[{"key": []}]) as client:
        calls = (client.get("/", headers={"X-Key": "a"}) for _ in range(2))
        assert {reply.json() for reply in await asyncio.gather(*calls)} == {0, 1}


@plain_or_threaded
@pytest.mark.parametrize(
    ("error", "status"), [(NotImplementedError(), 501), (HTTPException(409), 409)]
)
async def test_what_it_raises_is_answered(decorate, error, status):
    class Handlers:
        @decorate
        def handle(self):
            raise error

    async with client_of(Handlers) as client:
        assert (await client.get("/")).status_code == status


@plain_or_threaded
async def test_an_async_verifier_behind_a_plain_wrapper_can_refuse(decorate):
    async def refuse():
        return None

    class Handlers:
        @decorate
        def verify(self, credential, scopes):
            return refuse()

    async with client_of(Handlers, security=[{"key": []}]) as client:
        assert (await client.get("/", headers={"X-Key": "a"})).status_code == 401


async def test_an_argument_may_have_any_name():
    assert await api.threaded(lambda **given: given)(func=1, method=2) == {
        "func": 1,
        "method": 2,
    }
