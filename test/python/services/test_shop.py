import datetime as dt
import os
import unittest
from itertools import islice

import shop
import shop_sdk as sdk
from shop_sdk import models


def order(**fields):
    return models.Order(count=1, payment=models.Transfer(iban="NO1"), **fields)


class Live(unittest.TestCase):
    def connect(self):
        return sdk.Client(base_url=os.environ["SERVICE_URL"])

    def test_unions_and_optional_fields(self):
        with self.connect() as api:
            receipt = api.orders.place_order(body=order(note=None))
            self.assertEqual(receipt.order.payment, models.Transfer(iban="NO1"))
            self.assertEqual(receipt.given, ["count", "note", "payment"])
            due = dt.date(2030, 1, 2)
            self.assertEqual(api.orders.place_order(body=order(due=due)).order.due, due)
            found = api.orders.read_order(order_id=1, tags=["a", "b"])
            self.assertEqual(found, ["hello", "a", "b"])

    def test_errors(self):
        bad = models.Order(count=0, payment=models.Card(last4="1"))
        with (
            self.connect() as api,
            self.assertRaises(sdk.UnprocessableEntityError) as caught,
        ):
            api.orders.place_order(body=bad)
        self.assertIsInstance(caught.exception.data, models.HTTPValidationError)
        self.assertEqual(caught.exception.data.detail[0].loc, ["body", "count"])

    def test_uploads(self):
        files = [sdk.File(b"\x00\xff", "a.bin"), sdk.File(b"", "b.bin")]
        body = models.BodyStoreFilesFilesPost(label="é", files=files)
        with self.connect() as api:
            stored = api.files.store_files(body=body)
        self.assertEqual(
            (stored.label, stored.files), ("é", {"a.bin": "00ff", "b.bin": ""})
        )

    def test_events(self):
        with self.connect() as api, api.ticks.watch_ticks() as events:
            self.assertEqual([own.data.number for own in islice(events, 3)], [0, 1, 2])


class InProcess(Live):
    def connect(self):
        return sdk.Client.from_app(shop.app)

    def test_the_lifespan_runs_and_errors_come_through(self):
        shop.STAGES.clear()
        with self.assertRaises(ZeroDivisionError), self.connect() as api:
            api.orders.read_order(order_id=-1)
        self.assertEqual(shop.STAGES, ["started", "stopped"])


class InProcessAsync(unittest.IsolatedAsyncioTestCase):
    async def test_calls_events_and_the_lifespan(self):
        shop.STAGES.clear()
        with self.assertRaises(sdk.NotFoundError):
            async with sdk.AsyncClient.from_app(shop.app) as api:
                self.assertEqual(await api.orders.read_order(order_id=1), ["hello"])
                async for event in await api.ticks.watch_ticks():
                    self.assertEqual(event.data, models.Tick(number=0))
                    break
                await api.orders.read_order(order_id=0)
        self.assertEqual(shop.STAGES, ["started", "stopped"])

    async def test_a_failed_start(self):
        async def app(_scope, receive, send):
            await receive()
            await send({"type": "lifespan.startup.failed", "message": "No database."})

        with self.assertRaisesRegex(RuntimeError, "No database"):
            async with sdk.AsyncClient.from_app(app):
                pass
