"""An application's own types, for `typeMappings`."""

import datetime as dt
from typing import Annotated, TypeAlias

import pydantic

Moment: TypeAlias = Annotated[
    dt.datetime, pydantic.PlainSerializer(lambda value: int(value.timestamp()))
]


class Place(pydantic.BaseModel):
    city: str
