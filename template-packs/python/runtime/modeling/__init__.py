"""What generated models are made of."""

from .base import ApiInputModel, ApiModel, ExtraKeys, WireName
from .constraints import Constrained
from .enums import Extensible, OpenFloatEnum, OpenIntEnum, OpenStrEnum
from .fields import Nullable, Relaxed
from .loading import DictIndex, ModelIndex
from .scalars import Base64Data, DecimalNumber, DecimalText, FileTuple, Uploadable
from .tuples import MayBeShorter
from .unions import OneOf, Tagged
from .unknown import UnknownVariant

__all__ = [
    "ApiInputModel",
    "ApiModel",
    "Base64Data",
    "Constrained",
    "DecimalNumber",
    "DecimalText",
    "DictIndex",
    "Extensible",
    "ExtraKeys",
    "FileTuple",
    "MayBeShorter",
    "ModelIndex",
    "Nullable",
    "OneOf",
    "OpenFloatEnum",
    "OpenIntEnum",
    "OpenStrEnum",
    "Relaxed",
    "Tagged",
    "UnknownVariant",
    "Uploadable",
    "WireName",
]
