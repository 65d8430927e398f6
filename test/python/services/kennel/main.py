"""A FastAPI app whose models are in another module."""

import json

from fastapi import FastAPI

from .models import Dog, Owner, Page, Size

app = FastAPI(title="Kennel")


@app.post("/owners", tags=["owners"])
def add_owner(owner: Owner) -> Owner:
    return owner


@app.get("/dogs", tags=["dogs"])
def list_dogs(size: Size) -> Page[Dog]:
    return Page(items=[Dog(size=size)])


if __name__ == "__main__":
    print(json.dumps(app.openapi()))
