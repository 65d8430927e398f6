"""Each backend of the manual, against the server in stdlib.test.ts."""

import asyncio
import os
import unittest

import aiohttp
import httpx
import requests
from adapters import AiohttpBackend, RequestsBackend
from sdk import ApiConnectionError, AsyncClient, Client

URL = os.environ["BASE_URL"]
NOWHERE = {"base_url": "http://127.0.0.1:1", "retries": 0}
BOOK = {"id": 1, "title": "Émile"}
SEEN = {"id": 1, "title": 'POST /books {"title":"Émile"}'}


class Backends(unittest.TestCase):
    def test_sync(self):
        with httpx.Client() as own, requests.Session() as session:
            for backend in (own, RequestsBackend(session)):
                api = Client(base_url=URL, backend=backend)
                self.assertEqual(api.post("/books", body=BOOK).data, SEEN)
                with self.assertRaises(ApiConnectionError):
                    api.get("/books", request_options=NOWHERE)

    def test_async(self):
        async def check():
            async with httpx.AsyncClient() as own, aiohttp.ClientSession() as session:
                for backend in (own, AiohttpBackend(session)):
                    api = AsyncClient(base_url=URL, backend=backend)
                    self.assertEqual((await api.post("/books", body=BOOK)).data, SEEN)
                    with self.assertRaises(ApiConnectionError):
                        await api.get("/books", request_options=NOWHERE)

        asyncio.run(check())
