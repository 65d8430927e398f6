"""What makes a server's models refuse the values that a client's would tolerate."""

from __future__ import annotations

import datetime as dt
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, TypeAlias

import pydantic
from pydantic_core import CoreSchema, core_schema

from .modeling.deferred import FROM_SERVER

FROM_WIRE = FROM_SERVER
"""The validation context of JSON from the other side, whose keys are the spec's."""

_DATE = r"\d{4}-\d\d-\d\d"
_DATE_TIME = _DATE + r"[Tt ]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)"


def _check_number(value: object) -> object:
    is_infinite = isinstance(value, float) and not math.isfinite(value)
    if is_infinite or isinstance(value, bool | str | bytes):
        raise ValueError("it must be a number")
    return value


def _check_date(value: object) -> object:
    if isinstance(value, dt.date) or re.fullmatch(_DATE, str(value)):
        return value
    raise ValueError("it must be a date such as 2030-01-31")


def _check_datetime(value: object) -> object:
    if re.fullmatch(_DATE_TIME, str(value)):
        return value
    raise ValueError("it must be a time with an offset, such as 2030-01-31T12:00:00Z")


class Uncoerced:
    """A number that is not made from text or from a boolean."""

    def __get_pydantic_core_schema__(
        self, source: object, handler: pydantic.GetCoreSchemaHandler
    ) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            _check_number, handler(source)
        )


StrictBool: TypeAlias = pydantic.StrictBool
StrictInt: TypeAlias = Annotated[int, Uncoerced()]
StrictFloat: TypeAlias = Annotated[float, Uncoerced()]
StrictDate: TypeAlias = Annotated[dt.date, pydantic.BeforeValidator(_check_date)]
StrictDatetime: TypeAlias = Annotated[
    dt.datetime, pydantic.BeforeValidator(_check_datetime)
]


class ClosedEnum:
    """An enum with no values but those that the spec lists."""

    @classmethod
    def _missing_(cls, value: object) -> object:
        return None


@dataclass(frozen=True)
class ObjectRules:
    """What the spec demands of an object's keys."""

    closed: bool = False
    constants: Sequence[str] = ()
    """Required keys that Python code may leave out, as they have just one value."""
    write_only: Sequence[str] = ()
    min_keys: int = 0
    max_keys: float = math.inf
    any_of: Sequence[Sequence[Sequence[str]]] = ()
    one_of: Sequence[Sequence[Sequence[str]]] = ()

    def check(self, keys: set[str]) -> None:
        if len(keys) < self.min_keys:
            raise ValueError(f"it must have at least {self.min_keys} keys")
        if len(keys) > self.max_keys:
            raise ValueError(f"it must have at most {self.max_keys} keys")
        for sets in self.any_of:
            if not any(map(keys.issuperset, sets)):
                raise ValueError(f"it must have the keys of one of {sets}")
        for sets in self.one_of:
            if sum(map(keys.issuperset, sets)) != 1:
                raise ValueError(f"it must have the keys of just one of {sets}")


class StrictObject:
    """Makes a model keep its `__rules__`, and refuse a null where none is allowed."""

    __rules__: ClassVar[ObjectRules] = ObjectRules()

    @pydantic.model_validator(mode="wrap")
    @classmethod
    def _keep_rules(
        cls,
        value: Any,
        handler: pydantic.ValidatorFunctionWrapHandler,
        info: pydantic.ValidationInfo,
    ) -> Any:
        if not isinstance(value, Mapping):
            return handler(value)
        rules = cls.__rules__
        model = handler({k: v for k, v in value.items() if k not in rules.write_only})
        keys = {n: own.alias or n for n, own in type(model).model_fields.items()}
        if rules.closed and model.model_extra:
            raise ValueError(f"it may not have the key {min(model.model_extra)!r}")
        if info.context is FROM_WIRE:
            _check_received(model, value, keys, rules)
        rules.check({keys.get(name, name) for name in model.model_fields_set})
        return model


def _check_received(
    model: pydantic.BaseModel,
    value: Mapping[str, object],
    keys: dict[str, str],
    rules: ObjectRules,
) -> None:
    for name, key in keys.items():
        if key in value:
            if name not in model.model_fields_set:
                raise ValueError(f"{key!r} may not be null")
        elif key in rules.constants:
            raise ValueError(f"{key!r} is required")
        else:
            model.model_fields_set.discard(name)
        # An unknown key that is spelt like the attribute would later be taken for it.
        (model.model_extra or {}).pop(name, None)
