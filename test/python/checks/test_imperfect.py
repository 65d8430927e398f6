import copy
import io
import pickle
import unittest
from decimal import Decimal

import case_field
import httpx
import lenient
import pydantic
import shaped
from edge import DecodingError, InvalidRequestError
from imperfect import Client, models
from mock import Server

LACKING = {"id": 1, "inner": [{"seal": None, "load": {"kind": "Fruit", "id": 2}}]}


class Replies(unittest.TestCase):
    def test_a_missing_or_null_field_reads_as_absent_at_any_depth(self):
        crate = Server(LACKING).client(Client).crate.save_crate()
        for same in (crate, copy.deepcopy(crate), pickle.loads(pickle.dumps(crate))):
            [inner] = same.inner
            kinds = [type(own) for own in (same, inner, inner.load)]
            self.assertEqual(kinds, [models.Crate, models.Crate, models.Fruit])
            self.assertEqual(
                [same.packed_at, inner.seal, inner.load.weight], [None] * 3
            )
            self.assertEqual(same.object, "crate")
            self.assertNotIn("seal", same.model_dump())
            self.assertEqual(inner.to_dict(), {"load": {"kind": "Fruit", "id": 2}})
        self.assertFalse(hasattr(crate, "unheard_of"))

    def test_it_stays_out_of_the_request_form(self):
        server = Server(LACKING, LACKING)
        api = server.client(Client)
        api.crate.save_crate(body=api.crate.save_crate())
        inner = {"object": "crate", "load": {"kind": "Fruit"}}
        self.assertEqual(server.sent, {"object": "crate", "inner": [inner]})

    def test_what_a_user_builds_is_checked(self):
        Server(LACKING).client(Client).crate.save_crate()
        with self.assertRaises(pydantic.ValidationError):
            models.Crate.model_validate(LACKING)
        with self.assertRaises(InvalidRequestError):
            Server().client(Client).crate.save_crate(body={"seal": "AA=="})

    def test_strict_responses_and_constraints_refuse_it(self):
        with self.assertRaisesRegex(DecodingError, "packedAt.*responses: lenient"):
            Server(LACKING).client(Client, strict_responses=True).crate.save_crate()
        page = {"data": [{}]}
        with self.assertRaisesRegex(DecodingError, "strict_responses=False"):
            Server(page).client(shaped.Shop).things.list()
        Server(page).client(shaped.Shop, strict_responses=False).things.list()

    def test_strict_responses_allows_what_is_relaxed(self):
        api = Server({"label": "a"}).client(lenient.Client, strict_responses=True)
        self.assertIsNone(api.values.save_shelf(body=lenient.models.Shelf()).action)

    def test_a_wrong_type_is_named_alone(self):
        with self.assertRaisesRegex(DecodingError, r"response: inner.0.id: .*overlay"):
            Server({"inner": [{"id": "x"}]}).client(Client).crate.save_crate()

    def test_null_passes_only_for_an_object_that_needs_no_field(self):
        nulls = [httpx.Response(200, text="null") for _ in range(2)]
        api = Server(*nulls).client(case_field.Client)
        self.assertEqual(
            api.values.save_box(body=case_field.models.Box()).to_dict(), {}
        )
        with self.assertRaises(DecodingError):
            api.replies.get_packed()

    def test_a_variant_without_its_required_tag_does_not_match(self):
        api = Server({"furniture": {"label": "a"}}).client(case_field.Client)
        box = api.values.save_box(body=case_field.models.Box())
        self.assertIs(type(box.furniture), case_field.models.FurnitureBase)


class Requests(unittest.TestCase):
    def sent(self, **fields):
        server = Server({})
        server.client(Client).pair.send_pair(body=models.Pair(**fields))
        return server.requests[0].content.decode()

    def test_the_union_fills_in_its_own_tag_first(self):
        self.assertEqual(
            self.sent(one=models.A(a="x"), two=models.A(), thing=models.Desk(legs=4)),
            '{"one":{"kind":"aa","a":"x"},"two":{"kind":"A"},'
            '"thing":{"$type":"desk","legs":4}}',
        )

    def test_numbers_keep_their_digits(self):
        own = models.Relaxed(price=models.DecimalText(amount=Decimal("1.0E-7")))
        self.assertEqual(
            self.sent(level=2**53 + 1, own=own),
            '{"level":9007199254740993,"own":{"price":{"amount":"0.00000010"}}}',
        )

    def test_an_untyped_part_takes_a_file_and_base64_stays_text(self):
        server = Server({})
        scan = models.Scan(seal=b"\xff", pages=[b"\xfe", io.BytesIO(b"\xfd\n")])
        server.client(Client).scan.send_scan(body=scan)
        sent = server.requests[0].content
        self.assertEqual(sent.count(b'filename="pages"'), 2)
        for part in (b"/w==", b"\xfe", b"\xfd\n"):
            self.assertIn(b"\r\n\r\n" + part + b"\r\n", sent)

    def test_json_takes_no_file(self):
        with self.assertRaisesRegex(InvalidRequestError, "multipart"):
            self.sent(other=io.BytesIO(b"text"))
