"""Styles and replies that the shop's own spec does not have."""

import httpx
import pytest
from fastapi import FastAPI
from server import models
from server.replies import Created, NotFound, Ok
from server.runtime import server as api

NUMBERS, SIZE = (lambda: list[int]), (lambda: models.Size)
ANY_JSON = api.Answer(api.Content("application/json", "json", lambda: object))

pytestmark = pytest.mark.anyio


@pytest.fixture
def anyio_backend():
    return "asyncio"


async def get(url, operation, answer):
    class Handlers:
        async def handle(self, **given):
            return answer(**given)

    app = FastAPI()
    api.add_routes(app, [api.Router(Handlers, operation)], api.Guard({}, Handlers))
    async with httpx.AsyncClient(transport=httpx.ASGITransport(app)) as client:
        return await client.get(f"http://127.0.0.1{url}")


@pytest.mark.parametrize(
    ("url", "kind", "style", "explode", "want"),
    [
        ("/1,2", NUMBERS, "simple", False, [1, 2]),
        ("/width,1", SIZE, "simple", False, {"width": 1}),
        ("/width=1", SIZE, "simple", True, {"width": 1}),
        ("/.1,2", NUMBERS, "label", False, [1, 2]),
        ("/.1.2", NUMBERS, "label", True, [1, 2]),
        ("/;v=1,2", NUMBERS, "matrix", False, [1, 2]),
        ("/;width=1", SIZE, "matrix", True, {"width": 1}),
        ("/?v=1&v=2", NUMBERS, "form", True, [1, 2]),
        ("/?v=1%2C2", NUMBERS, "form", False, [1, 2]),
        ("/?width=1&other=2", SIZE, "form", True, {"width": 1}),
        ("/?v=", lambda: dict[str, int], "form", True, {}),
        ("/?v=1%202", NUMBERS, "spaceDelimited", False, [1, 2]),
        ("/?v=1|2", NUMBERS, "pipeDelimited", False, [1, 2]),
        ("/?v[]=1&v[]=2", NUMBERS, "deepObject", True, [1, 2]),
        ("/?v[0][width]=1", lambda: list[SIZE()], "deepObject", True, [{"width": 1}]),
    ],
)
async def test_styles(url, kind, style, explode, want):
    place, path = ("query", "/") if "?" in url else ("path", "/{v}")
    parameters = {"v": api.Parameter("v", place, kind, style=style, explode=explode)}
    operation = api.Operation(
        "handle", "GET", path, parameters=parameters, responses={"200": ANY_JSON}
    )
    assert (await get(url, operation, lambda v: Ok(v))).json() == want


@pytest.mark.parametrize(
    ("reply", "complaint"),
    [
        (NotFound(None), "no status 404"),
        (Created({"width": 1}), "needs the header Location"),
        (Created({"width": -1}, headers={"location": "/"}), "width: Input should be"),
        ({"width": 1}, "must return a class from replies.py"),
    ],
)
async def test_a_reply_that_breaks_the_spec_is_not_sent(reply, complaint):
    made = api.Answer(
        api.Content("application/json", "json", SIZE), headers=["Location"]
    )
    operation = api.Operation("handle", "GET", "/", responses={"201": made})
    with pytest.raises(Exception, match=complaint):
        await get("/", operation, lambda: reply)
