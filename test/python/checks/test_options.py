import asyncio
import datetime as dt
import importlib.util
import unittest

import edge
import httpx
import myapp
import only_async
import only_models
import pydantic
import shaped
from mock import USER, Server

MOMENT = dt.datetime(2030, 1, 1, tzinfo=dt.timezone.utc)


class Options(unittest.TestCase):
    def test_type_mappings_and_unwrap(self):
        user = {**USER, "seen": 1893456000, "home": {"city": "Oslo"}}
        server = Server({"data": [user]})
        [found] = server.client(shaped.Shop).things.list(since=MOMENT)
        self.assertEqual(server.requests[0].url.query, b"since=1893456000")
        self.assertEqual((found.seen, found.home), (MOMENT, myapp.Place(city="Oslo")))
        self.assertEqual(found.to_dict(), user)
        with self.assertRaisesRegex(pydantic.ValidationError, "email"):
            shaped.models.UserInput(full_name="Al", email="nobody")

    def test_unwrap_leaves_the_siblings_whole(self):
        page = {"data": [USER], "next_cursor": "b"}
        things = Server(page, page, {"data": []}).client(shaped.Shop).things
        self.assertEqual(things.list_with_response().data.next_cursor, "b")
        self.assertEqual(len(list(things.list_paginated())), 1)

    def test_literal_enums_take_new_values(self):
        user = shaped.models.User.model_validate({**USER, "role": "guest"})
        self.assertIs(type(user.role), str)

    def test_constraints(self):
        for name in ("A", "xy"):
            edge.models.UserInput(full_name=name)
            with self.assertRaises(pydantic.ValidationError):
                shaped.models.UserInput(full_name=name)
        with self.assertRaisesRegex(shaped.InvalidRequestError, "100"):
            Server().client(shaped.Shop).things.list(limit=101)

    def test_functions(self):
        server = Server(*[{"data": [USER]}] * 3)
        shaped.set_default_client(server.client(shaped.Shop))
        shaped.set_default_client(server.client(shaped.AsyncShop, httpx.AsyncClient))
        other = server.client(shaped.Shop, headers={"x-other": "1"})
        answers = [
            shaped.things_list(limit=1),
            asyncio.run(shaped.athings_list()),
            shaped.things_list(client=other),
        ]
        self.assertEqual([users[0].full_name for users in answers], ["Al"] * 3)
        self.assertEqual(["x-other" in r.headers for r in server.requests], [0, 0, 1])

    def test_a_shared_runtime_has_one_family_of_errors(self):
        self.assertIsNone(importlib.util.find_spec("only_async.runtime"))
        api = Server(httpx.Response(404)).client(
            only_async.AsyncClient, httpx.AsyncClient
        )
        with self.assertRaises(edge.NotFoundError):
            asyncio.run(api.things.list())

    def test_what_is_switched_off_is_not_there(self):
        self.assertFalse(hasattr(only_async, "Client"))
        self.assertIsNone(only_async.models.Names.__doc__)
        self.assertEqual(only_models.models.User(**USER).full_name, "Al")
        self.assertIsNone(importlib.util.find_spec("only_models.runtime.transport"))
