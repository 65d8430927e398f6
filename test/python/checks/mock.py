"""A transport that records requests, and answers from a script."""

import json

import httpx

USER = {
    "id": "3f2b8c1e-5a47-4d09-9b6e-7c1d2e3f4a5b",
    "object": "user",
    "fullName": "Al",
}


class Server:
    def __init__(self, *replies):
        self.requests = []
        self._replies = list(replies)

    def __call__(self, request):
        self.requests.append(request)
        reply = self._replies.pop(0)
        is_whole = isinstance(reply, httpx.Response)
        return reply if is_whole else httpx.Response(200, json=reply)

    def client(self, kind, http=httpx.Client, settings=None, **options):
        own = http(transport=httpx.MockTransport(self), **(settings or {}))
        return kind(base_url="http://127.0.0.1:0", http_client=own, **options)

    @property
    def sent(self):
        return json.loads(self.requests[-1].content)
