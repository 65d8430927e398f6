"""The Python SDK and plain requests, against the generated server."""

import os

import httpx
import pytest
from sdk import Client, File, NotFoundError, models

URL = os.environ["SERVICE_URL"]
ITEM = {"name": "kite", "kind": "toy"}


@pytest.fixture
def api():
    with Client(base_url=URL, auth={"token": "open-sesame"}) as client:
        yield client


def post(body, token="open-sesame"):
    headers = {"Authorization": f"Bearer {token}"}
    return httpx.post(f"{URL}/items", json=body, headers=headers)


def test_json(api):
    given = models.ItemInput(name="kite", kind=models.Kind.TOY, note=None, secret="s")
    made = api.items.create_item(body=given)
    assert made.to_dict() == {**ITEM, "id": made.id, "note": None, "owner": "ada"}
    assert api.items.get_item(id=made.id) == made
    with pytest.raises(NotFoundError):
        api.items.get_item(id=-1)


def test_uploads(api):
    files = [File(b"\x00\xff", "a.png"), File(b"", "b.png")]
    body = models.UploadPhotosBody(files=files, width=3, size=models.Size(width=4))
    assert api.media.upload_photos(body=body) == {
        "files": [["a.png", "00ff"], ["b.png", ""]],
        "width": 3,
        "size": {"width": 4},
    }


def test_streams(api):
    events = [(own.data.width, own.id) for own in api.media.watch_sizes()]
    assert events == [(1, None), (2, "7")]
    assert [own.width for own in api.media.export_sizes()] == [3, 4]


@pytest.mark.parametrize(
    "change",
    [
        {"name": "Kite"},
        {"name": "k" * 21},
        {"kind": "game"},
        {"inStock": "true"},
        {"inStock": None},
        {"price": "1"},
        {"price": True},
        {"addedAt": 0},
        {"addedAt": "2030-01-31T12:00:00"},
        {"size": 1},
        {"size": {"width": -1}},
        {"size": {"width": "1"}},
        {"size": {"width": 1, "depth": 1}},
    ],
)
def test_a_body_that_breaks_the_spec_is_refused(change):
    response = post({**ITEM, **change})
    assert response.status_code == 400
    assert next(iter(change)) in str(response.json()["detail"])


def test_a_python_name_is_no_key():
    assert post({**ITEM, "in_stock": "x"}).json().get("inStock", "unset") == "unset"


def test_credentials_are_checked_before_the_body():
    assert [post({}, own).status_code for own in ("wrong", "guest")] == [401, 403]


def test_other_refusals():
    assert httpx.get(f"{URL}/items?limit=0").json()["detail"][0]["loc"] == [
        "query",
        "limit",
    ]
    assert httpx.put(f"{URL}/blob", json=1).status_code == 415
    assert httpx.delete(f"{URL}/items").headers["allow"] == "GET, POST"
