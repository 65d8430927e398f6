"""A Litestar app with Inertia pages. Run it to export its files and serve it on loopback."""

import socket
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated
from uuid import UUID

import msgspec
import uvicorn
from litestar import Litestar, Request, get, post
from litestar.middleware.session.server_side import ServerSideSessionConfig
from litestar.pagination import OffsetPagination
from litestar.params import FromPath, FromQuery, QueryParameter
from litestar_vite import PathConfig, TypeGenConfig, ViteConfig, VitePlugin
from litestar_vite.codegen import export_integration_assets
from litestar_vite.inertia import InertiaConfig, error, flash, share


@dataclass
class Book:
    id: int
    title: str


class Author(msgspec.Struct, rename="camel"):
    full_name: str
    books: list[Book]


EMMA = Book(1, "Emma")


@get("/books/{book_id:int}", name="books.show", component="Books/Show")
async def show(book_id: FromPath[int]) -> Book:
    return Book(book_id, "Emma")


@get("/author", component="Author")
async def author() -> Author:
    return Author("Jane Austen", [EMMA])


@get("/books", name="books.index", component="Books/Index")
async def index() -> list[Book]:
    return [EMMA]


@get("/paged", component="Books/Paged")
async def paged() -> OffsetPagination[Book]:
    return OffsetPagination(items=[EMMA], limit=1, offset=0, total=2)


@get("/count", component="Count")
async def count() -> int:
    return 1


@get("/about", component="About")
async def about() -> None:
    return None


@get("/account", component="Account")
async def account(request: Request) -> dict[str, str]:
    share(request, "auth", {"isAuthenticated": True, "user": {"id": "1", "email": "a@b.test"}})
    error(request, "email", "It is taken.")
    flash(request, "Saved.", "success")
    return {"plan": "free"}


@get("/api/books/{book_id:int}", name="api:books.detail")
async def detail(book_id: FromPath[int], tags: FromQuery[list[str] | None] = None) -> str:
    return f"detail {book_id} {tags}"


@post("/api/shelves/{shelf:uuid}/{label:str}", name="api:shelves.label", status_code=200)
async def label(
    shelf: FromPath[UUID],
    label: FromPath[str],
    dry_run: Annotated[bool, QueryParameter(name="dryRun")] = False,
) -> str:
    return f"label {shelf} {label} {dry_run}"


@get("/files/{rest:path}", name="files", include_in_schema=False)
async def files(rest: FromPath[str]) -> str:
    return f"files {rest}"


@get("/health/{level:int}", name="ops:health", include_in_schema=False)
async def health(level: FromPath[int]) -> str:
    return f"health {level}"


config = ViteConfig(
    dev_mode=False,
    paths=PathConfig(root=Path.cwd()),
    inertia=InertiaConfig(),
    types=TypeGenConfig(output=Path("exported"), generate_page_props=True),
)
app = Litestar(
    [show, author, index, paged, count, about, account, detail, label, files, health],
    plugins=[VitePlugin(config=config)],
    middleware=[ServerSideSessionConfig().middleware],
)

if __name__ == "__main__":
    export_integration_assets(app, config)
    listener = socket.create_server(("127.0.0.1", 0))
    print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
    uvicorn.Server(uvicorn.Config(app, log_level="error")).run([listener])
