"""The servers of pack.test.ts, which were generated with and without their spec."""

import json
import unittest
from pathlib import Path

from as_json.application import create_app
from bare.main import app as bare_app
from fastapi import FastAPI
from fastapi.testclient import TestClient
from filtered.main import app as filtered_app


def get(app, path):
    return TestClient(app, base_url="http://127.0.0.1").get(path)


class Documentation(unittest.TestCase):
    def test_the_spec_is_the_users_own(self):
        reply = get(create_app(), "/openapi.json")
        self.assertEqual(reply.json(), json.loads(Path("spec.json").read_text()))
        self.assertEqual(reply.headers["content-type"], "application/json")

    def test_the_page_names_the_spec_and_goes_before_a_path_parameter(self):
        page = get(create_app(), "/docs").text
        self.assertIn("url: '/openapi.json'", page)
        self.assertIn("<title>A &lt;b&gt;</title>", page)
        self.assertEqual(get(create_app(), "/other").status_code, 501)

    def test_a_filter_applies_whatever_else_is_saved(self):
        self.assertEqual([*get(filtered_app, "/openapi.json").json()["paths"]], ["/{id}"])
        self.assertEqual(get(filtered_app, "/openapi.yaml").status_code, 501)

    def test_yaml(self):
        yaml_app = create_app(spec=Path("filtered/openapi.yaml"))
        self.assertIn("x-mine: kept", get(yaml_app, "/openapi.yaml").text)
        self.assertIn("url: '/openapi.yaml'", get(yaml_app, "/docs").text)

    def test_under_a_prefix_and_a_mount(self):
        outer = FastAPI()
        outer.mount("/outer", create_app(prefix="/v1/"))
        path = "/outer/v1/openapi.json"
        self.assertIn(f"url: '{path}'", get(outer, "/outer/v1/docs").text)
        self.assertEqual(get(outer, path).json()["x-mine"], "kept")

    def test_an_operation_keeps_its_path(self):
        app = create_app(create_app(spec=None), prefix="/own")
        self.assertEqual(get(app, "/own/docs").status_code, 501)

    def test_without_a_spec_nothing_is_published(self):
        for app in (bare_app, create_app(spec=None)):
            for path in ("/docs", "/openapi.json"):
                self.assertEqual(get(app, path).status_code, 501)

    def test_a_file_that_is_no_spec_is_refused_at_the_start(self):
        self.assertRaises(FileNotFoundError, create_app, spec=Path("lost.json"))
        self.assertRaises(ValueError, create_app, spec=Path("spec.txt"))
