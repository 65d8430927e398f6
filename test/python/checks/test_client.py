import asyncio
import io
import logging
import pickle
import tempfile
import unittest
from pathlib import Path

import edge
import httpx
from edge import AsyncClient, Client, models
from mock import USER, Server

PAGE = {"data": [USER]}


class Errors(unittest.TestCase):
    def test_classes_and_typed_bodies(self):
        api = Server(httpx.Response(404, json={"title": "Gone"})).client(Client)
        with self.assertRaises(edge.NotFoundError) as caught:
            api.things.list()
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual(
            (error.status, error.data), (404, models.Missing(title="Gone"))
        )
        self.assertEqual(str(error), "GET /things: the server answered with status 404")

    def test_a_failure_can_be_a_value(self):
        api = Server(httpx.Response(418, json={"code": 7})).client(Client)
        reply = api.things.list_with_response(raise_for_status=False)
        self.assertEqual((reply.ok, reply.status, reply.data.code), (False, 418, 7))
        self.assertIsInstance(reply.error, edge.ClientError)

    def test_decoding_names_the_place_and_not_the_value(self):
        api = Server({"data": [{**USER, "fullName": ["s3cret"]}]}).client(Client)
        with self.assertRaisesRegex(edge.DecodingError, "data.0.fullName") as caught:
            api.things.list()
        self.assertNotIn("s3cret", str(caught.exception))

    def test_misspelt_names(self):
        api = Server().client(Client)
        for name, attempt in {
            "api_key": lambda: Client(auth={"api_key": "k"}),
            "timout": lambda: Client(timout=1),
            "retry": lambda: api.things.list(request_options={"retry": 1}),
            "limt": lambda: api.things.list_paginated(limt=1),
        }.items():
            with self.assertRaisesRegex(TypeError, f"{name}.*Choose from"):
                attempt()

    def test_async_parts_in_the_sync_client(self):
        async def chunks():
            yield b"a"

        api = Server().client(Client, auth={"api-key": lambda: asyncio.sleep(0)})
        with self.assertRaisesRegex(TypeError, "needs the async client"):
            api.things.list()
        with self.assertRaisesRegex(edge.InvalidRequestError, "needs the async client"):
            api.things.upload(body=chunks())


class OwnHttpClient(unittest.TestCase):
    def test_its_defaults_apply_to_the_api_alone(self):
        away = httpx.Response(302, headers={"location": "http://127.0.0.1:1/a"})
        server = Server(away, PAGE)
        settings = {
            "headers": {"x-mine": "m"},
            "cookies": {"c": "1"},
            "params": {"v": "2"},
            "auth": ("u", "p"),
        }
        server.client(Client, settings=settings).things.list(self_="s")
        first, second = server.requests
        names = ["x-mine", "cookie", "authorization"]
        self.assertEqual([name for name in names if name in first.headers], names)
        self.assertEqual([name for name in names if name in second.headers], [])
        self.assertEqual((first.url.query, second.url.query), (b"self=s&v=2", b""))

    def test_it_stays_open(self):
        with httpx.Client() as http:
            Client(http_client=http).close()
            self.assertFalse(http.is_closed)

    def test_httpx_logs_no_key(self):
        with self.assertLogs("httpx", logging.INFO) as logs:
            Server(PAGE).client(Client, auth={"api-key": "s3cret"}).things.list()
        self.assertRegex(logs.output[0], "/things ")


class Files(unittest.TestCase):
    def test_paths_and_open_files(self):
        busy = httpx.Response(429, headers={"retry-after": "0"})
        server = Server(httpx.Response(200, content=b"back"), busy, httpx.Response(204))
        things = server.client(Client).things
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "a.bin")
            path.write_bytes(b"data")
            things.upload(body=path).save(path)
            self.assertEqual(server.requests[0].content, b"data")
            self.assertEqual(server.requests[0].headers["content-length"], "4")
            with path.open("rb") as file:
                things.upload_form(body=models.UploadFormBody(file=file))
        for attempt in server.requests[1:]:
            self.assertRegex(attempt.content, rb'(?s)filename="a.bin".*\r\nback\r\n')

    def test_a_text_file_is_refused(self):
        with self.assertRaisesRegex(edge.InvalidRequestError, "binary mode"):
            Server().client(Client).things.upload(body=io.StringIO("a"))


class Tokens(unittest.IsolatedAsyncioTestCase):
    async def test_a_cancelled_call_does_not_lose_a_new_refresh_token(self):
        asked, answer, tokens = asyncio.Event(), asyncio.Event(), []

        async def reply(request):
            if request.url.path != "/token":
                return httpx.Response(200, json=PAGE)
            asked.set()
            tokens.append(request.content)
            await answer.wait()
            return httpx.Response(200, json={"access_token": "a", "refresh_token": "2"})

        api = AsyncClient(
            base_url="http://127.0.0.1:0",
            http_client=httpx.AsyncClient(transport=httpx.MockTransport(reply)),
            auth={"oauth": edge.OAuth2(refresh_token="1")},
        )
        first = asyncio.create_task(api.things.list())
        await asked.wait()
        first.cancel()
        await asyncio.wait([first])
        answer.set()
        await api.things.list()
        self.assertEqual(len(tokens), 1)


class Loops(unittest.IsolatedAsyncioTestCase):
    async def test_pages(self):
        server = Server({**PAGE, "next_cursor": "b"}, {"data": []})
        things = server.client(AsyncClient, httpx.AsyncClient).things
        pages = [len(page.items) async for page in things.list_paginated().pages()]
        self.assertEqual(pages, [1, 0])

    async def test_the_sync_client_works_within_an_event_loop(self):
        users = Server(PAGE).client(Client).things.list_paginated()
        self.assertEqual([user.full_name for user in users], ["Al"])
