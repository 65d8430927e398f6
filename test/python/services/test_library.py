import os
import unittest

import library
import library_sdk as sdk
from library_sdk import models


class Live(unittest.TestCase):
    def connect(self):
        return sdk.Client(base_url=os.environ["SERVICE_URL"])

    def test_pages(self):
        with self.connect() as api:
            ids = [member.id for member in api.members.list_paginated()]
        self.assertEqual(ids, [0, 1, 2, 3, 4])

    def test_read_only_and_write_only_fields(self):
        with self.connect() as api:
            member = api.members.create(body=models.MemberInput(name="Al", pin="1"))
            self.assertEqual(member.to_dict(), {"id": 5, "name": "Al", "active": True})
            with self.assertRaisesRegex(sdk.InvalidRequestError, "pin"):
                api.members.create(body=member)
            patch = models.PatchedMember(name="Bo")
            self.assertEqual(api.members.partial_update(id="1", body=patch).name, "Bo")

    def test_a_custom_action(self):
        with self.connect() as api:
            self.assertIs(api.members.suspend_create(id="2").active, False)


class InProcess(Live):
    """Django knows no lifespan."""

    def connect(self):
        return sdk.Client.from_app(library.app, base_url="http://127.0.0.1")
