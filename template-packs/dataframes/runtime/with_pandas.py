from __future__ import annotations

from typing import TYPE_CHECKING

from .table import Column, needing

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


def to_pandas(columns: list[Column]) -> pd.DataFrame:
    with needing("pandas"):
        import pandas as pd

    return pd.DataFrame(
        {
            own.name: pd.Series(own.values, dtype=_DTYPES.get(own.kind, "object"))
            for own in columns
        }
    )
