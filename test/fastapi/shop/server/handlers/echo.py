from typing import Any

from ..protocols.echo import EchoProtocol
from ..replies import Ok


class EchoHandlers(EchoProtocol):
    async def echo(self, **given: object) -> Ok[dict[str, Any]]:
        return Ok(given)
