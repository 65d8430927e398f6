"""A FastAPI service, as its authors would write it."""

import datetime as dt
from collections.abc import AsyncIterable
from contextlib import asynccontextmanager
from typing import Annotated, Literal

import anyio
from fastapi import FastAPI, Form, HTTPException, Query, Request, UploadFile
from fastapi.sse import EventSourceResponse
from pydantic import BaseModel, Field

STAGES = []


@asynccontextmanager
async def lifespan(_app):
    STAGES.append("started")
    yield {"greeting": "hello"}
    STAGES.append("stopped")


app = FastAPI(title="Shop", lifespan=lifespan)


class Card(BaseModel):
    kind: Literal["card"]
    last4: str


class Transfer(BaseModel):
    kind: Literal["transfer"]
    iban: str


class Order(BaseModel):
    count: int = Field(gt=0)
    payment: Annotated[Card | Transfer, Field(discriminator="kind")]
    note: str | None = None
    due: dt.date | None = None


class Receipt(BaseModel):
    order: Order
    given: list[str]


class Stored(BaseModel):
    label: str
    files: dict[str, str]


class Tick(BaseModel):
    number: int


@app.post("/orders", tags=["orders"], status_code=201)
def place_order(order: Order) -> Receipt:
    return Receipt(order=order, given=sorted(order.model_fields_set))


@app.get("/orders/{order_id}", tags=["orders"])
def read_order(
    order_id: int, request: Request, tags: Annotated[list[str] | None, Query()] = None
) -> list[str]:
    if order_id == 0:
        raise HTTPException(404)
    if order_id < 0:
        raise ZeroDivisionError
    return [request.state.greeting, *(tags or [])]


@app.post("/files", tags=["files"])
def store_files(label: Annotated[str, Form()], files: list[UploadFile]) -> Stored:
    contents = {own.filename: own.file.read().hex() for own in files}
    return Stored(label=label, files=contents)


@app.get("/ticks", tags=["ticks"], response_class=EventSourceResponse)
async def watch_ticks() -> AsyncIterable[Tick]:
    for number in range(3):
        yield Tick(number=number)
    await anyio.sleep_forever()
