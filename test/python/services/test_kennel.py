import unittest
from decimal import Decimal

import all_sdk
import one_sdk
from kennel.main import app
from kennel.models import Cat, Dog, Owner, Page, Size


class OwnModels(unittest.TestCase):
    def test_one_entry_covers_both_forms(self) -> None:
        owner = Owner(fullName="Ada", fee=Decimal("1.50"), pet=Cat())
        for client in (one_sdk.Client, all_sdk.Client):
            with client.from_app(app) as api:
                added: Owner = api.owners.add_owner(body=owner)
            self.assertIsInstance(added, Owner)
            self.assertEqual(added.model_dump(), owner.model_dump())

    def test_all_come_from_the_modules(self) -> None:
        with all_sdk.Client.from_app(app) as api:
            page: Page[Dog] = api.dogs.list_dogs(size=Size.LARGE)
        self.assertIsInstance(page, Page)
        self.assertIsInstance(page.items[0], Dog)
        self.assertIs(page.items[0].size, Size.LARGE)
