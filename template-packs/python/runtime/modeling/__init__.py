"""What generated models are made of."""

from .base import ApiInputModel, ApiModel, ExtraKeys, Nullable, WireName
from .constraints import Constrained
from .enums import Extensible, OpenFloatEnum, OpenIntEnum, OpenStrEnum
from .loading import ModelIndex
from .scalars import Base64Data, DecimalNumber, Uploadable
from .unions import OneOf, Tagged
from .unknown import UnknownVariant

__all__ = [
    "ApiInputModel",
    "ApiModel",
    "Base64Data",
    "Constrained",
    "DecimalNumber",
    "Extensible",
    "ExtraKeys",
    "ModelIndex",
    "Nullable",
    "OneOf",
    "OpenFloatEnum",
    "OpenIntEnum",
    "OpenStrEnum",
    "Tagged",
    "UnknownVariant",
    "Uploadable",
    "WireName",
]
