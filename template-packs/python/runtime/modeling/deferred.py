"""Parts of a schema that are built when a value first reaches them.

In some APIs every model leads to every other, and pydantic would build them all.
"""

from __future__ import annotations

import enum
from collections.abc import Mapping
from contextvars import ContextVar
from typing import Any

from pydantic import GetJsonSchemaHandler, TypeAdapter
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema


class Reading(enum.Enum):
    """The validation context of a response, whose keys are never Python names."""

    EXACT = enum.auto()
    """It must have every field that the spec requires."""
    DECLARED = enum.auto()
    """It may lack the fields that `responses: lenient` has made optional."""
    FORGIVING = enum.auto()
    """It may lack any field."""


FROM_SERVER = Reading.EXACT

_describing: ContextVar[tuple[object, ...]] = ContextVar("describing", default=())


def validate(adapter: TypeAdapter[Any], value: object, context: object) -> object:
    by_name = not isinstance(context, Reading)
    return adapter.validate_python(value, context=context, by_name=by_name)


def describe(
    owner: object, choices: list[CoreSchema], handler: GetJsonSchemaHandler
) -> JsonSchemaValue:
    """The JSON Schema of a deferred part, which may be one that holds itself."""
    if owner in _describing.get():
        choices = [_reference_to(choice) for choice in choices]
    token = _describing.set((*_describing.get(), owner))
    try:
        schema = handler(core_schema.union_schema([*choices]))
    finally:
        _describing.reset(token)
    # Pydantic would look a bare reference up, and its target may be unfinished.
    return {"allOf": [schema]} if "$ref" in schema else schema


def _reference_to(schema: Mapping[str, Any]) -> CoreSchema:
    if schema["type"] == "definitions":
        schema = schema["schema"]
    name = schema.get("ref") or schema.get("schema_ref")
    if name is None:
        return core_schema.any_schema()
    return core_schema.definition_reference_schema(name)
