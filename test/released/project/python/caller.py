from typing import Any

import plain_shop
import shop
from server import models as server_models
from server.protocols.health import HealthProtocol
from server.replies import NoContent
from shop import models
from shop.groups.books import BooksApi


class FakeBooks(BooksApi):
    def __init__(self) -> None:
        pass

    def get_book(self, *, id: int, **options: Any) -> models.Book:
        return models.Book(id=id, title="Moss")


class Health(HealthProtocol):
    async def ping(self) -> NoContent[None]:
        raise NotImplementedError(server_models.Genre.NATURE)


def main(books: BooksApi) -> list[str]:
    seen = []
    auth: shop.Auth = {"bearer": "token", "basic": shop.BasicAuth("me", "secret")}
    with shop.Client(base_url="http://localhost:8080", auth=auth, timeout=5) as api:
        try:
            seen.append(books.get_book(id=1, request_options={"retries": 0}).title)
        except shop.NotFoundError as error:
            seen.append(str(error.status))
        seen += [book.title for book in api.books.list_books_paginated(genre=models.Genre.NATURE)]
        api.books.add_book(body=models.BookInput(title="Moss", subtitle=None))
        seen.append(api.books.get_book_with_response(id=1).data.title)
        seen.append(api.files.upload(body=models.UploadBody(file=shop.File(b"text"))))
        for event in api.files.watch_stream():
            if isinstance(event.data, models.Card):
                seen.append(str(event.data.saved))
    return seen


async def main_async(api: shop.AsyncClient) -> list[str]:
    await api.health.ping()
    return [book.title async for book in api.books.list_books_paginated()]


def main_without_dependencies(api: plain_shop.Client) -> str:
    reply = api.get("/books/{id}", params={"path": {"id": 1}})
    return reply.data["title"] if reply.ok else ""


handlers: HealthProtocol = Health()
fake: BooksApi = FakeBooks()
