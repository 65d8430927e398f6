from __future__ import annotations

from typing import TYPE_CHECKING

from .table import Column, needing

if TYPE_CHECKING:
    import polars as pl


def to_polars(columns: list[Column]) -> pl.DataFrame:
    with needing("polars"):
        import polars as pl

    dtypes: dict[str, pl.DataType] = {
        "int": pl.Int64(),
        "uint": pl.UInt64(),
        "float": pl.Float64(),
        "bool": pl.Boolean(),
        "str": pl.String(),
        "datetime": pl.Datetime("us", "UTC"),
        "date": pl.Date(),
    }
    return pl.DataFrame(
        [
            pl.Series(own.name, own.values, dtypes.get(own.kind, pl.Object()))
            for own in columns
        ]
    )
