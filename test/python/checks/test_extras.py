import asyncio
import hmac
import time
import unittest

import edge
import httpx
import shaped
import tenants
from mock import USER, Server


class Raw(unittest.TestCase):
    def test_a_call_that_a_callback_makes_is_an_ordinary_one(self):
        inner, seen = Server({"data": [USER]}).client(edge.Client), []
        api = Server(httpx.Response(404, text="no")).client(
            edge.Client,
            request_interceptors=[lambda _: seen.append(inner.things.list())],
        )
        response = api.raw(api.things.list, limit=1)
        self.assertEqual((response.status, response.text()), (404, "no"))
        self.assertEqual(seen[0].data[0].full_name, "Al")

    def test_pages_and_unlisted_routes(self):
        async def read():
            api = Server([1], [2]).client(edge.AsyncClient, httpx.AsyncClient)
            page = await api.raw(api.things.list_paginated)
            other = await api.raw(api.request, "GET", "/other")
            return await page.json() + await other.json()

        self.assertEqual(asyncio.run(read()), [1, 2])

    def test_a_function_that_makes_no_call_is_refused(self):
        self.assertRaises(TypeError, Server().client(edge.Client).raw, lambda: None)


class Names(unittest.TestCase):
    def test_an_operation_keeps_the_name_request(self):
        server = Server(httpx.Response(204), 7)
        api = server.client(tenants.Client)
        self.assertEqual((api.request(), api.request_("GET", "/a")), (None, 7))
        self.assertEqual([own.url.path for own in server.requests], ["/status", "/a"])

    def test_raw_takes_a_function(self):
        api = Server(httpx.Response(500)).client(tenants.Client, retries=0)
        self.assertEqual(api.raw(tenants.request, client=api).status, 500)


class ClientParameters(unittest.TestCase):
    def test_an_unknown_key_is_refused(self):
        with self.assertRaisesRegex(TypeError, "tenant"):
            tenants.Client(parameters={"tenat": "a"})


class Webhooks(unittest.TestCase):
    def test_a_fresh_delivery_is_within_the_default_tolerance(self):
        now = int(time.time())
        signature = hmac.digest(b"key", b"%d.{}" % now, "sha256").hex()
        headers = httpx.Headers({"stripe-signature": f"t={now},v1={signature}"})
        self.assertIsNotNone(shaped.verify_webhook(b"{}", headers, "key"))
        self.assertRaises(TypeError, shaped.verify_webhook, {}, headers, "key")
