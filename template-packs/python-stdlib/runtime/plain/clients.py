"""The bases of the two clients."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeAlias, TypeVar

from ..core.call import Core
from ..core.operation import ApiDescription, Operation
from ..core.options import ClientOptions
from ..core.roots import AsyncRoot, SyncRoot
from .bridges import AsyncBridge, Bridge
from .codec import PlainCodec
from .protocols import AsyncBackend, Backend

if TYPE_CHECKING:
    import typing_extensions as tx

Auth = TypeVar("Auth", bound=Mapping[str, object])
Variables = TypeVar("Variables", bound=Mapping[str, object])
Arguments: TypeAlias = dict[str, Any]


class _Paths:
    _api: ClassVar[ApiDescription]
    _operations: ClassVar[Mapping[tuple[str, str], Operation]]

    def _new_core(
        self,
        bridge: Bridge | AsyncBridge,
        options: ClientOptions,
        auth: Mapping[str, object] | None,
        variables: Mapping[str, object] | None,
    ) -> Core:
        if options.get("strict_responses"):
            raise TypeError("This SDK does not validate. Use `validate_response`.")
        codec = PlainCodec()
        return Core(self._api, bridge, codec, options, auth or {}, variables or {})

    def _find(
        self, method: str, path: str, arguments: Arguments
    ) -> tuple[Operation, Arguments]:
        """The operation, and its arguments with parameters as `location.name`."""
        if (method, path) not in self._operations:
            raise ValueError(f"The API has no operation {method} {path}.")
        for place, given in (arguments.pop("params", None) or {}).items():
            if place == "querystring":
                arguments[place] = given
            else:
                arguments.update({f"{place}.{key}": given[key] for key in given})
        operation, accept = (
            self._operations[method, path],
            arguments.pop("accept", None),
        )
        return operation.accepting(accept) if accept else operation, arguments


class BaseClient(_Paths, SyncRoot, Generic[Auth, Variables]):
    def __init__(
        self,
        *,
        auth: Auth | None = None,
        server_variables: Variables | None = None,
        backend: Backend | None = None,
        **options: tx.Unpack[ClientOptions],
    ) -> None:
        """Makes a client.

        Args:
            auth: Credentials, by the name of their security scheme.
            server_variables: Values for the `{variables}` in the spec's server URLs.
            backend: What sends requests, such as an httpx client. It stays yours.
        """
        core = self._new_core(Bridge(backend), options, auth, server_variables)
        super().__init__(core)

    def _request(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        return self._respond(operation, raise_for_status=False, **given)

    def _open(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        open_stream = self._stream if operation.stream else self._call
        return open_stream(operation, **given)

    def _pages(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        return self._paginate(operation, **given)


class BaseAsyncClient(_Paths, AsyncRoot, Generic[Auth, Variables]):
    def __init__(
        self,
        *,
        auth: Auth | None = None,
        server_variables: Variables | None = None,
        backend: AsyncBackend | None = None,
        **options: tx.Unpack[ClientOptions],
    ) -> None:
        """Makes a client, which takes what the sync one does, and async callbacks."""
        core = self._new_core(AsyncBridge(backend), options, auth, server_variables)
        super().__init__(core)

    async def _request(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        return await self._respond(operation, raise_for_status=False, **given)

    async def _open(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        open_stream = self._stream if operation.stream else self._call
        return await open_stream(operation, **given)

    def _pages(self, method: str, path: str, arguments: Arguments) -> Any:
        operation, given = self._find(method, path, arguments)
        return self._paginate(operation, **given)
