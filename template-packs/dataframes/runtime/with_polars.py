from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING

from .table import Column, Kind, needing, typed

if TYPE_CHECKING:
    import polars as pl

_MOST_DIGITS = 38


def to_polars(columns: list[Column]) -> pl.DataFrame:
    with needing("polars"):
        import polars as pl

    series = []
    for column in columns:
        values = [typed(own, column.kind) for own in column.values]
        series.append(pl.Series(column.name, values, _dtype_of(column.kind, values)))
    return pl.DataFrame(series)


def _dtype_of(kind: Kind, values: list[object]) -> pl.DataType:
    """The values say how many places a decimal needs."""
    import polars as pl

    if isinstance(kind, dict):
        rows = [own for own in values if isinstance(own, dict)]
        fields = kind.items()
        return pl.Struct({k: _dtype_of(own, [r[k] for r in rows]) for k, own in fields})
    if isinstance(kind, list | tuple):
        items = [item for own in values if isinstance(own, list) for item in own]
        pair: Kind = {"key": "str", "value": kind[0]}
        return pl.List(_dtype_of(kind[0] if isinstance(kind, list) else pair, items))
    if kind == "decimal":
        powers = (own.as_tuple().exponent for own in values if isinstance(own, Decimal))
        places = max([0, *(-own for own in powers if isinstance(own, int))])
        return pl.Decimal(_MOST_DIGITS, min(places, _MOST_DIGITS))
    dtypes: dict[str, pl.DataType] = {
        "int": pl.Int64(),
        "uint": pl.UInt64(),
        "float": pl.Float64(),
        "bool": pl.Boolean(),
        "bytes": pl.Binary(),
        "datetime": pl.Datetime("us", "UTC"),
        "date": pl.Date(),
    }
    return dtypes.get(kind, pl.String())
