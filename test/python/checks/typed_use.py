"""What a type checker must accept and refuse. An ignore that it does not need fails."""

import datetime as dt
from typing import Literal

import myapp
import shaped
import typing_extensions as tx
from edge import AsyncClient, Client, Download, models
from edge.models import Names, Started, User, UserInput


def constructors() -> None:
    Names(class_="a", date=dt.date(2030, 1, 2), list=["a"], foo_bar_2=1)
    Started(at=1)
    UserInput(full_name="Al")
    UserInput(fullName="Al")  # type: ignore[call-arg]
    UserInput()  # type: ignore[call-arg]
    UserInput(full_name="Al", object="usr")  # type: ignore[arg-type]
    models.Nothing()  # type: ignore[attr-defined]


def calls(api: Client, user: User) -> None:
    tx.assert_type(api.things.list(ids=[1]).data, list[User])
    tx.assert_type(api.things.upload(body=b""), Download)
    tx.assert_type(api.things.list_with_response().data.data, list[User])
    for each in api.things.list_paginated(limit=1):
        tx.assert_type(each, User)
    api.things.models(body=user)
    api.things.list(ids=["a"])  # type: ignore[list-item]
    api.things.list_paginated(limt=1)  # type: ignore[call-arg]
    api.things.upload_with_response()  # type: ignore[call-overload]
    Client(auth={"api-key": "k"}, timeout=5, server_variables={"zone-name": "us"})
    Client(auth={"api_key": "k"})  # type: ignore[arg-type]
    user.nick = "a"  # type: ignore[attr-defined]


def narrowing(api: Client, event: models.Event) -> None:
    reply = api.things.list_with_response(raise_for_status=False)
    if reply.status == 200:
        tx.assert_type(reply.data.data, list[User])
    elif reply.status == 404:
        tx.assert_type(reply.data, models.Missing | None)
    elif reply.ok is False:
        tx.assert_type(reply.data, models.ExceptionModel | None)
    done = api.models.close_with_response(body=models.Go())
    if done.status == 202:
        tx.assert_type(done.data, models.Missing)
    if event.type == "started":
        tx.assert_type(event.at, int)
    if isinstance(event, Started):
        tx.assert_type(event.at, int)


def raw(api: Client) -> None:
    tx.assert_type(api.raw(api.things.list, limit=1).read(), bytes)
    api.raw(api.things.list, limit="a")  # type: ignore[arg-type]


async def awaited(api: AsyncClient) -> None:
    tx.assert_type((await api.things.list()).data, list[User])
    async for each in api.things.list_paginated():
        tx.assert_type(each, User)


def options() -> None:
    [user] = shaped.things_list()
    tx.assert_type(user.home, myapp.Place | None)
    tx.assert_type(user.role, Literal["admin", "2nd-line", "", "None"] | None)
