"""The bases of the two clients."""

from __future__ import annotations

from collections.abc import AsyncIterator, Iterator, Mapping
from contextlib import asynccontextmanager, contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

import httpx

from ..core.backend import Backend
from ..core.call import Core
from ..core.operation import ApiDescription
from ..core.options import ClientOptions
from ..core.roots import AsyncRoot, SyncRoot
from ..modeling.codec import PydanticCodec
from .backends import AsyncHttpxBackend, HttpxBackend
from .loops import OwnAsyncBackend, ThreadedBackend

if TYPE_CHECKING:
    import typing_extensions as tx

    from .asgi import App

Auth = TypeVar("Auth", bound=Mapping[str, object])
Variables = TypeVar("Variables", bound=Mapping[str, object])

_APP_URL = "http://testserver"


class BaseClient(SyncRoot, Generic[Auth, Variables]):
    _api: ClassVar[ApiDescription]

    def __init__(
        self,
        *,
        auth: Auth | None = None,
        server_variables: Variables | None = None,
        http_client: httpx.Client | None = None,
        **options: tx.Unpack[ClientOptions],
    ) -> None:
        """Makes a client.

        Args:
            auth: Credentials, by the name of their security scheme.
            server_variables: Values for the `{variables}` in the spec's server URLs.
            http_client: An httpx client of your own, which stays yours to close.
        """
        self._owns_http = http_client is None
        self._http = http_client or httpx.Client()
        backend = HttpxBackend(self._http, shared=not self._owns_http)
        options = self._set_up(options)
        super().__init__(
            _core(self._api, backend, self._http, options, auth, server_variables)
        )

    def _set_up(self, options: ClientOptions) -> ClientOptions:
        return options

    @classmethod
    @contextmanager
    def from_app(
        cls, app: App, *, auth: Auth | None = None, **options: tx.Unpack[ClientOptions]
    ) -> Iterator[tx.Self]:
        """A client that calls an ASGI app in this process, within its lifespan."""
        from .portal import serve_in_thread

        with (
            serve_in_thread(app) as transport,
            httpx.Client(transport=transport, base_url=_APP_URL) as http,
        ):
            yield cls(auth=auth, http_client=http, **options)

    def close(self) -> None:
        if self._owns_http:
            self._http.close()

    def __enter__(self) -> tx.Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class BaseAsyncClient(AsyncRoot, Generic[Auth, Variables]):
    _api: ClassVar[ApiDescription]

    def __init__(
        self,
        *,
        auth: Auth | None = None,
        server_variables: Variables | None = None,
        http_client: httpx.AsyncClient | None = None,
        **options: tx.Unpack[ClientOptions],
    ) -> None:
        """Makes a client, which takes what the sync one does, and async callbacks."""
        self._http = http_client or httpx.AsyncClient()
        self._own = None if http_client else OwnAsyncBackend(self._http)
        backend = self._own or AsyncHttpxBackend(self._http, shared=True)
        options = self._set_up(options)
        super().__init__(
            _core(self._api, backend, self._http, options, auth, server_variables)
        )

    def _set_up(self, options: ClientOptions) -> ClientOptions:
        return options

    @classmethod
    @asynccontextmanager
    async def from_app(
        cls, app: App, *, auth: Auth | None = None, **options: tx.Unpack[ClientOptions]
    ) -> AsyncIterator[tx.Self]:
        """A client that calls an ASGI app in this process, within its lifespan."""
        from .asgi import serve

        async with (
            serve(app) as transport,
            httpx.AsyncClient(transport=transport, base_url=_APP_URL) as http,
        ):
            yield cls(auth=auth, http_client=http, **options)

    async def aclose(self) -> None:
        if self._own:
            await self._own.close()

    @classmethod
    def _like(cls, client: BaseClient[Auth, Variables]) -> tx.Self:
        """With a sync client's options, and through its httpx client if it was given one."""
        made = cls()
        backend = made._core.backend
        if not client._owns_http:
            backend = ThreadedBackend(client._core.backend)
        AsyncRoot.__init__(made, replace(client._core, backend=backend))
        return made

    async def __aenter__(self) -> tx.Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()


def _core(
    api: ApiDescription,
    backend: Backend,
    http: httpx.Client | httpx.AsyncClient,
    options: ClientOptions,
    auth: Mapping[str, object] | None,
    variables: Mapping[str, object] | None,
) -> Core:
    options["base_url"] = options.get("base_url") or str(http.base_url) or None
    return Core(api, backend, PydanticCodec(), options, auth or {}, variables or {})
