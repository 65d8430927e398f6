"""Unions, by their discriminator or by the best structural match."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from types import UnionType
from typing import Annotated, Any, TypeGuard, Union, get_args, get_origin

import pydantic
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from .base import forgiving_adapter
from .deferred import Reading, describe, validate
from .fields import fields_of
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
    def forgiving(self) -> pydantic.TypeAdapter[Any]:
        return forgiving_adapter(self.annotation)

    @cached_property
    def classes(self) -> tuple[type, ...]:
        kinds = alternatives_of(self.annotation)
        return tuple(
            kind for kind in kinds if get_origin(kind) is None and _is_model(kind)
        )

    def is_union_within(self, classes: frozenset[type]) -> bool:
        """Whether it is a smaller union, which so cannot lead back to the outer one."""
        return 1 < len(set(self.classes)) < len(classes)

    def validate(self, value: object, context: object) -> object:
        adapter = self.forgiving if context is Reading.FORGIVING else self.adapter
        return validate(adapter, value, context)

    def dump(self, value: object, info: core_schema.SerializationInfo) -> object:
        places: dict[str, Any] = {"include": info.include, "exclude": info.exclude}
        return self.adapter.dump_python(
            value,
            mode="json" if info.mode_is_json() else "python",
            by_alias=info.by_alias,
            exclude_unset=info.exclude_unset,
            exclude_defaults=info.exclude_defaults,
            exclude_none=info.exclude_none,
            context=info.context,
            warnings=False,
            **places,
        )


class _Choice:
    def __init__(self, union: object, discriminator: str | None) -> None:
        is_union = get_origin(union) in (Union, UnionType)
        members = get_args(union) if is_union else (union,)
        self.variants = [_Variant(own) for own in members if own is not UnknownVariant]
        self._is_open = UnknownVariant in members
        self._key = discriminator

    @cached_property
    def _classes(self) -> frozenset[type]:
        return frozenset(own for variant in self.variants for own in variant.classes)

    @cached_property
    def _tag_names(self) -> list[str]:
        """What the variants call their tag in Python."""
        names: set[str] = set()
        for cls in self._classes:
            if issubclass(cls, pydantic.BaseModel):
                cls.model_rebuild()
                fields = cls.model_fields.items()
                names |= {name for name, own in fields if own.alias == self._key}
        return sorted(names)

    def _tag_of(self, value: object, received: bool) -> object:
        if self._key is None or not isinstance(value, Mapping):
            return None
        if received or self._key in value:
            return value.get(self._key)
        return next((value[name] for name in self._tag_names if name in value), None)

    def validate(self, value: object, info: core_schema.ValidationInfo) -> object:
        if isinstance(value, UnknownVariant) or self._variant_of(value):
            return value
        if isinstance(value, pydantic.BaseModel):
            value = fields_of(value)
        context, received = info.context, isinstance(info.context, Reading)
        tag = self._tag_of(value, received)
        tagged = [own for own in self.variants if tag in own.tags.values]
        if len(tagged) == 1:
            return tagged[0].validate(value, context)
        fitting = _ranked(value, tagged or self._untagged(tag), received)
        default = [own for own in self.variants if own.tags.default]
        candidates = (fitting or tagged) if tagged else fitting
        if default and not tagged and isinstance(value, Mapping):
            candidates = default
        failures: list[pydantic.ValidationError] = []
        for variant in candidates:
            try:
                # Forgiveness must not pick the variant.
                return variant.validate(value, Reading.EXACT if received else context)
            except pydantic.ValidationError as error:
                failures.append(error)
        if tagged and fitting and received:
            return fitting[0].validate(value, context)
        if self._is_open and (not tagged or context is Reading.FORGIVING):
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
        if not isinstance(value, pydantic.BaseModel):
            fitting = _ranked(value, self.variants, False)
            return fitting[0].dump(value, info) if fitting else handler(value)
        variant = self._variant_of(value)
        # A variant that is a union has a tag of its own to add.
        if variant and variant.is_union_within(self._classes):
            dumped = variant.dump(value, info)
        else:
            dumped = handler(value)
        return self._with_tag(dumped, value, info.by_alias is not False)

    def _variant_of(self, value: object) -> _Variant | None:
        if not isinstance(value, pydantic.BaseModel):
            return None
        return next((v for v in self.variants if isinstance(value, v.classes)), None)

    def _untagged(self, tag: object) -> list[_Variant]:
        # An unlisted tag is a variant that is newer than the SDK, whatever it looks like.
        return [own for own in self.variants if tag is None or not own.tags.values]

    def _with_tag(
        self, dumped: object, model: pydantic.BaseModel, by_alias: bool
    ) -> object:
        """The tag goes first, and is filled in where the model has none set."""
        if self._key is None or not isinstance(dumped, dict):
            return dumped
        fields = type(model).model_fields.items()
        name = next((n for n, f in fields if (f.alias or n) == self._key), self._key)
        key = self._key if by_alias else name
        tag, variant = dumped.get(key), self._variant_of(model)
        is_unset = tag is None and name not in model.model_fields_set
        if is_unset and variant and not variant.tags.default:
            tag = next(iter(variant.tags.values), None)
        return dumped if tag is None else {key: tag, **dumped} | {key: tag}


def _is_model(kind: object) -> TypeGuard[type]:
    return isinstance(kind, type) and issubclass(kind, pydantic.BaseModel)


def _ranked(value: object, variants: list[_Variant], received: bool) -> list[_Variant]:
    scores = {own: score(value, own.annotation, received=received) for own in variants}
    fitting = (variant for variant in variants if scores[variant] != NO_MATCH)
    return sorted(fitting, key=lambda variant: -scores[variant])
