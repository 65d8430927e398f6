"""Tuples, of which a spec's `prefixItems` demands no length."""

from __future__ import annotations

from typing import Annotated, TypeAlias, TypeVar, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

T = TypeVar("T")

_ABSENT = object()


def _without_absent(items: tuple[object, ...]) -> tuple[object, ...]:
    return tuple(item for item in items if item is not _ABSENT)


class _OptionalItems:
    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        kinds = get_args(source)
        read: list[CoreSchema] = [
            core_schema.with_default_schema(
                handler.generate_schema(kind), default_factory=lambda: _ABSENT
            )
            for kind in kinds
        ]
        written: list[CoreSchema] = [
            core_schema.nullable_schema(handler.generate_schema(kind)) for kind in kinds
        ]

        def dump(
            items: tuple[object, ...], whole: core_schema.SerializerFunctionWrapHandler
        ) -> object:
            # Pydantic warns of a short tuple.
            return whole((*items, *[None] * (len(kinds) - len(items))))[: len(items)]

        return core_schema.no_info_after_validator_function(
            _without_absent,
            core_schema.tuple_schema(read),
            serialization=core_schema.wrap_serializer_function_ser_schema(
                dump, schema=core_schema.tuple_schema(written)
            ),
        )


MayBeShorter: TypeAlias = Annotated[T, _OptionalItems()]
"""A tuple that at run time may lack its last items."""
