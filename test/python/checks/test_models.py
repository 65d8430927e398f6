import copy
import datetime as dt
import pickle
import unittest
from decimal import Decimal
from uuid import UUID

import pydantic
from edge import Client, UnknownVariant, models
from mock import USER, Server


def received(body):
    return Server(body).client(Client).models.close(body=models.Halt())


class Names(unittest.TestCase):
    def test_every_key_has_a_python_name_and_keeps_its_own(self):
        names = models.Names(
            class_="a",
            date=dt.date(2030, 1, 2),
            list=["b"],
            dict_={"c": 1},
            model_config_="d",
            model_name="e",
            schema_="f",
            links="g",
            field_2fa=True,
            foo_bar=1,
            foo_bar_2=2,
            missing=models.Missing(title="t"),
        )
        wire = {
            "class": "a",
            "date": "2030-01-02",
            "list": ["b"],
            "dict": {"c": 1},
            "model_config": "d",
            "model_name": "e",
            "schema": "f",
            "_links": "g",
            "2fa": True,
            "foo_bar": 1,
            "fooBar": 2,
            "Missing": {"title": "t"},
        }
        self.assertEqual(names.to_dict(), wire)
        self.assertEqual(models.Names.model_validate(wire), names)

    def test_odd_text_stays_text(self):
        wire = {"class": "", "": "a", "a\"b'c\\\n\u2028": "x\"y'\\\n", "名前": {}}
        self.assertEqual(models.Names.model_validate(wire).to_dict(), wire)
        self.assertEqual(models.Names.__doc__, '"Quoted" """"" \\')

    def test_a_new_key_is_not_taken_for_a_python_name(self):
        page = {"data": [{**USER, "full_name": 7}]}
        [user] = Server(page).client(Client).things.list().data
        self.assertEqual((user.full_name, user.to_dict()["full_name"]), ("Al", 7))


class States(unittest.TestCase):
    def test_none_is_null_only_where_the_spec_allows_it(self):
        user = models.UserInput(full_name="Al", email=None, nickname=None, plan="pro")
        user.plan = None
        sent = {"object": "user", "fullName": "Al", "nickname": None}
        self.assertEqual(user.to_dict(), sent)

    def test_a_received_model_passes_for_its_request_form(self):
        server = Server({**USER, "boss": USER, "added": 1}, USER, USER, USER)
        things = server.client(Client).things
        with self.assertWarns(DeprecationWarning):
            user = things.models()
            self.assertEqual(server.requests[0].content, b"")
            things.models(body=user)
            own = {"object": "user", "fullName": "Al"}
            self.assertEqual(server.sent, {**own, "boss": own, "added": 1})
            things.models(body=None)
            self.assertIsNone(server.sent)
        self.assertEqual(models.UserInput.model_validate(user).boss.to_dict(), own)

    def test_formats(self):
        wire = {**USER, "balance": "0.10", "rate": 1.1, "avatar": "AP8="}
        user = models.User.model_validate(wire)
        self.assertEqual(
            (user.id, user.balance, user.rate, user.avatar),
            (UUID(USER["id"]), Decimal("0.10"), Decimal("1.1"), b"\x00\xff"),
        )
        self.assertEqual(user.to_dict(), wire)


class Evolution(unittest.TestCase):
    def test_new_values_of_an_enum_and_of_a_constant(self):
        wire = {**USER, "object": "robot", "role": "guest"}
        user = models.User.model_validate(wire)
        self.assertEqual((user.role, user.role.is_known), ("guest", False))
        self.assertTrue(models.Role("admin").is_known)
        self.assertEqual(f"{models.Role.ADMIN}", "admin")
        for same in (user, copy.deepcopy(user), pickle.loads(pickle.dumps(user))):
            self.assertEqual(same.to_dict(), wire)

    def test_a_new_tag_on_a_variant_that_stands_alone(self):
        wire = {"last": {"type": "crashed", "why": "w"}}
        self.assertEqual(received(wire).to_dict(), wire)

    def test_a_new_variant_shows_its_tag(self):
        wire = {"events": [{"type": "paused", "at": 1}, {"type": "started", "at": 2}]}
        bag = received(wire)
        self.assertEqual(list(map(type, bag.events)), [UnknownVariant, models.Started])
        self.assertEqual([event.type for event in bag.events], ["paused", "started"])
        self.assertEqual(bag.to_dict(), wire)


class Unions(unittest.TestCase):
    def test_tags_are_filled_in(self):
        server = Server({}, {})
        for body, sent in ((models.Go(), "go"), (models.Halt(), "halt")):
            server.client(Client).models.close(body=body)
            self.assertEqual(server.sent, {"op": sent})
        self.assertEqual(models.Started(at=1).to_dict(), {"type": "started", "at": 1})

    def test_structure_decides(self):
        for when, kind in (
            (5, int),
            ("5", UnknownVariant),
            (True, bool),
            ("2030-01-02T03:04:05Z", dt.datetime),
        ):
            self.assertIs(type(received({"when": when}).when), kind)
        self.assertEqual(received({"content": {"parts": ["a"]}}).content.parts, ["a"])

    def test_recursion_tuples_and_other_keys(self):
        wire = {"tree": {"a": ["b", [1]]}, "pair": ["a", 1], "x": {"city": "Oslo"}}
        bag = received({**wire, "ratio": 0.25})
        self.assertEqual(bag.tree, {"a": ["b", [UnknownVariant(1)]]})
        self.assertEqual((bag.pair, bag.x), (("a", 1), models.Place(city="Oslo")))
        self.assertEqual(bag.to_dict(), {**wire, "ratio": 0.25})


class AsPydanticModels(unittest.TestCase):
    def test_errors_name_their_place(self):
        with self.assertRaises(pydantic.ValidationError) as caught:
            models.User.model_validate({**USER, "boss": {**USER, "home": {}}})
        self.assertEqual(caught.exception.errors()[0]["loc"], ("boss", "home", "city"))

    def test_subclassing_and_embedding(self):
        class Mine(models.Bag):
            note: str = "n"

        class Outer(pydantic.BaseModel):
            bag: Mine
            event: models.Event

        event = {"type": "stopped", "why": "w"}
        outer = Outer.model_validate({"bag": {"events": [event]}, "event": event})
        self.assertEqual(outer.bag.events, [outer.event])
        self.assertEqual(outer.event, models.Stopped(why="w"))

    def test_json_schema(self):
        schema = models.User.model_json_schema()
        self.assertEqual(schema["$defs"]["Place"]["required"], ["city"])
        self.assertIn("'started'", str(models.Bag.model_json_schema()))
        self.assertIn("'mayor'", str(models.Town.model_json_schema()))

    def test_nested_exclusion(self):
        user = models.User.model_validate({**USER, "home": {"city": "Oslo", "x": 1}})
        self.assertEqual(user.model_dump(include={"home": {"x"}}), {"home": {"x": 1}})
