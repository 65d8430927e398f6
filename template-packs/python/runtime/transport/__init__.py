"""The clients, on httpx."""

from .clients import BaseAsyncClient, BaseClient

__all__ = ["BaseAsyncClient", "BaseClient"]
