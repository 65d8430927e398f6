"""The DataFrame methods, against the server in dataframes.test.ts."""

import asyncio
import datetime as dt
import os
import subprocess
import sys
import unittest

import pandas as pd
import polars as pl
from sdk import AsyncClient, Client

URL = os.environ["BASE_URL"]
DTYPES = ["Int64", "Int64", "string", "datetime64[us, UTC]", "object"]
SCHEMA = {
    "id": pl.Int64(),
    "stockCount": pl.Int64(),
    "state": pl.String(),
    "soldAt": pl.Datetime("us", "UTC"),
    "owner": pl.Struct({"name": pl.String()}),
}


class Frames(unittest.TestCase):
    def setUp(self) -> None:
        self.api = Client(base_url=URL)
        self.addCleanup(self.api.close)

    def test_a_nullable_integer_stays_an_integer(self) -> None:
        frame = self.api.shop.list_items_df()
        self.assertEqual([str(own) for own in frame.dtypes], DTYPES)
        self.assertEqual(frame["stockCount"].tolist(), [2**53 + 1, pd.NA])
        self.assertEqual(frame["owner"][0], {"name": "Ada"})
        sold = dt.datetime(2030, 1, 1, 8, tzinfo=dt.timezone.utc)
        self.assertEqual(frame["soldAt"][0], sold)
        self.assertEqual(
            self.api.shop.list_items_pl().rows(),
            [(1, 2**53 + 1, "new", sold, {"name": "Ada"}), (2, None, None, None, None)],
        )

    def test_an_empty_result_has_its_columns(self) -> None:
        frame = self.api.shop.list_items_df(cursor="none")
        self.assertEqual((len(frame), [str(own) for own in frame.dtypes]), (0, DTYPES))
        self.assertEqual(dict(self.api.shop.list_items_pl(cursor="none").schema), SCHEMA)

    def test_all_pages_are_collected(self) -> None:
        async def ids() -> list[object]:
            async with AsyncClient(base_url=URL) as api:
                return (await api.shop.list_items_pl(all_pages=True))["id"].to_list()

        self.assertEqual(asyncio.run(ids()), [1, 2, 3])
        frame = self.api.shop.list_items_df(all_pages=True)
        self.assertEqual(frame["id"].tolist(), [1, 2, 3])

    def test_a_path_reaches_a_nested_list(self) -> None:
        self.assertEqual(self.api.shop.get_report_pl()["id"].to_list(), [9])
        days = self.api.shop.get_report_pl(data_path="days")
        self.assertEqual(days.rows(named=True), [{"value": dt.date(2030, 1, 2)}])
        frame = self.api.shop.get_report_df(data_path="days")
        self.assertEqual(frame["value"][0], pd.Timestamp("2030-01-02"))
        with self.assertRaisesRegex(ValueError, "result.rows"):
            self.api.shop.get_report_df(data_path="rows")

    def test_a_missing_library_is_named_when_it_is_needed(self) -> None:
        code = (
            "import sys; sys.modules['pandas'] = None; import sdk;"
            f"shop = sdk.Client(base_url={URL!r}).shop;"
            "print(len(shop.list_items().data)); shop.list_items_df()"
        )
        done = subprocess.run(
            [sys.executable, "-c", code], capture_output=True, text=True, check=False
        )
        self.assertEqual(done.stdout, "2\n")
        self.assertIn("Run `pip install pandas`", done.stderr)
