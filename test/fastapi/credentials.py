"""Prints the status that each way of sending credentials gets from the server `keys`."""

from fastapi.testclient import TestClient
from keys.main import app
from keys.verifiers import Verifiers


async def accept(self, credential, scopes):
    return getattr(credential, "password", credential) == "a:b"


for name in ("basic", "header", "query", "cookie"):
    setattr(Verifiers, name, accept)

for secret in ("a:b", "wrong"):
    attempts = [
        {"auth": ("user", secret)},
        {"headers": {"x-key": secret}},
        {"params": {"key": secret}},
        {"params": {"key": secret}, "headers": {"cookie": f"session={secret}"}},
        {"headers": {"authorization": f"Basic {secret}"}},
    ]
    print([TestClient(app).get("/a", **own).status_code for own in attempts])
