"""Unions, by their discriminator or by the best structural match."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from types import UnionType
from typing import Annotated, Any, TypeGuard, Union, get_args, get_origin

import pydantic
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from .base import fields_of
from .deferred import describe, validate
from .matching import NO_MATCH, alternatives_of, score
from .unknown import UnknownVariant


class Tagged:
    """The discriminator's values for a variant. A default one takes all others too."""

    def __init__(self, *values: str | float, default: bool = False) -> None:
        self.values = values
        self.default = default


class OneOf:
    """Picks a union's variant. With `UnknownVariant` among them, anything fits."""

    def __init__(self, discriminator: str | None = None) -> None:
        self._discriminator = discriminator

    def __get_pydantic_core_schema__(
        self, source: object, handler: pydantic.GetCoreSchemaHandler
    ) -> CoreSchema:
        self._choice = choice = _Choice(source, self._discriminator)
        serialization = core_schema.wrap_serializer_function_ser_schema(
            choice.serialize, schema=core_schema.any_schema(), info_arg=True
        )
        return core_schema.with_info_plain_validator_function(
            choice.validate, serialization=serialization
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: pydantic.GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        choices = [variant.adapter.core_schema for variant in self._choice.variants]
        return describe(self, choices, handler)


class _Variant:
    def __init__(self, annotation: Any) -> None:
        self.annotation = annotation
        notes = get_args(annotation) if get_origin(annotation) is Annotated else ()
        self.tags = next((own for own in notes if isinstance(own, Tagged)), Tagged())

    @cached_property
    def adapter(self) -> pydantic.TypeAdapter[Any]:
        return pydantic.TypeAdapter(self.annotation)

    @cached_property
    def classes(self) -> tuple[type, ...]:
        kinds = alternatives_of(self.annotation)
        return tuple(
            kind for kind in kinds if get_origin(kind) is None and _is_model(kind)
        )


class _Choice:
    def __init__(self, union: object, discriminator: str | None) -> None:
        is_union = get_origin(union) in (Union, UnionType)
        members = get_args(union) if is_union else (union,)
        self.variants = [_Variant(own) for own in members if own is not UnknownVariant]
        self._is_open = UnknownVariant in members
        self._key = discriminator

    def validate(self, value: object, info: core_schema.ValidationInfo) -> object:
        if isinstance(value, UnknownVariant) or self._variant_of(value):
            return value
        if isinstance(value, pydantic.BaseModel):
            value = fields_of(value)
        candidates, is_certain = self._candidates(value)
        failures: list[pydantic.ValidationError] = []
        for variant in candidates:
            try:
                return validate(variant.adapter, value, info.context)
            except pydantic.ValidationError as error:
                failures.append(error)
        if self._is_open and not is_certain:
            return UnknownVariant(value)
        raise failures[0] if failures else ValueError("it fits none of the variants")

    def serialize(
        self,
        value: object,
        handler: core_schema.SerializerFunctionWrapHandler,
        info: core_schema.SerializationInfo,
    ) -> object:
        if isinstance(value, UnknownVariant):
            return value.raw
        if isinstance(value, pydantic.BaseModel):
            return self._with_tag(handler(value), value)
        for variant in _ranked(value, self.variants)[:1]:
            return variant.adapter.dump_python(
                value,
                mode="json" if info.mode_is_json() else "python",
                by_alias=info.by_alias,
                exclude_unset=info.exclude_unset,
                exclude_defaults=info.exclude_defaults,
                exclude_none=info.exclude_none,
                warnings=False,
            )
        return handler(value)

    def _variant_of(self, value: object) -> _Variant | None:
        if not isinstance(value, pydantic.BaseModel):
            return None
        return next((v for v in self.variants if isinstance(value, v.classes)), None)

    def _candidates(self, value: object) -> tuple[list[_Variant], bool]:
        """The variants to try in turn, and whether a tag says that it is one of them."""
        if self._key is None or not isinstance(value, Mapping):
            return _ranked(value, self.variants), False
        tag = value.get(self._key)
        tagged = [own for own in self.variants if tag in own.tags.values]
        if tagged:
            return (len(tagged) > 1 and _ranked(value, tagged)) or tagged, True
        if default := [own for own in self.variants if own.tags.default]:
            return default, False
        # An unlisted tag is a variant that is newer than the SDK, whatever it looks like.
        rest = [own for own in self.variants if tag is None or not own.tags.values]
        return _ranked(value, rest), False

    def _with_tag(self, dumped: object, model: pydantic.BaseModel) -> object:
        """Some variants have no field for the discriminator."""
        if self._key is None or not isinstance(dumped, dict) or self._key in dumped:
            return dumped
        fields = type(model).model_fields.items()
        variant = self._variant_of(model)
        if variant is None or any((f.alias or n) == self._key for n, f in fields):
            return dumped
        tags = () if variant.tags.default else variant.tags.values
        return {self._key: tags[0], **dumped} if tags else dumped


def _is_model(kind: object) -> TypeGuard[type]:
    return isinstance(kind, type) and issubclass(kind, pydantic.BaseModel)


def _ranked(value: object, variants: list[_Variant]) -> list[_Variant]:
    scores = {variant: score(value, variant.annotation) for variant in variants}
    fitting = (variant for variant in variants if scores[variant] != NO_MATCH)
    return sorted(fitting, key=lambda variant: -scores[variant])
