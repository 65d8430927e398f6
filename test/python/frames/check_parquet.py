"""Frames with nested columns, through Parquet and back."""

import io
import os
import unittest
from decimal import Decimal

import pandas as pd
import polars as pl
import polars.testing
import sdk

NESTED = ["tags", "price", "lines"]


class Parquet(unittest.TestCase):
    def setUp(self) -> None:
        self.api = sdk.Client(base_url=os.environ["BASE_URL"])
        self.addCleanup(self.api.close)

    def test_polars(self) -> None:
        frame, file = self.api.shop.list_orders_pl(), io.BytesIO()
        line = pl.Struct({"sku": pl.String, "cost": pl.Decimal(38, 3)})
        self.assertEqual(
            frame.select(NESTED).dtypes,
            [pl.List(pl.String), pl.Decimal(38, 2), pl.List(line)],
        )
        self.assertEqual(frame["price"].to_list(), [Decimal("10.50"), 3, None])
        self.assertEqual(frame["note"].to_list(), ['{"a":1}', '"b"', None])
        self.assertEqual(frame["tags"].drop_nulls()[0].explode().to_list(), ["a", "b"])
        frame.write_parquet(file)
        polars.testing.assert_frame_equal(pl.read_parquet(file.getvalue()), frame)

    def test_pandas(self) -> None:
        frame = self.api.shop.list_orders_df()
        self.assertEqual(frame["price"].tolist(), [Decimal("10.50"), 3, None])
        self.assertEqual(frame["lines"][0][1], {"sku": "y", "cost": None})
        if not os.environ["JSON_COLUMNS"]:
            self.assertEqual(frame["stock"][0], {"oslo": 1})
            frame = frame.drop(columns=["note", "stock"])
        back = pd.read_parquet(io.BytesIO(frame.to_parquet()))
        pd.testing.assert_frame_equal(back, frame)
