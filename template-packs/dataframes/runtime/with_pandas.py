from __future__ import annotations

from typing import TYPE_CHECKING

from .table import Column, Kind, as_json, needing, plain

if TYPE_CHECKING:
    import pandas as pd

# Those with a capital can hold a missing value and keep their kind.
_DTYPES = {
    "int": "Int64",
    "uint": "UInt64",
    "float": "Float64",
    "bool": "boolean",
    "str": "string",
    "datetime": "datetime64[us, UTC]",
    "date": "datetime64[s]",
}


def to_pandas(columns: list[Column], json_columns: bool = False) -> pd.DataFrame:
    with needing("pandas"):
        import pandas as pd

    series = {}
    for column in columns:
        kind, values = column.kind, column.values
        held = [_evened(plain(own, kind), kind, json_columns) for own in values]
        is_text = json_columns and _is_untyped(kind)
        dtype = _DTYPES.get("str" if is_text else str(kind), "object")
        series[column.name] = pd.Series(held, dtype=dtype)
    return pd.DataFrame(series)


def to_storable_pandas(columns: list[Column]) -> pd.DataFrame:
    return to_pandas(columns, json_columns=True)


def _is_untyped(kind: Kind) -> bool:
    return kind == "object" or isinstance(kind, tuple)


def _evened(value: object, kind: Kind, json_columns: bool) -> object:
    """With all the keys of each object, as it comes back from Parquet."""
    if isinstance(kind, dict) and isinstance(value, dict):
        evened = {key: _evened(value.get(key), kind[key], json_columns) for key in kind}
        return evened if json_columns else {**value, **evened}
    if isinstance(kind, list) and isinstance(value, list):
        return [_evened(item, kind[0], json_columns) for item in value]
    is_text = json_columns and _is_untyped(kind) and value is not None
    return as_json(value) if is_text else value
