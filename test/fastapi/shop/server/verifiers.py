from typing import final

from fastapi import HTTPException
from typing_extensions import override

from .security import VerifiersProtocol


@final
class Verifiers(VerifiersProtocol):
    @override
    async def token(self, credential: str, scopes: list[str]) -> object:
        if credential == "guest":
            raise HTTPException(403)
        return credential == "open-sesame" and "ada"
