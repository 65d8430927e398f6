"""Clients over plain JSON values, and the backends that they send through."""

from .clients import BaseAsyncClient, BaseClient
from .codec import Shape, Uploadable
from .protocols import AsyncBackend, AsyncReply, Backend, Reply
from .urllib_backend import AsyncUrllibBackend, UrllibBackend

__all__ = [
    "AsyncBackend",
    "AsyncReply",
    "AsyncUrllibBackend",
    "Backend",
    "BaseAsyncClient",
    "BaseClient",
    "Reply",
    "Shape",
    "Uploadable",
    "UrllibBackend",
]
