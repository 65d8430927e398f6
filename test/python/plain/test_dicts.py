import collections
import datetime as dt
import io
import subprocess
import sys
import typing
import unittest

import httpx
import pydantic
import sdk
from mock import Server
from sdk import Client, dicts, models

PET = {"id": 1, "name": "Rex"}


def connect():
    server = Server(PET)
    return server, server.client(Client)


def sent(method, body):
    server, api = connect()
    getattr(api.pets, method)(body=body)
    return server.sent


class Sending(unittest.TestCase):
    def test_a_dict_is_sent_as_its_model_is(self):
        body = {
            "name": "Rex",
            "size": "small",
            "born_on": dt.date(2020, 1, 2),
            "owner": None,
            "friends": ({"name": "Bo", "owner": models.Owner(full_name="Ann")},),
            "toys": {"best": {"toy_type": "Rope", "max_length": 2}},
            "sitters": collections.deque([{"full_name": "Al"}]),
        }
        wanted = {
            "name": "Rex",
            "size": "small",
            "bornOn": "2020-01-02",
            "friends": [{"name": "Bo", "owner": {"fullName": "Ann"}}],
            "toys": {"best": {"toyType": "Rope", "maxLength": 2}},
            "sitters": [{"fullName": "Al"}],
        }
        self.assertEqual(sent("create_pet", body), wanted)
        self.assertEqual(sent("create_pet", models.PetInput(**body)), wanted)
        self.assertEqual(sent("create_pet", wanted), wanted)

    def test_a_list_of_every_form(self):
        body = [{"name": "Rex"}, models.PetInput(name="Rex"), models.Pet(**PET)]
        self.assertEqual(sent("replace_pets", body), [{"name": "Rex"}] * 3)

    def test_a_tag_picks_the_variant_by_its_python_name(self):
        body = {"toy_type": "Rope", "max_length": 2}
        self.assertIsInstance(
            models.PetInput(name="", toys={"a": body}).toys["a"], models.Rope
        )
        self.assertEqual(sent("give_toy", {"toy_type": "Rope"}), {"toyType": "Rope"})

    def test_a_variant_that_the_spec_lacks(self):
        self.assertEqual(sent("give_toy", {"toyType": "Kite"}), {"toyType": "Kite"})
        body = {"name": "Rex", "home": sdk.UnknownVariant({"boat": 1})}
        self.assertEqual(sent("create_pet", body)["home"], {"boat": 1})
        body = {"name": "Rex", "home": {"boat": 1}}
        self.assertEqual(sent("create_pet", body)["home"], {"boat": 1})
        pet = models.Pet.model_validate({**PET, "home": {"boat": 1}})
        self.assertEqual(sent("create_pet", pet)["home"], {"boat": 1})

    def test_parameters(self):
        server, api = connect()
        sizes = collections.UserList(["large", models.Size.SMALL])
        api.pets.find_pets(size="small", sizes=sizes, owner={"full_name": "Ann"})
        query = "size=small&sizes=large&sizes=small&owner[fullName]=Ann"
        self.assertEqual(server.requests[0].url.params, httpx.QueryParams(query))

    def test_an_upload(self):
        server, api = connect()
        files = [io.BytesIO(b"one\ntwo"), sdk.File(b"three", "a.png")]
        api.photos.dicts(body={"files": files, "taken_by": {"full_name": "Ann"}})
        for part in (
            b"one\ntwo",
            b'filename="a.png"',
            b'"takenBy"',
            b'{"fullName":"Ann"}',
        ):
            self.assertIn(part, server.requests[0].read())

    def test_a_bad_dict_is_an_invalid_request(self):
        server, api = connect()
        create, rex = api.pets.create_pet, {"name": "Rex"}
        for problem, method, arguments in [
            ("name: Field required", create, {"body": {"nmae": "Rex"}}),
            ("friends.0.name", create, {"body": {**rex, "friends": [{"name": 1}]}}),
            (
                "max_width",
                api.pets.give_toy,
                {"body": {"toy_type": "Ball", "max_width": "x"}},
            ),
            ("fullName", api.pets.find_pets, {"owner": {}}),
            ("files", api.photos.dicts, {"body": {"files": [1]}}),
        ]:
            with (
                self.subTest(problem),
                self.assertRaisesRegex(sdk.InvalidRequestError, problem),
            ):
                method(**arguments)
        self.assertEqual(server.requests, [])


class Types(unittest.TestCase):
    def test_a_call_loads_none(self):
        script = """
import sys, test_dicts
test_dicts.sent("create_pet", {"name": "Rex", "size": "small"})
print([name for name in sys.modules if name.startswith("sdk.dicts.")])
"""
        self.assertEqual(
            subprocess.check_output([sys.executable, "-c", script]).strip(), b"[]"
        )

    def test_they_work_in_annotations_that_are_evaluated(self):
        self.assertIn(dicts.ToyParam, typing.get_args(dicts.ToyParam | None))
        body = typing.get_type_hints(connect()[1].pets.create_pet)["body"]
        self.assertIn(dicts.PetInputDict, typing.get_args(body))
        owner = typing.get_type_hints(dicts.PetInputDict)["owner"]
        self.assertIn(dicts.OwnerDict2, typing.get_args(owner))

    def test_pydantic_keeps_their_other_keys(self):
        body = {"name": "Rex", "wings": 2, "owner": {"full_name": "Ann", "age": 3}}
        adapter = pydantic.TypeAdapter(dicts.PetInputDict)
        self.assertEqual(adapter.validate_python(body), body)

    def test_none_has_the_name_of_a_model(self):
        self.assertEqual(set(dir(dicts)) & set(dir(models)), set())
