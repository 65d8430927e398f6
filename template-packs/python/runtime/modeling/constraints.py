"""The spec's bounds and patterns, for SDKs that are to enforce them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Annotated, Any

import pydantic
from pydantic_core import CoreSchema, PydanticKnownError, core_schema


class Constrained:
    """Takes the bounds of `pydantic.Field`, and what JSON Schema means otherwise."""

    def __init__(
        self, *, pattern: str | None = None, unique: bool = False, **bounds: Any
    ) -> None:
        self._pattern = pattern
        self._unique = unique
        self._bounds = bounds

    def __get_pydantic_core_schema__(
        self, source: object, handler: pydantic.GetCoreSchemaHandler
    ) -> CoreSchema:
        annotated: Any = Annotated
        schema = handler.generate_schema(
            annotated[source, pydantic.Field(**self._bounds)]
        )
        if self._pattern is None and not self._unique:
            return schema
        return core_schema.no_info_after_validator_function(self._check, schema)

    def _check(self, value: Sequence[object]) -> Sequence[object]:
        if self._unique and any(own in value[:at] for at, own in enumerate(value)):
            raise ValueError("the items must be unique")
        if self._pattern is not None and not _matches(self._pattern, str(value)):
            details = {"pattern": self._pattern}
            raise PydanticKnownError("string_pattern_mismatch", details)
        return value


def _matches(pattern: str, text: str) -> bool:
    try:
        return re.search(pattern, text) is not None
    except re.error:
        # Specs hold JavaScript's patterns, some of which Python cannot read.
        return True
