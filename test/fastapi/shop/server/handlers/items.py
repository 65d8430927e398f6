from typing import Annotated, final

from fastapi import Depends, Request
from typing_extensions import override

from .. import models
from ..protocols.items import ItemsProtocol
from ..replies import Created, NotFound, Ok

ITEMS: list[models.Item] = []


@final
class ItemsHandlers(ItemsProtocol):
    def __init__(
        self,
        request: Request,
        items: Annotated[list[models.Item], Depends(lambda: ITEMS)],
    ) -> None:
        self.request = request
        self.items = items

    @override
    async def list_items(
        self, *, limit: int, kind: models.Kind | None
    ) -> Ok[list[models.Item]]:
        return Ok([own for own in self.items if kind in (None, own.kind)][:limit])

    @override
    async def create_item(self, *, body: models.ItemInput) -> Created[models.Item]:
        owner = self.request.state.principals["token"]
        fields = {**body.to_dict(), "id": len(self.items), "owner": owner}
        item = models.Item.model_validate(fields)
        self.items.append(item)
        return Created(item, headers={"Location": f"/items/{item.id}"})

    @override
    async def get_item(
        self, *, id: int
    ) -> Ok[models.Item] | NotFound[models.ProblemResponse]:
        if 0 <= id < len(self.items):
            return Ok(self.items[id])
        return NotFound(models.ProblemResponse(detail="No such item"))
